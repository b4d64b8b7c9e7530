import { expect, it } from 'vitest'
import { readingLines } from '@main/reports/run/reading-lines'
import { sampleReading } from '../../../support/sample-runs'

const marks = (...stepIds) =>
  readingLines(stepIds.map((stepId) => sampleReading(200, stepId))).map(({ counts, retaken }) => ({
    counts,
    retaken
  }))

it('counts the last attempt at each step', () => {
  expect(marks('a', 'b', 'a')).toEqual([
    { counts: false, retaken: true },
    { counts: true, retaken: false },
    { counts: true, retaken: true }
  ])
})

it('shows a failed retake as an attempt that does not count', () => {
  expect(marks('a', 'a/failed-retake')).toEqual([
    { counts: true, retaken: true },
    { counts: false, retaken: true }
  ])
})

it('takes the progress of a long step for no attempt', () => {
  expect(marks('a/so-far', 'a/so-far', 'a')).toEqual([
    { counts: false, retaken: false },
    { counts: false, retaken: false },
    { counts: true, retaken: false }
  ])
})
