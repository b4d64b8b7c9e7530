// The parts of a panel's device tree, after Linux's bindings panel-common.yaml and panel-timing.yaml.
import { InputError } from '../../errors'
import type { Spec } from '../../spec/schema'
import { controlLinesOf, hasBacklight } from '../../spec/signals'
import type { Timing } from '../timing'
import { compatibleOf, indented, plainText } from './source-text'

const LARGEST_CELL = 0xffff_ffff

export const ADDRESS_CELLS = ['#address-cells = <1>;', '#size-cells = <0>;']

export const node = (name: string, ...lines: string[]): string[] => [
  `${name} {`,
  ...indented(lines),
  '};'
]

export const cells = (values: Record<string, number>): string[] =>
  Object.entries(values).map(([name, value]) => `${name} = <${value}>;`)

/** Without a remote end, a comment stands where the board's output goes. */
export const endpoint = (label: string, remote?: string, ...properties: string[]): string[] =>
  node(
    `${label}: endpoint`,
    ...properties,
    remote ? `remote-endpoint = <&${remote}>;` : '/* remote-endpoint = <&your_output>; */'
  )

export const inputPort = (remote?: string, ...properties: string[]): string[] =>
  node('port', ...endpoint('panel_in', remote, ...properties))

export const compatible = (spec: Spec, generic?: string): string =>
  `compatible = "${compatibleOf(spec)}"${generic ? `, "${generic}"` : ''};`

export const label = (spec: Spec): string => `label = "${plainText(spec.model)}";`

export const size = ({ activeAreaMm: { width, height } }: Spec): string[] =>
  cells({ 'width-mm': Math.round(width), 'height-mm': Math.round(height) })

export const supplies = (spec: Spec): string[] => [
  'power-supply = <&panel_supply>;',
  ...(hasBacklight(spec) ? ['/* backlight = <&your_backlight>; */'] : [])
]

export function timingCells(timing: Timing): Record<string, number> {
  const clockHz = Math.round(timing.pixelClockKHz * 1000)
  if (clockHz > LARGEST_CELL)
    throw new InputError('A device tree holds a clock of up to 4294 MHz. Lower the clock.')
  return {
    'clock-frequency': clockHz,
    hactive: timing.width,
    vactive: timing.height,
    'hfront-porch': timing.hFront,
    'hsync-len': timing.hSync,
    'hback-porch': timing.hBack,
    'vfront-porch': timing.vFront,
    'vsync-len': timing.vSync,
    'vback-porch': timing.vBack
  }
}

export const timingNode = (timing: Timing, flags: Record<string, number> = {}): string[] =>
  node(
    'panel-timing',
    ...cells({
      ...timingCells(timing),
      'hsync-active': Number(timing.hSyncPositive),
      'vsync-active': Number(timing.vSyncPositive),
      ...flags
    })
  )

/** Most bindings require a supply, so the file has one that switches nothing. */
const SUPPLY = [
  "/* Stands in for the board's regulator, which should switch the panel. */",
  ...node(
    'panel_supply: regulator-panel',
    'compatible = "regulator-fixed";',
    'regulator-name = "panel";'
  )
]

const BOARD = [
  '/* Your board has its own of these four. */',
  'compatible = "vendor,your-board";',
  'model = "Your board";',
  '#address-cells = <1>;',
  '#size-cells = <1>;'
]

/** A whole source file, so that it compiles and validates as it stands. */
export const tree = (...nodes: string[]): string[] => [
  '/dts-v1/;',
  '',
  ...node('/', ...BOARD, '', ...SUPPLY, '', ...nodes)
]

/** An overlay for a Raspberry Pi that changes one of its outputs, and may add nodes to the root. */
export const piOverlay = (output: string[], rootNodes: string[] = []): string[] => [
  '/dts-v1/;',
  '/plugin/;',
  '',
  ...node('/', 'compatible = "brcm,bcm2835";'),
  '',
  ...node('&{/}', ...SUPPLY, ...(rootNodes.length > 0 ? ['', ...rootNodes] : [])),
  '',
  ...output
]

export const PI_USE =
  'Build it with "dtc -@ -I dts -O dtb -o panel.dtbo FILE", copy that to /boot/firmware/overlays, and put dtoverlay=panel after dtoverlay=vc4-kms-v3d in config.txt.'

export const NO_WAITS =
  'The generic driver keeps none of the waits of the power sequence. The panel-simple export has them.'

/** For a binding that lists its models by name. */
export const addToBinding = (spec: Spec, binding: string): string =>
  `For dt-validate, add "${compatibleOf(spec)}" to the compatibles in the kernel's binding ${binding}.`

/** Linux's generic panel drivers switch one supply, and the nodes here name no GPIO. */
export function leftToTheBoard(spec: Spec): string[] {
  const rails = spec.rails.filter(({ role }) => role === 'logic').slice(1)
  const names = [...rails, ...controlLinesOf(spec)].map(({ id }) => id.toUpperCase())
  return names.length > 0
    ? [
        `Nothing here switches ${names.join(', ')}. The board or a driver must, in the spec's order.`
      ]
    : []
}
