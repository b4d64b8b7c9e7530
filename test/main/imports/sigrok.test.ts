import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { sampleTimeS } from '@shared/waveform'
import { bytesSource } from '@main/imports/source'
import { readCapture } from '@main/imports/waveforms/read'
import { cli } from '../../support/cli'
import { resultOf } from '../../support/evidence'
import { hasProgram, hasSharedData, sharedPath } from '../../support/needs'
import { tempDir } from '../../support/temp'

const read = (bytes, options) => readCapture(bytesSource('c', Buffer.from(bytes)), options)

/** What sigrok-cli writes to a file. */
function sigrok(...args) {
  const path = join(tempDir(), 'out')
  execFileSync('sigrok-cli', [...args, '-o', path], { stdio: 'ignore' })
  return readFileSync(path)
}

function convert(bytes, input, output, ...more) {
  const path = join(tempDir(), 'in')
  writeFileSync(path, bytes)
  return sigrok('-i', path, ...(input ? ['-I', input] : []), '-O', output, ...more)
}

/** A session in which probes 0, 3 and 9 of 16 go high at these samples. */
function session(rateHz, count, [vdd, video, backlight]) {
  const words = new Uint16Array(count).fill(1, vdd).fill(9, video).fill(521, backlight)
  const input = `binary:numchannels=16:samplerate=${rateHz}`
  return convert(Buffer.from(words.buffer), input, 'srzip', '-C', '0=vdd,3=video,9=backlight')
}

/** When each channel goes high, counted in samples from the start. */
const risesOf = (capture, rateHz) =>
  Object.fromEntries(
    capture.channels.map(({ name, values }) => [
      name,
      Math.round((sampleTimeS(capture, values.indexOf(1)) - capture.startS) * rateHz)
    ])
  )

describe.runIf(hasProgram('sigrok-cli'))('what sigrok-cli writes', () => {
  // At the last two rates, the times in its CSV are 20 % and 1.6 % short.
  it.each([1000, 800_000, 24e6])('has its edges at their samples, at %d Hz', async (rateHz) => {
    const saved = session(rateHz, 5000, [1500, 2000, 4300])
    const outputs = ['csv', 'csv:time=true', 'csv:time=true:dedup=true:label=channel']
    if (rateHz === 1000) outputs.push('csv:label=off:time=true', 'csv:value=;:trigger=true')
    for (const output of ['', ...outputs]) {
      const capture = await read(output ? convert(saved, '', output) : saved)
      expect(risesOf(capture, rateHz), output).toEqual({ vdd: 1500, video: 2000, backlight: 4300 })
      expect(capture.channels.map(({ logic }) => logic)).toEqual([true, true, true])
      expect(capture.notes).toEqual([])
    }
  })

  it('is read as a VCD, unless a gap in its channels has made that wrong', async () => {
    const bytes = new Uint8Array(500).fill(1, 150).fill(3, 200).fill(7, 430)
    const vcd = (channels) =>
      convert(convert(bytes, 'binary:samplerate=24000000', 'srzip', '-C', channels), '', 'vcd')
    const capture = await read(vcd('0=vdd,1=video,2=backlight'))
    expect(risesOf(capture, 24e6)).toEqual({ vdd: 150, video: 200, backlight: 430 })
    expect(capture.notes).toEqual([expect.stringContaining('with no gap')])
    expect((await read(vcd('0,1'))).notes).toEqual([])
    await expect(read(vcd('0,2'))).rejects.toThrow(/wrong channels.*\.sr/)
  })

  it('keeps only the changes of a long session, across its chunks', async () => {
    const capture = await read(session(24e6, 3e6, [10, 2_100_000, 2_999_990]))
    expect(risesOf(capture, 24e6)).toEqual({ vdd: 10, video: 2_100_000, backlight: 2_999_990 })
    expect([capture.samples, capture.timesS.length]).toEqual([3e6, 5])
  })

  it('asks for the interval of a CSV with no header', async () => {
    const bare = convert(session(1000, 50, [10, 20, 30]), '', 'csv:header=false')
    await expect(read(bare)).rejects.toThrow(/no sample rate.*--interval/)
    const capture = await read(bare, { intervalS: 0.001 })
    expect(Object.values(risesOf(capture, 1000))).toEqual([10, 20, 30])
  })

  // The demo driver's A1 is a sine of 10 V, with 20 samples to a cycle.
  const demo = (count, channels, output) =>
    sigrok(...`-d demo -c samplerate=1M --samples ${count} -C ${channels} -O ${output}`.split(' '))
  const sine = (count) =>
    Array.from({ length: count }, (_, n) => expect.closeTo(10 * Math.sin((n * Math.PI) / 10), 3))

  it('gives analogue channels from a session, and from a CSV that is sound', async () => {
    const mixed = demo(3000, 'D0,A1=light', 'srzip')
    const { channels, intervalS } = await read(mixed)
    expect(channels).toMatchObject([{ name: 'D0', logic: true }, { name: 'light' }])
    expect([[...channels[1].values], intervalS]).toEqual([sine(3000), 1e-6])
    const [light] = (await read(demo(900, 'A1=light,A2', 'csv'))).channels
    expect([light.name, light.unit, [...light.values]]).toEqual(['light', 'V', sine(900)])
    const { account } = await read(demo(20, 'D0,A1=light', 'vcd'))
    expect(account.leftOut).toEqual([{ what: 'light', why: expect.stringContaining('.sr') }])
  })

  it('refuses a CSV in which sigrok has lost or moved analogue samples', async () => {
    await expect(read(demo(3000, 'A1', 'csv'))).rejects.toThrow(/differs.* A1 .*\.sr/)
    const mixed = convert(demo(20, 'D0,A1', 'srzip'), '', 'csv')
    await expect(read(mixed)).rejects.toThrow(/logic and analogue.*\.sr/)
  })

  it('refuses its other outputs by name, and a session that lacks a part', async () => {
    const saved = demo(3000, 'A1', 'srzip')
    await expect(read(demo(50, 'D0', 'bits'))).rejects.toThrow(/picture of a capture.*\.sr/)
    await expect(read(demo(50, 'D0', 'ols'))).rejects.toThrow(/Logic Sniffer/)
    await expect(read(saved.subarray(0, -30))).rejects.toThrow(/cut short/)
    const files = unzipSync(saved, { filter: ({ name }) => name !== 'analog-1-1-1' })
    await expect(read(zipSync(files))).rejects.toThrow(/lacks some of its samples/)
  })
})

