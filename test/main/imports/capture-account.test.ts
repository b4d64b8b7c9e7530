import fc from 'fast-check'
import { zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { gatherReadings } from '@main/imports/gather'
import { bytesSource } from '@main/imports/source'
import { accountOf } from '@main/imports/waveforms/account'
import { readCapture } from '@main/imports/waveforms/read'
import { useCapture } from '@main/imports/waveforms/readings'
import { EMPTY, rowScanner } from '@main/imports/waveforms/scan'
import { specOf } from '../../support/specs'

const read = (text, options) => readCapture(bytesSource('c.csv', Buffer.from(text)), options)
const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join('\n')
const whats = (account) => account.leftOut.map(({ what }) => what)

describe('the account of a capture', () => {
  it('has every row and column, even a channel that starts late', async () => {
    const body = rows(1500, (n) => `${n},${n / 8},${n === 7 ? '' : n % 5},ok,${n > 1200 ? 1 : ''}`)
    const account = accountOf(await read(`Shot 4\nIndex,Time (ms),A (mV),State,B\n${body}\nEnd`))
    expect(account.columns).toEqual([
      { column: 'B', heading: 'Time (ms)', meaning: 'time', unit: 'ms' },
      { column: 'C', heading: 'A (mV)', meaning: 'the channel A', unit: 'mV' }
    ])
    expect(whats(account)).toEqual([
      'Rows 1 to 2',
      'Row 10',
      'Row 1503',
      'Column D (State)',
      'Column E (B)',
      'Column A (Index)'
    ])
  })

  it('says which channel served as which signal', async () => {
    const body = rows(90, (n) => `${n / 1000},${Number(n > 9)},${Number(n > 30)},${n % 2}`)
    const capture = await read(`Time (s),D0,D1,D2\n${body}`)
    const { account } = useCapture(capture, specOf('B116XW03'), {
      signals: { vdd: 'D0', video: 'D1' }
    })
    expect(account.takenFor).toBe('A capture, used for the power sequence')
    expect(account.columns.map(({ meaning }) => meaning)).toEqual(['time', 'vdd', 'video'])
    expect(whats(account)).toEqual(['Row 1', 'Channel D2'])
  })

  it('takes no rail for the time, though it never falls', async () => {
    const body = rows(90, (n) => `${Math.min(3.3, Math.max(0, n - 10) / 2)},${Number(n > 30)}`)
    await expect(read(`vdd,video\n${body}`)).rejects.toThrow(/no time base/)
    const capture = await read(`Sample rate: 1 kHz\nvdd,video\n${body}`)
    expect(capture.channels.map(({ name }) => name)).toEqual(['vdd', 'video'])
    expect(capture.intervalS).toBeCloseTo(0.001, 9)
  })

  it.each(['CH', ''])('never makes one signal of rows marked "%s1" and so on', async (prefix) => {
    const body = rows(60, (n) => `${(n >> 1) / 1000},${prefix}${1 + (n % 2)},${(n * 7) % 11}`)
    await expect(read(`Time (s),Source,Volts\n${body}`)).rejects.toThrow(
      /column B \(Source\) splits its rows into 2 groups/
    )
  })
})

it('scans a number as JavaScript reads it, and nothing else as a number', () => {
  const cells = new Float64Array(4)
  const scan = rowScanner(',', '.')
  const digits = fc.string({ unit: fc.constantFrom(...'0123456789.e-+ x'), maxLength: 8 })
  const number = fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((n) => n.toExponential(6))
  fc.assert(
    fc.property(fc.oneof(digits, number), fc.boolean(), (text, quoted) => {
      if (scan(`1,${quoted ? `"${text}"` : text},2\u0020`, cells) === 0) return
      expect([cells[0], cells[2]]).toEqual([1, 2])
      if (cells[1] === EMPTY) expect(text.trim()).toBe('')
      else if (Number(text) === 0) expect(cells[1] || 0).toBe(0)
      else if (!Number.isNaN(cells[1])) expect(cells[1] / Number(text)).toBeCloseTo(1, 14)
    }),
    { numRuns: 3000 }
  )
  expect([scan(' -1.5e-3,"20",,x', cells), ...cells]).toEqual([4, -0.0015, 20, EMPTY, NaN])
})

describe('a format that is not read', () => {
  const binary = (start) =>
    Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(900, '0001f3', 'hex')])
  it.each([
    ['a.csv', binary(':WFMPRE:BYT_NR 2;BIT_NR 16;:CURVE #3900'), /Tektronix waveform \(\.isf/],
    ['a', binary('\x0f\x0f:WFM#003'), /Tektronix waveform \(\.wfm/],
    ['NewFile1.WFM', binary('\xa5\xa5'), /Rigol or Tektronix/],
    ['C1Trace', binary('#9000001246WAVEDESC'), /LeCroy/],
    ['scope_0.bin', binary('AG10\x10\x27'), /Keysight/],
    ['SDS00001.bin', binary('\x02'), /binary waveform/],
    ['a.sal', zipSync({ 'meta.json': binary(''), 'digital-0.bin': binary('') }), /Saleae/],
    ['a.psdata', binary('\x05'), /PicoScope/]
  ])('is named, with what to export: %s', async (name, bytes, message) => {
    const source = bytesSource(name, Buffer.from(bytes))
    for (const reader of [readCapture, () => gatherReadings([source], specOf('B116XW03'), {})]) {
      const error = await reader(source).catch((refusal) => refusal)
      expect(error.message).toMatch(message)
      expect(error.message).toMatch(/which is not read\. .*CSV[^.]*\.$/)
    }
  })

  it('is not text that only has such an ending', async () => {
    const source = bytesSource(
      'a.dat',
      Buffer.from('\ufeffTime (µs)\tA\n0\t1.5\n1\t2.5\n', 'utf16le')
    )
    expect((await readCapture(source)).channels).toHaveLength(1)
  })
})

it('refuses too long a capture from its size, before reading on', async () => {
  const start = bytesSource('c.csv', Buffer.from(`t (s),A\n${rows(2000, (n) => `${n}.5,1`)}`))
  await expect(readCapture({ ...start, size: 700e6 })).rejects.toThrow(/over 25 million rows/)
})
