import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { findEdges } from '@main/analysis/edges/find'
import { signalOf } from '@main/analysis/signal'
import { bytesSource } from '@main/imports/source'
import { readCapture } from '@main/imports/waveforms/read'
import { TimeLog } from '@main/imports/waveforms/time-log'
import { toTrace } from '@main/imports/waveforms/trace'
import { sampled, steps } from '../../support/light'

const read = (text, options = {}) => readCapture(bytesSource('c.csv', Buffer.from(text)), options)
const VOLTS = [0.5, 0.25, -1.5, 2, 0.75, 0.125, 1.25, -0.5]
const rows = (row) => VOLTS.map(row).join('\n')
const plain = rows((volts, index) => `${index * 2e-6},${volts}`)

describe('layouts', () => {
  it.each([
    ['a unit joined to the name', `Time(s),CH1V\n${plain}`, 'CH1'],
    [
      'a time base in the heading',
      `CH1V,t0 =0.000000e+00, tInc = 2.000000e-06,\n${rows((volts) => `${volts},,`)}`,
      'CH1'
    ],
    [
      'settings above the table',
      `Model,MDO3014\nSample Interval,2e-06\n\nVertical Units,V\nLabel,\nTIME,CH2\n${plain}`,
      'CH2'
    ],
    ['settings above one column', `Sample Interval,2e-06\nCH4\n${rows(String)}`, 'CH4'],
    [
      'a row of units',
      `Zeit;Kanal A\n(µs);(mV)\n\n${rows((volts, index) => `${2 * index},0;${volts * 1000},0`)}`,
      'Kanal A'
    ],
    [
      'an index beside the time',
      `,time_ms,light\n${rows((volts, index) => `${index},${index * 0.002},${volts}`)}`,
      'light'
    ],
    ['the time last', `U [V]\tt [ns]\n${rows((volts, index) => `${volts}\t${index * 2000}`)}`, 'U'],
    [
      'blanks between columns',
      `Time Ampl\n${rows((volts, index) => `  ${index * 2e-6}   ${volts}`)}`,
      'Ampl'
    ],
    [
      'a sample rate',
      `Sample Rate: 500 kSa/s\nIndex,CH3\n${rows((volts, index) => `${index},${volts}`)}`,
      'CH3'
    ],
    [
      'quoted decimal commas',
      `"Time [s]","A"\n${rows((volts, index) => `"0,0000${`${2 * index}`.padStart(2, '0')}","${`${volts}`.replace('.', ',')}"`)}`,
      'A'
    ],
    [
      'clock times',
      `Time,V1\n${rows((volts, index) => `12:00:00.0000${`${2 * index}`.padStart(2, '0')},${volts}`)}`,
      'V1'
    ],
    [
      'an interval among other settings',
      `Period\t :,T=1ms\nTime interval\t :,2.00uS\nUnits:(mV)\n\nindex,CH1\n${rows((volts, index) => `${index},${volts * 1000}`)}`,
      'CH1'
    ],
    ...['timeMs', 'Time (ms) since trigger', 'Zeit in Millisekunden'].map((heading) => [
      `the heading ${heading}`,
      `${heading},light\n${rows((volts, index) => `${index * 0.002},${volts}`)}`,
      'light'
    ]),
    ['a footer', `t,v1\n${plain}\n\nEnd of data`, 'v1']
  ])('reads %s', async (_, text, name) => {
    const { channels, intervalS, timesS } = await read(text)
    expect(channels.map(({ values }) => [...values])).toEqual([VOLTS])
    expect(channels[0].name).toBe(name)
    expect(intervalS / 2e-6).toBeCloseTo(1, 6)
    expect(timesS).toBeUndefined()
  })

  it('reads the same samples however the file was saved', async () => {
    const style = fc.record({
      marks: fc.constantFrom(
        [',', '.'],
        [';', ','],
        ['\t', ','],
        ['\t', '.'],
        [';', '.'],
        ['|', '.']
      ),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'windows-1252'),
      title: fc.constantFrom('', 'Bench 2, shot 14\n\n'),
      count: fc.constantFrom(5, 300, 9000)
    })
    await fc.assert(
      fc.asyncProperty(style, async ({ marks: [separator, mark], end, encoding, title, count }) => {
        const volts = Array.from({ length: count }, (_, index) => ((index * 37) % 101) / 8 - 3)
        const lines = volts.map((value, index) =>
          [(index * 0.25).toFixed(2), value].join(separator).replaceAll('.', mark)
        )
        const text = `${title}Time (µs)${separator}Probe (V)\n${lines.join('\n')}\n`.replaceAll(
          '\n',
          end
        )
        const capture = await read(iconv.encode(text, encoding))
        expect([...capture.channels[0].values]).toEqual(volts)
        expect(capture.intervalS / 0.25e-6).toBeCloseTo(1, 6)
      }),
      { numRuns: 40 }
    )
  })

  it('takes the stated interval where times are rounded until they repeat', async () => {
    const lines = Array.from(
      { length: 400 },
      (_, index) => `${(0.01 + index * 4e-7).toExponential(4)},${index % 7}`
    )
    const capture = await read(`Sample Interval,4e-07\nTIME,CH1\n${lines.join('\n')}`)
    expect(capture).toMatchObject({ intervalS: 4e-7, startS: 0.01 })
    expect(capture.timesS).toBeUndefined()
  })

  it('keeps a gap in time, and says which rows it left out', async () => {
    const capture = await read(
      'Time (s),A\n0,1.5\n1,2.5\n2,\n3,\n4,\n5,3.5\n6,4.5\n7,2.5\n8,1.5\n9,0.5\n10,2.5'
    )
    expect([...capture.timesS]).toEqual([0, 1, 5, 6, 7, 8, 9, 10])
    expect(capture.notes).toEqual(['Left out: 3 incomplete rows.'])
  })

  it.each(['∞', '9.9E+37'])('marks a channel with %s as clipped', async (over) => {
    const { channels } = await read(`Time (s),A\n0,1.5\n1,${over}\n2,3.5\n3,2.5`)
    expect(channels[0]).toMatchObject({
      clipped: true,
      values: Float32Array.of(1.5, 3.5, 3.5, 2.5)
    })
  })

  it('leaves out copies of the time, and tells channels of one name apart', async () => {
    const twice = rows((volts, index) => `${index * 2e-6},${volts},,${index * 2e-6},${2 * volts}`)
    expect((await read(`TIME,Voltage,,TIME,Voltage\n${twice}`)).channels).toMatchObject([
      { name: 'CH1', values: Float32Array.from(VOLTS) },
      { name: 'CH2', values: Float32Array.from(VOLTS, (volts) => 2 * volts) }
    ])
  })

  it("leaves out a logic analyser's unknown states", async () => {
    const capture = await read(
      `Time [s],D0,D1\n${rows((_, index) => `${index},${index < 2 ? 'X' : index % 2},1`)}`
    )
    expect(capture).toMatchObject({ startS: 2, notes: ['Left out: 2 incomplete rows.'] })
  })

  it('reads bare samples untimed if asked to, but not a table of something else', async () => {
    expect(
      await read(
        rows((volts) => volts),
        { untimed: true }
      )
    ).toMatchObject({
      untimed: true,
      channels: [{ values: Float32Array.from(VOLTS) }]
    })
    await expect(
      read(
        rows((volts) => `white,${volts}`),
        { untimed: true }
      )
    ).rejects.toThrow(/no time base/)
  })

  it('takes a given interval for bare samples', async () => {
    expect(
      await read(
        rows((volts) => volts),
        { intervalS: 0.5 }
      )
    ).toMatchObject({ intervalS: 0.5 })
  })
})