describe.runIf(hasSharedData())('a power-on from a logic analyser', () => {
  it.each(['csv', 'sr', 'vcd'])('has T2 20 ms and T3 230 ms, as .%s', async (ending) => {
    const path = sharedPath('data/field/captures', `sigrok-power-on.${ending}`)
    const { json } = await cli('evaluate', '--panel', 'B116XW03', path, '--json')
    expect(resultOf(json, 'sequence.t2').value).toBeCloseTo(20, 3)
    expect(resultOf(json, 'sequence.t3').value).toBeCloseTo(230, 3)
    expect(json.results.filter(({ verdict }) => verdict === 'fail')).toEqual([])
  })
})

it("reads sigrok's CSV once a spreadsheet has quoted and padded it", async () => {
  const comments = ['CSV generated by libsigrok 0.5.2', 'Channels (2/8): a, b', 'Samplerate: 2 kHz']
  const rows = ['"logic","logic"', '"0","0"', '"1","0"', '"1","1"']
  const text = [...comments.map((comment) => `"; ${comment}",`), ...rows].join('\r\n')
  expect(risesOf(await read(text), 2000)).toEqual({ a: 1, b: 2 })
})

describe('a VCD', () => {
  const vcd = (body) => `$timescale
    10ns
  $end
  $scope module top $end
  $var wire 1 ! vdd $end $var reg 1 $ video $end $var wire 8 % data [7:0] $end
  $var real 64 & light $end $var wire 1 ' spare $end
  $upscope $end $enddefinitions $end
  $dumpvars 0! z$ bxxxxxxxx % r0.5 & x' $end\n${body}`

  it('of a simulator is read, with what is left out and assumed', async () => {
    const capture = await read(vcd('#100\n1!\nb101 %\n#300\nb1 $\nr2.5 &\n#400\n'))
    expect(risesOf(capture, 1e8)).toMatchObject({ vdd: 100, video: 300 })
    const light = capture.channels[2].values
    expect(sampleTimeS(capture, light.lastIndexOf(0.5)) * 1e8).toBeCloseTo(300, 1)
    expect(capture.account.leftOut.map(({ what }) => what)).toEqual(['data [7:0]', 'spare'])
    expect(capture.notes).toEqual([expect.stringContaining('of video were read as low')])
  })

  it.each([
    [vcd('#100 1!\n#50 0!'), /row 10: "#50" is not a later time/],
    [vcd('#100 1?'), /no declared variable/],
    [vcd('#100 b10'), /cut short/],
    [vcd('#100 1!').replace(/^[^]*?\$end/, ''), /no \$timescale/]
  ])('with fault %# is refused', (text, message) => expect(read(text)).rejects.toThrow(message))
})
