// What is particular to each meter. Replies are real ones, or the examples in the makers' manuals.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeNumber } from '@main/devices/meters/k10'
import { encodeNumber } from '@main/simulator/meters/k10'
import { hasSharedData, sharedPath } from '../../../support/needs'
import { meterOnBench } from './support'

/** Reads once, with each reply that matches a pattern replaced. */
async function readWith(driver, replacements, options) {
  const { open, cable } = meterOnBench(driver, options)
  cable.alter = (reply) => replacements.reduce((text, [from, to]) => text.replace(from, to), reply)
  const meter = await open()
  return { identity: meter.identity, ...(await meter.read()) }
}

describe('CA-410', () => {
  it.skipIf(!hasSharedData())('reads the replies of a real CA-VP427A', async () => {
    const rows = readFileSync(sharedPath('data/meter/ca410-replies.tsv'), 'utf8').split(/\r?\n/)
    const real = (command) =>
      rows.map((row) => row.split('\t')).find((row) => row[1] === command)[2]
    const identity = [/^OK00,CA-410.*/, real('IDO,0,1')]
    const light = await readWith('ca410', [identity, [/^OK00,P1.*/, real('MES,2')]])
    expect(light.identity).toEqual({
      model: 'CA-410 CA-VP427A',
      serial: '80005086',
      firmware: 'Ver.1.80.0002'
    })
    expect(light.luminanceCdM2).toBe(0.1777124)
    expect(light.x).toBeCloseTo(0.308338, 5)
    expect(light.y).toBeCloseTo(0.3401959, 5)
    // These answer another command, so their three values must not be taken for x, y and Lv.
    for (const row of rows.filter((text) => text.includes('MES,1')))
      await expect(readWith('ca410', [[/^OK00,P1.*/, row.split('\t')[2]]])).rejects.toMatchObject({
        fault: 'protocol'
      })
  })

  it('keeps the luminance of a reading whose x is negative, and drops its colour', async () => {
    const reply =
      'OK00,P1,0,-0.100000,0.5000000,5.0000000,-0.23,-99999999,-1.000000,5.0000000,6.0000000'
    const { luminanceCdM2, x } = await readWith('ca410', [[/^OK00,P1.*/, reply]])
    expect([luminanceCdM2, x]).toEqual([5, undefined])
  })

  it('refuses a reading with one digit changed', async () => {
    await expect(readWith('ca410', [[',250.', ',350.']])).rejects.toMatchObject({
      fault: 'protocol'
    })
  })

  it('passes every warning on, known or not', async () => {
    const { open, emulator } = meterOnBench('ca410')
    emulator.flags = 1 + 8 + 16 + 64
    const { warnings } = await (await open()).read()
    expect(warnings.join(' ')).toMatch(/another probe.*no period.*battery.*OK89/)
  })

  it('zeroes again and reads again when its temperature has moved', async () => {
    const { open, emulator, cable } = meterOnBench('ca410')
    const meter = await open()
    await meter.zero()
    emulator.flags = 2
    cable.sent = ''
    expect((await meter.read()).warnings).toBeUndefined()
    expect(cable.sent).toBe('MES,2\rZRC\rMES,2\r')
  })

  it("sets the bench's sync rate and calibration channel", async () => {
    const { open, cable } = meterOnBench('ca410', { setup: { syncHz: 60, calibrationChannel: 3 } })
    await open()
    expect(cable.sent).toContain('MCH,3\rSCS,4,60.00\r')
  })

  it('explains an error code', async () => {
    await expect(readWith('ca410', [[/^OK00,P1.*/, 'ER20']])).rejects.toThrow(
      /ER20: it waits for an external sync/
    )
  })
})

describe('BM-7', () => {
  it('warns of a correction factor in the meter, and explains an error', async () => {
    expect((await readWith('bm7', [['K0\r\nFG0', 'K2\r\nFG0']])).warnings[0]).toMatch(/factor K2/)
    await expect(readWith('bm7', [[/D0\r\n[^]*/, 'E003\r\n']])).rejects.toThrow(/field selector/)
  })

  it('warns of an area correction in the meter', async () => {
    const { open, emulator } = meterOnBench('bm7')
    emulator.areaGroup = 3
    expect((await (await open()).read()).warnings).toEqual([expect.stringMatching(/area.*FG3/)])
  })

  it('sets the slow response, and warns if the meter is fast all the same', async () => {
    const { open, emulator } = meterOnBench('bm7')
    const meter = await open()
    expect(emulator.response).toBe('TS')
    emulator.response = 'TF'
    expect((await meter.read()).warnings).toEqual([expect.stringMatching(/FAST/)])
  })
})

