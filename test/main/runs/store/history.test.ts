import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { openStore, storeWith } from '../../../support/records'
import { sampleResult } from '../../../support/sample-runs'

const serials = (store, query) =>
  store.history.page({ limit: 50, ...query }).map(({ serial }) => serial)

describe('the history', () => {
  const filled = () =>
    storeWith(
      {
        id: 'aa1',
        serial: 'SN-1001',
        lot: 'L1',
        operator: '王伟',
        startedAt: '2026-01-01T08:00:00Z'
      },
      {
        id: 'ab2',
        serial: 'SN-1003',
        lot: 'l1 ',
        simulated: true,
        startedAt: '2026-01-03T08:00:00Z'
      },
      {
        id: 'ab3',
        serial: 'SN-1002',
        lot: 'L2',
        results: [sampleResult({ value: 100 })],
        startedAt: '2026-01-02T08:00:00Z'
      },
      {
        id: 'c4',
        serial: 'XSN-7',
        state: 'cancelled',
        station: 'bench-2',
        startedAt: '2026-01-03T08:00:00Z'
      }
    )

  it.each([
    [{}, ['XSN-7', 'SN-1003', 'SN-1002', 'SN-1001']],
    [{ search: 'n-100' }, ['SN-1003', 'SN-1002', 'SN-1001']],
    [{ search: 'sn l2' }, ['SN-1002']],
    [{ search: 'x' }, ['XSN-7']],
    [{ search: '王' }, ['SN-1001']],
    [{ search: 'b116', verdict: 'fail' }, ['SN-1002']],
    [{ serial: 'ＳＮ-1001 ' }, ['SN-1001']],
    [{ lot: 'L1', simulated: false }, ['SN-1001']],
    [{ verdict: 'incomplete' }, ['XSN-7']],
    [{ station: 'Bench-2' }, ['XSN-7']],
    [{ since: '2026-01-02T08:00:00Z', until: '2026-01-03T08:00:00Z' }, ['SN-1002']],
    [{ after: 'c4', limit: 2 }, ['SN-1003', 'SN-1002']],
    [{ after: 'ab2', search: 'sn-' }, ['SN-1002', 'SN-1001']]
  ])('answers %j, newest first', (query, expected) =>
    expect(serials(filled(), query)).toEqual(expected)
  )

  it('finds what a plain scan for part of a serial finds', () => {
    const text = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom('w', 'z', '王'), minLength, maxLength })
    const all = fc.sample(text(4, 12), 60)
    const store = storeWith(...all.map((serial) => ({ serial })))
    fc.assert(
      fc.property(text(3, 7), (search) => {
        expect(serials(store, { search, limit: 60 }).reverse()).toEqual(
          all.filter((serial) => serial.includes(search))
        )
      })
    )
  })

  it('takes an id, a unique start of one, or latest', () => {
    const { history } = filled()
    expect(['ab2', 'AA', 'latest'].map((name) => history.resolve(name))).toEqual([
      'ab2',
      'aa1',
      'c4'
    ])
    expect(() => history.resolve('ab')).toThrow(/More than one run/)
    for (const name of ['zz', '%', ''])
      expect(() => history.resolve(name)).toThrow(/There is no run/)
    expect(() => openStore().history.resolve('latest')).toThrow(/no runs/)
  })

  it('lists the real and the simulated runs of a lot apart', () => {
    expect(
      filled()
        .history.lots()
        .map(({ lot, simulated, panels }) => [lot, simulated, panels])
    ).toEqual([
      ['l1 ', true, 1],
      ['L2', false, 1],
      ['L1', false, 1]
    ])
  })
})
