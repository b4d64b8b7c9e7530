import { describe, expect, it } from 'vitest'
import { KeysightSupplyEmulator } from '@main/simulator/supplies/keysight'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { SiglentSupplyEmulator } from '@main/simulator/supplies/siglent'
import { afterDeadlines, emulatedWires, useFakeDeadlines } from '../../../support/instruments'

const EMULATORS = {
  rigol: RigolSupplyEmulator,
  keysight: KeysightSupplyEmulator,
  siglent: SiglentSupplyEmulator
}
const LOGIC = { volts: 3.3, limitAmps: 1, protectVolts: 4 }

function attach(driver, traits = {}) {
  const { lines, opener, clock } = emulatedWires()
  const applied = []
  const load = { apply: (n, volts) => volts > 0 && applied.push([n, volts]), amps: () => 0.1 }
  const emulator = new EMULATORS[driver](load, { clock, ...traits })
  lines.plug('supply:1', emulator)
  const open = () => opener.supply({ driver, link: { host: 'supply', port: 1 }, rails: {} })
  return { emulator, applied, open }
}

const timer = (supply) => (supply.channel(2).timerVolts = 12)

describe.each([
  ['siglent', 'parallel', (supply) => (supply.mode = 'parallel')],
  ['siglent', 'series', (supply) => (supply.mode = 'series')],
  ['siglent', 'timer', timer],
  ['rigol', 'tracking', (supply) => (supply.channel(2).follows = supply.channel(1))],
  ['rigol', 'tracking', (supply) => (supply.channel(1).follows = supply.channel(2))],
  ['rigol', 'timer', timer],
  ['rigol', 'delayer', (supply) => (supply.delayed = [2])],
  ['keysight', 'parallel', (supply) => (supply.pair = 'PAR')],
  ['keysight', 'series', (supply) => (supply.pair = 'SER')],
  ['keysight', 'tracking', (supply) => (supply.tracking = true)],
  ['keysight', 'coupl', (supply) => (supply.coupled = [1, 2])],
  ['keysight', 'list', timer],
  ['keysight', 'delay', (supply) => (supply.delaySeconds.RISE = 0.5)],
  ['keysight', 'delay', (supply) => (supply.delaySeconds.FALL = 0.5)]
])('%s, %s', (driver, mode, enter) => {
  it('is given no setting when it was left so', async () => {
    const { emulator, open } = attach(driver)
    enter(emulator)
    await expect((await open()).configure(2, LOGIC)).rejects.toThrow(mode)
    expect(emulator.channel(2).setVolts).toBe(0)
  })

  it('is not switched on when a key was pressed after the setting, but still goes off', async () => {
    const { emulator, applied, open } = attach(driver)
    const supply = await open()
    await supply.configure(1, { volts: 5, limitAmps: 1, protectVolts: 6 })
    await supply.configure(2, LOGIC)
    enter(emulator)
    await expect(supply.setOutput(2, true)).rejects.toThrow(mode)
    expect(applied).toEqual([])
    emulator.channel(2).on = true
    await supply.setOutput(2, false)
    expect(emulator.channel(2).on).toBe(false)
  })
})

it('does not switch on in a hurry what has not just been verified', async () => {
  const { applied, open } = attach('siglent')
  const supply = await open()
  await supply.configure(1, LOGIC)
  await expect(supply.switchOutput(1, true)).rejects.toThrow(/verified/)
  await supply.verify(1)
  await supply.switchOutput(1, false)
  await expect(supply.switchOutput(1, true)).rejects.toThrow(/verified/)
  expect(applied).toEqual([])
})

it.each([
  ['SPD3303C', 2],
  ['SPD1168X', 1],
  ['SPD1305X', 1]
])('drives the %s, which has %i channels', async (model, channels) => {
  const { emulator, open } = attach('siglent', { model })
  const supply = await open()
  await supply.configure(channels, LOGIC)
  await supply.setOutput(channels, true)
  expect(await supply.measure(channels)).toEqual({ volts: 3.3, amps: 0.1, limiting: false })
  await expect(supply.configure(channels + 1, LOGIC)).rejects.toThrow(/no channel/)
  emulator.channel(channels).timerVolts = 12
  await expect(supply.setOutput(channels, true)).rejects.toThrow('timer')
})

it('drives a Siglent whose firmware takes no line feed', async () => {
  useFakeDeadlines()
  const { applied, open } = attach('siglent', { refusesLineFeed: true })
  const supply = await afterDeadlines(open())
  await supply.configure(1, LOGIC)
  await supply.setOutput(1, true)
  expect(applied).toEqual([[1, 3.3]])
})
