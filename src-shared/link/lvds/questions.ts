import { BLANK_LABEL, rampsQuestion } from '../diagnosis/questions'
import type { Option, Question } from '../diagnosis/questions'
import type { LinkPanel } from '../link'
import { isMultiChannel, mappingOf } from './mapping'

const LOW_BITS_LOST: Option = {
  label: 'The last two cells of every row are flat',
  fault: '18-bit-jeida'
}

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
    { label: BLANK_LABEL, fault: 'lost-pair:2:1', blank: true }
  ]
}

export function firstQuestion(panel: LinkPanel): Question {
  const question = rampsQuestion(panel, {
    ramps: [
      {
        label: `Each ramp repeats ${panel.depthBits === 10 ? 'sixteen' : 'four'} times`,
        fault: 'jeida'
      },
      { label: 'The ramps break into fine stripes', fault: 'vesa' },
      { label: 'Smooth, but very dim', fault: '18-bit' }
    ],
    bits: panel.depthBits === 8 ? [LOW_BITS_LOST] : [],
    lines: [{ label: 'The upper lines are split in two', fault: 'swapped-links' }]
  })
  return { ...question, options: [...question.options, ...lostPairOptions(panel)] }
}
