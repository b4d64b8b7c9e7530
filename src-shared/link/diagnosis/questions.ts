import type { LinkPanel } from '../link'
import { bitsOfColor, COLORS } from './pixel'
import type { Color } from './pixel'
import type { Probe } from './probes'

/** One look at the panel: a pattern, and what it can look like. */
export interface Question {
  probe: Probe
  text: string
  options: Option[]
}

/** With no `next`, it ends the diagnosis: at its fault, or at a sound link if it has none. */
export interface Option {
  label: string
  /** The fault that its picture is drawn with. */
  fault?: string
  next?: Question
  /** Many faults look like this one, so it leads to the list of what to measure. */
  blank?: boolean
}

export const BLANK_LABEL = 'Blank: all black or all white'

/** The probes that must all look as sent before a link counts as proven. */
export const PROVING_PROBES: Probe[] = ['ramps', 'shadows', 'bits', 'lines']

const COLOR_NAMES: Record<Color, string> = { R: 'red', G: 'green', B: 'blue' }

export type OwnProbe = 'ramps' | 'shadows' | 'bits' | 'lines'

/** The answers that only one kind of link has, by the pattern that they are seen on. */
export interface OwnOptions extends Partial<Record<OwnProbe, Option[]>> {
  /** The bits of the link's coarsest colour, if not the panel's. */
  colorBits?: number
}

const linesQuestion = (options: Option[]): Question => ({
  probe: 'lines',
  text: 'Look closely, or with a loupe. Are the thin lines whole in both halves?',
  options: [{ label: 'Single lines in both halves' }, ...options]
})

function stuckBitOptions(
  { depthBits }: LinkPanel,
  { colorBits = depthBits }: OwnOptions
): Option[] {
  const whichCell = (color: Color): Question => ({
    probe: 'bits',
    text: `Which cell of the ${COLOR_NAMES[color]} row is one flat shade?`,
    options: Array.from({ length: bitsOfColor(color, colorBits) }, (_, cell) => ({
      label: `Cell ${cell + 1} from the left`,
      fault: `stuck-bit:${color}${depthBits - 1 - cell}`
    }))
  })
  return COLORS.map((color) => ({
    label: `Some cell of the ${COLOR_NAMES[color]} row is flat`,
    fault: `stuck-bit:${color}${depthBits - 2}`,
    next: whichCell(color)
  }))
}

const bitsQuestion = (options: Option[]): Question => ({
  probe: 'bits',
  text: 'Each cell should have a step down its middle, fainter towards the right. Does it?',
  options
})

const shadowsQuestion = (panel: LinkPanel, own: OwnOptions): Question => ({
  probe: 'shadows',
  text: `Darken the room. There should be eight dark steps, the first as black as the panel gets.${own.colorBits === 5 ? ' Over RGB565, every second one is greenish.' : ''}`,
  options: [
    {
      label: 'Eight steps, starting from black',
      next: bitsQuestion([
        { label: 'Every cell has a step', next: linesQuestion(own.lines ?? []) },
        ...(own.bits ?? []),
        ...stuckBitOptions(panel, own)
      ])
    },
    { label: 'The first step is grey, not black', fault: 'limited-range' },
    { label: 'The left half is all black', fault: 'clipped-range' },
    ...(own.shadows ?? [])
  ]
})

/** The first question of a diagnosis. The faults of the source are among the answers for any link. */
export function rampsQuestion(panel: LinkPanel, own: OwnOptions): Question {
  return {
    probe: 'ramps',
    text: 'Four ramps should rise smoothly from black. Which picture is most like the panel?',
    options: [
      { label: 'Smooth ramps, each the colour of its letter', next: shadowsQuestion(panel, own) },
      ...(own.ramps ?? []),
      { label: 'R is blue, and B is red', fault: 'red-blue' },
      {
        label: 'One colour has jumps, and the grey has tinted bands',
        fault: `stuck-bit:G${panel.depthBits - 2}`,
        next: bitsQuestion(stuckBitOptions(panel, own))
      }
    ]
  }
}
