// After Linux's binding panel-edp.yaml and its driver panel-edp.c.
import type { Spec } from '../../spec/schema'
import * as dt from '../../timing/exports/device-tree'
import {
  description,
  displayMode,
  entry,
  sharedDelays,
  waitMs
} from '../../timing/exports/panel-simple'
import { plainText, variableOf } from '../../timing/exports/source-text'
import type { LinkExports } from '../link'

const hpdAbsentMs = (spec: Spec) => waitMs(spec, 'power rising', 'hpd rising', 'max')

/** Under the compatible `edp-panel`, the driver finds the waits by the EDID's maker and product. */
function edidLine(spec: Spec): string[] {
  const { edid, model } = spec
  if (!edid) return []
  const maker = parseInt(edid.slice(16, 20), 16)
  const codes = [10, 5, 0].map((shift) => (maker >> shift) & 31)
  if (codes.some((code) => code < 1 || code > 26)) return []
  const letters = codes.map((code) => `'${String.fromCharCode(64 + code)}'`).join(', ')
  const product = `0x${edid.slice(22, 24)}${edid.slice(20, 22)}`
  return [
    `/* In edp_panels[]: EDP_PANEL_ENTRY(${letters}, ${product}, &${variableOf(spec)}.delay, "${plainText(model)}"), */`
  ]
}

export const edpExports: LinkExports = {
  deviceTree({ spec }) {
    const absentMs = hpdAbsentMs(spec)
    const panel = dt.node(
      'panel: panel',
      'compatible = "edp-panel";',
      ...dt.supplies(spec),
      ...(absentMs ? dt.cells({ 'hpd-absent-delay-ms': absentMs }) : []),
      '',
      ...dt.inputPort()
    )
    return {
      lines: dt.tree(...dt.node('aux-bus', ...panel)),
      withoutSyncs: true,
      remarks: [
        'Move the aux-bus into the node of the eDP controller or bridge.',
        "The node holds no mode: Linux reads the mode and the size from the panel's EDID. For the waits of the power sequence, or another mode, add the panel-simple export to the kernel."
      ],
      warnings: dt.leftToTheBoard(spec)
    }
  },

  panelSimple: ({ spec, timing }) => ({
    lines: [
      ...entry(spec, displayMode(spec, timing), {
        ...description(spec, spec.depthBits),
        delay: {
          // The driver's one fixed wait after power.
          hpd_reliable: waitMs(spec, 'power rising', 'video rising'),
          hpd_absent: hpdAbsentMs(spec),
          powered_on_to_enable: waitMs(spec, 'power rising', 'backlight rising'),
          ...sharedDelays(spec)
        }
      }),
      ...edidLine(spec)
    ],
    remarks: [
      'For drivers/gpu/drm/panel/panel-edp.c, since panel-simple.c refuses eDP panels.',
      'A node with the compatible "edp-panel" takes only the waits, through edp_panels[]. A node with the panel\'s own compatible takes the mode too.'
    ],
    warnings: dt.leftToTheBoard(spec)
  })
}
