// After Linux's bindings panel-dpi.yaml and panel-timing.yaml, and drm_connector.h.
import { compact } from 'es-toolkit'
import { parallelFormat } from '../../timing/exports/nodes'
import type { LinkExports } from '../link'
import type { Stated } from '../settings'
import { POLARITIES, settings } from './settings'

type Rgb = Stated<typeof settings>

function unstated(link: Rgb): string[] {
  const open = POLARITIES.filter((name) => link[name] === undefined)
  if (open.length === 0) return []
  const labels = open.map((name) => settings[name].label).join(', ')
  return [`Not stated in the spec, so check against the datasheet: ${labels}.`]
}

export const rgbExports: LinkExports<Rgb> = {
  deviceTree: ({ spec: { link } }) => ({
    compatible: 'panel-dpi',
    timingFlags: {
      ...(link.deActive && { 'de-active': Number(link.deActive === 'high') }),
      // The binding names the edge that drives the data, and a datasheet the edge that samples it.
      ...(link.sampleEdge && { 'pixelclk-active': Number(link.sampleEdge === 'falling') })
    },
    remarks: unstated(link)
  }),
  panelSimple: ({ spec: { link, depthBits } }) => ({
    ...(link.busBits === 16
      ? { bitsPerColor: 6, busFormat: 'RGB565_1X16' }
      : parallelFormat(link.busBits ? link.busBits / 3 : depthBits)),
    busFlags: compact([
      link.deActive && `DE_${link.deActive.toUpperCase()}`,
      link.sampleEdge && `PIXDATA_SAMPLE_${link.sampleEdge === 'rising' ? 'POS' : 'NEG'}EDGE`
    ]),
    connector: 'DPI',
    remarks: unstated(link)
  })
}
