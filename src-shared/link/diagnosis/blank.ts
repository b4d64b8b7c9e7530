import {
  controlLinesOf,
  controlLineTitle,
  hasBacklight,
  isLowWhenRunning
} from '../../spec/signals'
import type { Spec } from '../../spec/schema'
import type { Measurement } from '../link'
import { faultModelOf } from './of-panel'

const TORCH =
  'If the panel is dark, shine a torch on it and switch between white and black. A faint change means that video is there: check the supply, enable and dimming of the backlight.'

/** What to measure on a blank panel. Each step needs those before it to be right. */
export function blankSteps(spec: Spec): Measurement[] {
  const rails = spec.rails.filter(({ role }) => role !== 'backlight').map(({ title }) => title)
  const lines = controlLinesOf(spec).map(
    (line) =>
      `${controlLineTitle(line)} must be ${line.active ? (isLowWhenRunning(line) ? 'low' : 'high') : 'at its running level'}`
  )
  const texts = [
    hasBacklight(spec) && TORCH,
    `Measure each supply at the panel's connector, against the datasheet${rails.length > 0 ? `: ${rails.join('; ')}` : ''}.`,
    lines.length > 0 && `Measure the control lines. ${lines.join('. ')}.`
  ]
  return [...texts.flatMap((text) => (text ? { text } : [])), ...faultModelOf(spec).whenBlank(spec)]
}