describe('refusals', () => {
  const record = (count) => `0,255,1000,100,${Array(count).fill(7).join()}`
  it.each([
    ['', /is empty/],
    ['just some words\nand more', /no table of samples/],
    [rows((volts) => volts), /no time base/],
    [`Sample,A\n${rows((volts, index) => `${index},${volts}`)}`, /no time base/],
    [`Time (fortnights),A\n${plain}`, /"fortnights", is not known/],
    [`time_ticks,volts\n${plain}`, /"ticks", is not known/],
    [`Time,A\n(ms),(V)\n${rows((_, index) => `${index},50,1,25`)}`, /commas both between columns/],
    [`Time[s],A,Time[s],B\n${rows((_, index) => `${index},1,${2 * index},0`)}`, /different times/],
    [
      `Vertical Scale,0.5\nSampling Period,1e-3\nWaveform Data,\n${rows((volts) => `${8 * volts},`)}`,
      /steps, and not volts/
    ],
    [`Time (s),A\n${plain.replace('-1.5', '1.5x')}`, /row 4, column B: "1.5x" is not a number/],
    [`Time (ms),A\n${plain.replace('0.5', '#DIV/0!')}`, /row 2, column B/],
    [`Time (s),A\n${plain}\n${plain}`, /row 10: the time goes backwards/],
    [`${record(100)}\n${record(70)}`, /row 2: it states 100 samples .* holds 70/],
    [`${record(100)}\n`.repeat(2001), /over 2000 rows/],
    [Buffer.alloc(3000), /not a text file/]
  ])('names the fault in file %#', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message)
  })

  it('gives samples or an input error for any text', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123.,;-e \n\n"t'), size: 'medium' })
    await fc.assert(
      fc.asyncProperty(text, (content) =>
        read(content).then(
          ({ intervalS }) => void expect(intervalS).toBeGreaterThan(0),
          (error) => void expect(error).toBeInstanceOf(InputError)
        )
      )
    )
  })
})

describe('long captures', () => {
  it('tells even times from uneven ones after dropping most of them', () => {
    const [even, gapped] = [new TimeLog(16), new TimeLog(16)]
    for (let index = 0; index < 1000; index++) {
      even.add(5 + index / 4)
      gapped.add(index + (index > 600 ? 50 : 0))
    }
    expect(even.timeBase(undefined, false)).toEqual({ startS: 5, intervalS: 0.25 })
    expect(gapped.timeBase(undefined, false)).toBeUndefined()
  })

  it('keeps the time of an edge in a thinned trace', () => {
    const { values, ...base } = sampled(steps(0, [100, 1, 8]), { intervalMs: 0.0002, noise: 0.02 })
    const trace = toTrace({
      ...base,
      name: '',
      notes: [],
      channels: [{ name: 'A', unit: 'V', values }]
    })
    expect(findEdges(signalOf(trace, trace.channels[0]))).toMatchObject([
      { timing: { timeMs: expect.closeTo(8, 0.7) } }
    ])
  })

  it('keeps a one-sample spike, at its time, in a thinned trace', () => {
    const values = new Float32Array(1e6)
    values[123_457] = 9
    const trace = toTrace({
      name: '',
      notes: [],
      startS: 0,
      intervalS: 1,
      channels: [{ name: 'A', unit: 'V', values }]
    })
    expect(trace.timesS.length).toBeLessThanOrEqual(200_000)
    expect(trace.timesS[trace.channels[0].values.indexOf(9)]).toBe(123_457)
  })
})
