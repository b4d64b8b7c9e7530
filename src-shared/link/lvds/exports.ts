// After Linux's bindings panel-lvds.yaml and lvds-dual-ports.yaml.
import { endpoint, node } from '../../timing/exports/nodes'
import type { LinkExports } from '../link'
import type { Mapping } from './slots'

const BUS_FORMATS: Record<Mapping, string> = {
  'jeida-18': 'RGB666_1X7X3_SPWG',
  'jeida-24': 'RGB888_1X7X4_JEIDA',
  'vesa-24': 'RGB888_1X7X4_SPWG',
  'jeida-30': 'RGB101010_1X7X5_JEIDA',
  'vesa-30': 'RGB101010_1X7X5_SPWG'
}

const bitsOf = (mapping: Mapping): number => Number(mapping.slice(-2)) / 3

const kernelNeeded = (mapping: Mapping): string[] =>
  bitsOf(mapping) > 8 ? ['A 30-bit mapping needs a kernel later than Linux 6.12.'] : []

/** The binding counts pixels from 1, so the odd port takes the leftmost. */
const dualPorts = (): string[] =>
  node(
    'ports',
    '#address-cells = <1>;',
    '#size-cells = <0>;',
    ...['odd', 'even'].flatMap((pixels, index) => [
      '',
      ...node(
        `port@${index}`,
        `reg = <${index}>;`,
        `dual-lvds-${pixels}-pixels;`,
        '',
        ...endpoint(`panel_in_${pixels}`)
      )
    ])
  )

export const lvdsExports: LinkExports = {
  deviceTree: ({ spec: { link }, mapping }) => ({
    compatible: 'panel-lvds',
    properties: [`data-mapping = "${mapping}";`],
    ports: link.channels === 2 ? dualPorts() : undefined,
    remarks: [
      ...kernelNeeded(mapping),
      ...(link.channels > 1
        ? [
            `The clock and the line are whole: each of the ${link.channels} channels carries its share.`
          ]
        : [])
    ]
  }),
  panelSimple: ({ mapping }) => ({
    // The driver warns unless the depth is that of the format.
    bitsPerColor: bitsOf(mapping),
    busFormat: BUS_FORMATS[mapping],
    connector: 'LVDS',
    remarks: kernelNeeded(mapping)
  })
}