describe('K-10', () => {
  it('decodes the numbers that ArgyllCMS decodes', () => {
    expect(decodeNumber(Buffer.from('7d0009', 'hex'), 0)).toBe(250)
    expect(decodeNumber(Buffer.from('44100a', 'hex'), 0)).toBe(272.25)
    expect(decodeNumber(Buffer.from('c000fe', 'hex'), 0)).toBe(-0.0625)
  })

  it('carries any light to 15 bits', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-6, max: 1e5, noNaN: true }), (value) => {
        expect(Math.abs(decodeNumber(encodeNumber(value), 0) / value - 1)).toBeLessThan(2 ** -14)
      })
    )
  })

  it('switches the aiming lights off, waits out a change of range, and averages in the dark', async () => {
    const { open, emulator, cable, shine } = meterOnBench('k10')
    const meter = await open()
    Object.assign(emulator, { aimingLights: true, rangeChanges: 3 })
    shine(0.1)
    expect((await meter.read()).luminanceCdM2).toBeCloseTo(0.1, 4)
    expect(cable.sent.match(/N5/g)).toHaveLength(3 + 20)
    emulator.rangeChanges = 4
    await expect(meter.read()).rejects.toThrow(/cannot settle on a range/)
  })
})

describe('PR-655', () => {
  it("reads the manual's example, which is in foot-lamberts", async () => {
    const light = await readWith('pr655', [
      [/^00000,0,.*/, '00000,0,1.865e+01,0.4035,0.4202'],
      ['Metric', 'English']
    ])
    expect(light.luminanceCdM2).toBeCloseTo(63.9, 2)
    expect(light).toMatchObject({ x: 0.4035, y: 0.4202 })
  })

  it('sets cd/m² and the 2° observer, whatever the meter calls the unit', async () => {
    const light = await readWith('pr655', [['Metric', '?']], { unit: 'fL' })
    expect(light).toMatchObject({ luminanceCdM2: 250, x: 0.3127, y: 0.329 })
  })

  it('refuses a setting that fails, the 10° observer, and illuminance', async () => {
    await expect(readWith('pr655', [[/^0000\r/, '-1000\r']])).rejects.toThrow(/refused .*SU1/)
    await expect(readWith('pr655', [[',2 deg', ',10 deg']])).rejects.toThrow(/10° observer/)
    await expect(readWith('pr655', [['00000,0,', '00000,1,']])).rejects.toThrow(
      /not measuring luminance/
    )
  })

  it('opens a meter left in remote mode, and takes it out on closing', async () => {
    const { open, emulator } = meterOnBench('pr655')
    emulator.remote = true
    await (await open()).close()
    expect(emulator.remote).toBe(false)
  })
})

it.each(['pr655', 'cr100'])('reads a black in time on a %s left averaging', async (driver) => {
  const { open, shine, clock } = meterOnBench(driver)
  const meter = await open()
  shine(0.2)
  const startMs = clock.nowMs()
  await meter.read()
  expect(clock.nowMs() - startMs).toBeLessThan(70_000)
})

describe('CR-100', () => {
  it("reads the manual's example", async () => {
    const light = await readWith('cr100', [
      [/RM XYZ:.*/, 'RM XYZ:1.737e+00,1.685e+00,1.830e+00'],
      [/RM Y:.*/, 'RM Y:1.685e+00'],
      [/RM xy:.*/, 'RM xy:0.3308,0.3208']
    ])
    expect(light.luminanceCdM2).toBe(1.685)
    expect(light.x).toBeCloseTo(0.3308, 3)
  })

  it('passes a sync warning on', async () => {
    const { open, emulator } = meterOnBench('cr100')
    emulator.warning = 103
    expect((await (await open()).read()).warnings).toEqual([expect.stringMatching(/sync/)])
  })
})
