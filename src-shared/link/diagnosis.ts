import { isMultiChannel, mappingOf } from './panel'
import type { LinkPanel } from './panel'
import type { Probe } from './probes'
import { COLORS } from './slots'
import type { Color } from './slots'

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
}

/** The probes that must all look as sent before a link counts as proven. */
export const PROVING_PROBES: Probe[] = ['ramps', 'shadows', 'bits', 'lines']

const COLOR_NAMES: Record<Color, string> = { R: 'red', G: 'green', B: 'blue' }

const LOW_BITS_LOST: Option = {
  label: 'The last two cells of every row are flat',
  fault: '18-bit-jeida'
}

const linesQuestion: Question = {
  probe: 'lines',
  text: 'Look closely, or with a loupe. Are the thin lines whole in both halves?',
  options: [
    { label: 'Single lines in both halves' },
    { label: 'The upper lines are split in two', fault: 'swapped-links' }
  ]
}

function stuckBitOptions({ depthBits }: LinkPanel): Option[] {
  const whichCell = (color: Color): Question => ({
    probe: 'bits',
    text: `Which cell of the ${COLOR_NAMES[color]} row is one flat shade?`,
    options: Array.from({ length: depthBits }, (_, cell) => ({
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

const shadowsQuestion = (panel: LinkPanel): Question => ({
  probe: 'shadows',
  text: 'Darken the room. There should be eight dark steps, the first as black as the panel gets.',
  options: [
    {
      label: 'Eight steps, starting from black',
      next: bitsQuestion([
        { label: 'Every cell has a step', next: linesQuestion },
        ...(panel.depthBits === 8 ? [LOW_BITS_LOST] : []),
        ...stuckBitOptions(panel)
      ])
    },
    { label: 'The first step is grey, not black', fault: 'limited-range' },
    { label: 'The left half is all black', fault: 'clipped-range' }
  ]
})

function lostPairOptions(panel: LinkPanel): Option[] {
  const onEitherChannel = (pair: number, label: string): Option => ({
    label,
    fault: `lost-pair:${pair}:1`,
    next: isMultiChannel(panel)
      ? {
          probe: 'links',
          text: 'Each half now uses one channel alone. Which half is tinted or dimmer?',
          options: [
            { label: 'The left half', fault: `lost-pair:${pair}:1` },
            { label: 'The right half', fault: `lost-pair:${pair}:2` }
          ]
        }
      : undefined
  })
  const secondChannel: Option[] = [
    { label: 'White turns yellow, and blue is weak', fault: 'lost-pair:2:2' },
    { label: 'Every second column is dark', fault: 'dead-link:2' }
  ]
  return [
    onEitherChannel(0, 'White turns cyan, and red is weak or gone'),
    onEitherChannel(1, 'White turns magenta, and green is weak or gone'),
    // JEIDA's fourth pair holds the lowest bits, so its loss shows only on the bit pattern.
    ...(mappingOf(panel) === 'vesa-24'
      ? [onEitherChannel(3, 'Dim, and each ramp dips three times')]
      : []),
    ...(isMultiChannel(panel) ? secondChannel : []),
    { label: 'Lit, but blank: all black or all white', fault: 'lost-pair:2:1' }
  ]
}

/** The first question of a panel's diagnosis, from which all the others hang. */
export function firstQuestion(panel: LinkPanel): Question {
  return {
    probe: 'ramps',
    text: 'Four ramps should rise smoothly from black. Which picture is most like the panel?',
    options: [
      { label: 'Smooth ramps, each the colour of its letter', next: shadowsQuestion(panel) },
      { label: 'Each ramp repeats four times', fault: 'jeida' },
      { label: 'The ramps break into fine stripes', fault: 'vesa' },
      { label: 'Smooth, but very dim', fault: '18-bit' },
      { label: 'R is blue, and B is red', fault: 'red-blue' },
      {
        label: 'One colour has jumps, and the grey has tinted bands',
        fault: `stuck-bit:G${panel.depthBits - 2}`,
        next: bitsQuestion(stuckBitOptions(panel))
      },
      ...lostPairOptions(panel)
    ]
  }
}
