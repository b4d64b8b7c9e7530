import { describe, expect, test } from 'vitest'
import { CENTER } from '@shared/spec/positions'
import { light, reading, scoreOf } from '../../support/evidence'
import { specOf } from '../../support/specs'

const five = specOf('B116XW03 V0')

describe('deviations', () => {
  const warmUp = (minutes) => reading('warm-up', { kind: 'table', rows: [{ minutes }] })
  const white = light('white', CENTER, 200)
  const deviationsOf = (readings, spec = five, header = {}) =>
    scoreOf(spec, ['luminance'], readings, header).deviations

  test('name a short or missing warm-up, even if a later one was full', () => {
    expect(deviationsOf([warmUp(30), white])).toEqual([])
    expect(deviationsOf([white])).toEqual([expect.stringMatching(/No warm-up was recorded/)])
    expect(deviationsOf([warmUp(5), white, warmUp(30)])).toEqual([
      expect.stringMatching(/shortened to 5 min/)
    ])
  })

  test('name a missing warm-up before a viewing sweep', () => {
    expect(deviationsOf([reading('viewing/left', { kind: 'table', rows: [] })])).toEqual([
      expect.stringMatching(/No warm-up was recorded/)
    ])
  })

  test('name an unconfirmed spec and an overdue calibration', () => {
    const spec = { ...five, imported: { file: 'a.pdf', confirmed: false, review: [], places: {} } }
    const instruments = [{ role: 'meter', model: 'CA-410', calibrationDue: '2025-12-29' }]
    expect(deviationsOf([], spec, { bench: { name: 'b', instruments } })).toEqual([
      expect.stringMatching(/unconfirmed/),
      'CA-410 was due for calibration on 2025-12-29.'
    ])
  })
})

test('a mode that was guessed is an assumption of a run that drove it', () => {
  const spec = { ...five, timings: [] }
  const bench = { name: 'b', instruments: [], wire: { format: 'RGB888' } }
  expect(scoreOf(spec, ['luminance'], [], { bench }).assumptions).toEqual([
    expect.stringMatching(/mode is a GUESS/)
  ])
  expect(scoreOf(spec, ['luminance'], []).assumptions).toEqual([])
})
