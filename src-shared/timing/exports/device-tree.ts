// A panel node after Linux's bindings panel-lvds.yaml, panel-timing.yaml and lvds-dual-ports.yaml.
import { InputError } from '../../errors'
import { isMultiChannel } from '../../link/panel'
import type { Timing } from '../timing'
import type { Configuration } from './configuration'
import { compatibleOf, headerComment, plainText } from './source-text'

const GENERIC = { lvds: 'panel-lvds', edp: 'edp-panel', other: 'panel-dpi' }
const LARGEST_CELL = 0xffff_ffff

const node = (name: string, ...lines: string[]): string[] => [
  `${name} {`,
  ...lines.map((line) => line && `\t${line}`),
  '};'
]

function timingNode(timing: Timing): string[] {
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
    'de-active': 1
  }
  return node(
    'panel-timing',
    ...Object.entries(cells).map(([name, value]) => `${name} = <${value}>;`)
  )
}

const endpoint = (label: string): string[] =>
  node(`${label}: endpoint`, '/* remote-endpoint = <&your_output>; */')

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

function remarksFor({ spec }: Configuration): string[] {
  if (spec.link.type === 'edp')
    return [
      'Put the node under the aux-bus of the eDP controller. Linux then prefers the modes in the EDID.'
    ]
  if (!isMultiChannel(spec)) return []
  return [
    `The clock and the line are whole: each of the ${spec.link.channels} channels carries its share.`
  ]
}

/** A whole source file, so that it compiles as it stands. */
export function deviceTree(configuration: Configuration): string {
  const { spec, timing, mapping } = configuration
  const panel = node(
    'panel: panel',
    `compatible = "${compatibleOf(spec)}", "${GENERIC[spec.link.type]}";`,
    `label = "${plainText(spec.model)}";`,
    `width-mm = <${Math.round(spec.activeAreaMm.width)}>;`,
    `height-mm = <${Math.round(spec.activeAreaMm.height)}>;`,
    ...(spec.link.type === 'lvds' ? [`data-mapping = "${mapping}";`] : []),
    '/* power-supply = <&your_regulator>; */',
    '/* backlight = <&your_backlight>; */',
    '',
    ...timingNode(timing),
    '',
    ...(isMultiChannel(spec) && spec.link.channels === 2
      ? dualPorts()
      : node('port', ...endpoint('panel_in')))
  )
  return [
    ...headerComment(configuration, ...remarksFor(configuration)),
    '/dts-v1/;',
    '',
    ...node('/', ...panel)
  ].join('\n')
}
