import { countOf, formatNumber } from '@shared/format'
import type { ReadingLine } from '@shared/records/view'
import type { Reading, ReadingValue } from '@shared/runs/reading'
import { FAILED_RETAKE, SO_FAR } from '../../checks/readings'

function readingText(value: ReadingValue): string {
  switch (value.kind) {
    case 'light': {
      const luminance = `${value.belowFloor ? 'under ' : ''}${formatNumber(value.luminanceCdM2, 5)} cd/m²`
      const { x, y } = value
      return x === undefined || y === undefined
        ? luminance
        : `${luminance}, x ${x.toFixed(4)}, y ${y.toFixed(4)}`
    }
    case 'trace':
      return value.trace.channels
        .map(({ name, values }) => `${name}: ${countOf(values.length, 'sample')}`)
        .join(', ')
    case 'numbers':
      return Object.entries(value.values)
        .map(([name, number]) => `${name} ${formatNumber(number, 6)}`)
        .join(', ')
    case 'table':
      return countOf(value.rows.length, 'row')
    case 'text':
      return value.text
    case 'marks':
      return countOf(value.marks.length, 'mark')
    default:
      return `${value.kind === 'error' ? 'Error' : 'Skipped'}: ${value.reason}`
  }
}

/** The step that a reading is an attempt at. The progress of a long step is no attempt. */
function attemptedStep({ stepId }: Reading): string | undefined {
  if (stepId.endsWith(SO_FAR)) return undefined
  return stepId.endsWith(FAILED_RETAKE) ? stepId.slice(0, -FAILED_RETAKE.length) : stepId
}

export function readingLines(readings: Reading[]): ReadingLine[] {
  const last = new Map(readings.map(({ stepId }, index) => [stepId, index]))
  const steps = readings.map(attemptedStep)
  const attempts = new Map<string | undefined, number>()
  for (const step of steps) if (step) attempts.set(step, (attempts.get(step) ?? 0) + 1)
  return readings.map(({ value, ...rest }, index) => ({
    ...rest,
    kind: value.kind,
    text: readingText(value),
    counts: steps[index] === rest.stepId && last.get(rest.stepId) === index,
    retaken: (attempts.get(steps[index]) ?? 0) > 1
  }))
}
