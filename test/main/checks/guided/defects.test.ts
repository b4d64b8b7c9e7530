import { expect, test, vi } from 'vitest'
import { defectsCheck } from '@main/checks/guided/defects'
import { Readings } from '@main/checks/readings'
import { figuresOf } from '@main/runs/score'
import { reading, resultOf, scoreOf } from '../../../support/evidence'
import { specOf } from '../../../support/specs'

const spec = specOf('B160HW02 V0')

const limit = {
  title: 'Bright dots',
  max: 1,
  unit: '',
  section: '1',
  method: { kind: 'defects', type: 'bright' }
}
const strict = { ...spec, limits: { 'defects.bright': limit } }
const fields = (onBlack) =>
  ['black', 'white', 'red', 'green', 'blue'].map((field) =>
    reading(`defects/${field}`, { kind: 'marks', marks: field === 'black' ? onBlack : [] })
  )

test('marked defects are counted against a limit, mapped, and shown with their photos', () => {
  const dot = (xPx, more) => ({ type: 'bright', position: { x: xPx / 1920, y: 0.5 }, ...more })
  const marks = [dot(100), dot(104, { photo: 'data:image/png;base64,AAAA' }), dot(110)]
  const readings = fields(marks)
  const score = scoreOf(strict, ['defects'], readings)
  expect(resultOf(score, 'defects.bright')).toMatchObject({ value: 3, verdict: 'fail' })
  expect(resultOf(score, 'defects.cluster')).toMatchObject({ value: 2, verdict: 'info' })
  const blackOnly = scoreOf(strict, ['defects'], readings.slice(0, 1))
  expect(resultOf(blackOnly, 'defects.bright').verdict).toBe('fail')
  const figures = figuresOf({ spec: strict, plan: { name: 'test', checks: ['defects'] } }, readings)
  expect(figures.map(({ kind }) => kind)).toEqual(['map', 'photo'])
})

test('no defects, from someone who missed the test dots, cannot pass', () => {
  const missed = reading('defects/attention', { kind: 'error', reason: '5 shown and 2 counted.' })
  const verdictAfter = (value) =>
    resultOf(
      scoreOf(strict, ['defects'], [missed, reading('defects/attention', value), ...fields([])]),
      'defects.bright'
    ).verdict
  expect(verdictAfter({ kind: 'skipped', reason: 'Too hard.' })).toBe('not-measured')
  expect(verdictAfter({ kind: 'numbers', values: { shown: 3, counted: 3 } })).toBe('pass')
})

test('the map shows the defects marked on other fields, and a retake starts afresh', async () => {
  const position = { x: 0.25, y: 0.5 }
  const readings = new Readings(fields([{ type: 'bright', position }]))
  async function markedAt(stepId) {
    const ask = vi.fn(async () => ({ marks: [] }))
    const step = defectsCheck.steps(strict).find(({ id }) => id === stepId)
    await step.take({ readings, ask })
    return ask.mock.lastCall[0].marked
  }
  expect(await markedAt('defects/white')).toEqual([position])
  expect(await markedAt('defects/black')).toEqual([])
})
