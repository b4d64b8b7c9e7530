// After Linux's bindings panel-lvds.yaml and panel-simple-lvds-dual-ports.yaml.
import type { Configuration } from '../../timing/exports/configuration'
import * as dt from '../../timing/exports/device-tree'
import {
  description,
  displayMode,
  entry,
  PANEL_SIMPLE_USE
} from '../../timing/exports/panel-simple'
import { structure, variableOf } from '../../timing/exports/source-text'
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

const warningsOf = ({ spec, mapping }: Configuration): string[] => [
  'Assumed, as is usual over LVDS: DE active high.',
  ...(bitsOf(mapping) > 8 ? [`The mapping ${mapping} needs a kernel later than Linux 6.12.`] : []),
  ...(spec.link.channels > 2
    ? [
        `Linux's bindings have up to two LVDS ports. Set the ${spec.link.channels} channels at the source.`
      ]
    : []),
  ...dt.leftToTheBoard(spec)
]

const wholeLine = ({ spec: { link } }: Configuration): string[] =>
  link.channels > 1
    ? [`The clock and the line are whole: each of the ${link.channels} channels carries its share.`]
    : []

/** The binding counts pixels from 1, so the odd port takes the leftmost. */
const dualPorts = (): string[] =>
  dt.node(
    'ports',
    ...dt.ADDRESS_CELLS,
    ...['odd', 'even'].flatMap((pixels, index) => [
      '',
      ...dt.node(
        `port@${index}`,
        `reg = <${index}>;`,
        `dual-lvds-${pixels}-pixels;`,
        '',
        ...dt.endpoint(`panel_in_${pixels}`)
      )
    ])
  )

/** panel-simple rejects the tree's `panel-timing` if the entry has a fixed mode, and takes it with this. */
function displayTiming({ spec, timing }: Configuration): string[] {
  const fields = Object.entries(dt.timingCells(timing)).map(([cell, value]) => [
    cell === 'clock-frequency' ? 'pixelclock' : cell.replace('-', '_'),
    `{ ${value}, ${value}, ${value} }`
  ])
  const level = (positive: boolean) => (positive ? 'HIGH' : 'LOW')
  return structure('struct display_timing', `${variableOf(spec)}_timing`, {
    ...Object.fromEntries(fields),
    flags: `DISPLAY_FLAGS_HSYNC_${level(timing.hSyncPositive)} | DISPLAY_FLAGS_VSYNC_${level(timing.vSyncPositive)}`
  })
}

export const lvdsExports: LinkExports = {
  deviceTree(configuration) {
    const { spec, timing, mapping } = configuration
    const generic = [dt.compatible(spec, 'panel-lvds'), `data-mapping = "${mapping}";`]
    // The binding of panel-lvds has one port only.
    const dual = spec.link.channels === 2
    const panel = dt.node(
      'panel: panel',
      ...(dual ? [dt.compatible(spec), `/* ${generic.join(' ')} */`] : generic),
      dt.label(spec),
      ...dt.size(spec),
      ...dt.supplies(spec),
      '',
      ...dt.timingNode(timing, { 'de-active': 1 }),
      '',
      ...(dual ? dualPorts() : dt.inputPort())
    )
    const use = dual
      ? [
          'Add the panel-simple export, which holds the mapping, to the kernel. To try the panel without building a kernel, use the compatible in the comment instead: Linux drives that, though no binding allows it with two ports.',
          dt.addToBinding(spec, 'panel-simple-lvds-dual-ports.yaml')
        ]
      : [dt.NO_WAITS, dt.addToBinding(spec, 'panel-lvds.yaml')]
    return {
      lines: dt.tree(...panel),
      remarks: [...wholeLine(configuration), ...use],
      warnings: warningsOf(configuration)
    }
  },

  panelSimple(configuration) {
    const { spec, timing, mapping } = configuration
    const dual = spec.link.channels === 2
    // The driver warns unless the depth is that of the format.
    const { modes, num_modes, ...rest } = description(spec, bitsOf(mapping))
    return {
      lines: entry(spec, dual ? displayTiming(configuration) : displayMode(spec, timing), {
        ...(dual
          ? { timings: `&${variableOf(spec)}_timing`, num_timings: 1 }
          : { modes, num_modes }),
        ...rest,
        bus_format: `MEDIA_BUS_FMT_${BUS_FORMATS[mapping]}`,
        bus_flags: 'DRM_BUS_FLAG_DE_HIGH',
        connector_type: 'DRM_MODE_CONNECTOR_LVDS'
      }),
      remarks: [
        ...wholeLine(configuration),
        dual ? 'For drivers/gpu/drm/panel/panel-simple.c.' : PANEL_SIMPLE_USE
      ],
      warnings: warningsOf(configuration)
    }
  }
}
