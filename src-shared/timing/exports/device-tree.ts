// A panel node after Linux's binding panel-timing.yaml.
import { InputError } from '../../errors'
import { linkOf } from '../../link/links'
import type { Timing } from '../timing'
import { refuseExport } from './configuration'
import type { Configuration } from './configuration'
import { endpoint, node } from './nodes'
import { compatibleOf, headerComment, plainText } from './source-text'

const LARGEST_CELL = 0xffff_ffff

function timingNode(timing: Timing, flags: Record<string, number> = { 'de-active': 1 }): string[] {
  const clockHz = Math.round(timing.pixelClockKHz * 1000)
  if (clockHz > LARGEST_CELL)
    throw new InputError('A device tree holds a clock of up to 4294 MHz. Lower the clock.')
  const cells = {
    'clock-frequency': clockHz,
    hactive: timing.width,
    vactive: timing.height,
    'hfront-porch': timing.hFront,
    'hsync-len': timing.hSync,
    'hback-porch': timing.hBack,
    'vfront-porch': timing.vFront,
    'vsync-len': timing.vSync,
    'vback-porch': timing.vBack,
    'hsync-active': Number(timing.hSyncPositive),
    'vsync-active': Number(timing.vSyncPositive),
    ...flags
  }
  return node(
    'panel-timing',
    ...Object.entries(cells).map(([name, value]) => `${name} = <${value}>;`)
  )
}

/** A whole source file, so that it compiles as it stands. */
export function deviceTree(configuration: Configuration): string {
  const { spec, timing } = configuration
  const {
    compatible,
    properties = [],
    timingFlags,
    ports,
    remarks = []
  } = linkOf(spec).exports.deviceTree?.(configuration) ?? refuseExport(spec, 'device tree')
  const panel = node(
    'panel: panel',
    `compatible = "${compatibleOf(spec)}", "${compatible}";`,
    `label = "${plainText(spec.model)}";`,
    `width-mm = <${Math.round(spec.activeAreaMm.width)}>;`,
    `height-mm = <${Math.round(spec.activeAreaMm.height)}>;`,
    ...properties,
    '/* power-supply = <&your_regulator>; */',
    '/* backlight = <&your_backlight>; */',
    '',
    ...timingNode(timing, timingFlags),
    '',
    ...(ports ?? node('port', ...endpoint('panel_in')))
  )
  return [
    ...headerComment(configuration, ...remarks),
    '/dts-v1/;',
    '',
    ...node('/', ...panel)
  ].join('\n')
}
