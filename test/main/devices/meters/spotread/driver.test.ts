import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { chooseMeter, findSpotread } from '@main/devices/meters/spotread/program'
import { tempDir } from '../../../../support/temp'
import { meterOnBench } from '../support'

it('has the operator calibrate the meter and put it back, at the start and in mid-run', async () => {
  const { open, asked, emulator } = meterOnBench('spotread')
  const meter = await open()
  expect(asked).toEqual([])
  await meter.read()
  emulator.calibrationDue = true
  expect((await meter.read()).luminanceCdM2).toBe(250)
  const steps = [
    'Set instrument sensor to calibration position.',
    expect.stringMatching(/put it back/)
  ]
  expect(asked).toEqual([...steps, ...steps])
})

it('asks again to put the meter back if that question was interrupted', async () => {
  const { open, asked, operator } = meterOnBench('spotread')
  const meter = await open()
  const { ask } = operator
  operator.ask = (prompt) =>
    prompt.text.includes('put it back') ? Promise.reject(new Error('paused')) : ask(prompt)
  await expect(meter.read()).rejects.toThrow('paused')
  operator.ask = ask
  await meter.read()
  expect(asked.at(-1)).toContain('put it back')
})

it("passes on spotread's warnings, and its words for a failure", async () => {
  const { open, cable } = meterOnBench('spotread')
  const meter = await open()
  cable.alter = (reply) => reply.replace(' Result', 'Warning: battery is low\n Result')
  expect((await meter.read()).warnings).toEqual(['spotread said "Warning: battery is low".'])
  cable.alter = (reply) =>
    reply.replace(/ Result.*/, 'Spot read failed due to the sensor being in the wrong position')
  await expect(meter.read()).rejects.toThrow(/wrong position/)
})

it('chooses a meter from the list, and never a serial port with something else on it', () => {
  const usage = (...names) =>
    names.map((name, index) => `    ${index + 1} = '${name}'\r\n`).join('')
  const [i1, k10] = ['hid:/9 (X-Rite i1 DisplayPro, ColorMunki Display)', 'COM4 (Klein K-10)']
  expect(chooseMeter(usage('COM1', i1), {})).toBe(2)
  expect(chooseMeter(usage(i1, 'COM1', k10), { port: 'COM4' })).toBe(3)
  expect(chooseMeter(usage(i1, i1), { listNumber: 2 })).toBe(2)
  expect(() => chooseMeter(usage(i1, i1), {})).toThrow(/several meters: 1 is the X-Rite/)
  expect(() => chooseMeter(usage('COM1', i1), { listNumber: 1 })).toThrow(/found no meter/)
})

it('refuses to start spotread on Linux without a USB bus, or with an empty one', () => {
  const searchPath = tempDir()
  const host = { platform: 'linux', searchPath, usbFolder: join(tempDir(), 'usb') }
  expect(() => findSpotread(host)).toThrow(/not installed.*apt install argyll/)
  writeFileSync(join(searchPath, 'spotread'), '')
  expect(() => findSpotread(host)).toThrow(/no USB bus/)
  mkdirSync(host.usbFolder)
  expect(() => findSpotread(host)).toThrow(/no USB bus/)
  mkdirSync(join(host.usbFolder, '001'))
  expect(findSpotread(host)).toBe(join(searchPath, 'spotread'))
})
