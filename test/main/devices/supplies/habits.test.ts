import { describe, expect, it } from 'vitest'
import { UsbtmcEmulator } from '@main/simulator/lines/usbtmc'
import { KeysightSupplyEmulator } from '@main/simulator/supplies/keysight'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { SiglentSupplyEmulator } from '@main/simulator/supplies/siglent'
import {
  afterDeadlines,
  Cable,
  emulatedWires,
  useFakeDeadlines
} from '../../../support/instruments'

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
  const cable = new Cable(emulator)
  lines.plug('supply:1', cable)
  const link = { host: 'supply', port: 1 }
  const open = () => opener.supply({ driver, link, rails: {}, tryUnlistedModel: true })
  return { emulator, cable, applied, open }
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
  ['keysight', 'list', (supply) => (supply.currentMode = 'LIST')],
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

describe('a question on a mode that gets no answer', () => {
  const powerUp = async (open) => {
    const supply = await open()
    await supply.configure(2, LOGIC)
    await supply.setOutput(2, true)
    return supply
  }

  it('is asked once of a simpler model that says it has no such command', async () => {
    useFakeDeadlines()
    const { emulator, cable, applied, open } = attach('keysight', { model: 'EDU36311A' })
    const supply = await afterDeadlines(powerUp(open))
    expect(applied).toEqual([[2, 3.3]])
    expect(cable.sent.match(/PAIR/g)).toHaveLength(1)
    emulator.delaySeconds.RISE = 1
    await expect(supply.setOutput(2, true)).rejects.toThrow(/delay/)
  })

  it.each([
    [
      'an E36312A, which has every mode',
      'EDU36311A',
      (reply) => reply.replace('EDU36311A', 'E36312A')
    ],
    [
      'a model that does not say that it lacks the mode',
      'E36312A',
      (reply) => reply.replace('E36312A', 'E36311A').replace(/^OFF\n/, '')
    ]
  ])('keeps off %s', async (_, model, alter) => {
    useFakeDeadlines()
    const { cable, applied, open } = attach('keysight', { model })
    cable.alter = alter
    const { message } = await afterDeadlines(powerUp(open))
    expect(message).toMatch(/did not say whether it is in a series.*was not switched on/)
    expect(applied).toEqual([])
  })

  it('is passed over on USB too, where the read has to be aborted', async () => {
    useFakeDeadlines()
    const { cable, applied } = attach('keysight', { model: 'EDU36311A' })
    const { wires, opener } = emulatedWires()
    wires.usb.plug(new UsbtmcEmulator(cable, { vendorId: 0x2a8d, productId: 1, serial: 'P1' }))
    const setup = { driver: 'keysight', link: { usb: 'P1' }, tryUnlistedModel: true }
    await afterDeadlines(powerUp(() => opener.supply(setup)))
    expect(applied).toEqual([[2, 3.3]])
  })

  it('is not left unasked of an E36311A', async () => {
    const { emulator, cable, open } = attach('keysight')
    cable.alter = (reply) => reply.replace('E36312A', 'E36311A')
    emulator.channel(2).timerVolts = 12
    await expect(powerUp(open)).rejects.toThrow(/list or a step/)
  })
})

it.each([
  ['rigol', 'DP832', 'DP831A'],
  ['keysight', 'E36312A', 'E36311A']
])('never sets the negative third output of a %s supply', async (driver, from, model) => {
  const { cable, emulator, open } = attach(driver)
  cable.alter = (reply) => reply.replace(from, model)
  await expect((await open()).configure(3, LOGIC)).rejects.toThrow(/negative voltage/)
  expect(emulator.channel(3).setVolts).toBe(0)
})

it('counts the three channels of a DP2031', async () => {
  const { cable, open } = attach('rigol')
  cable.alter = (reply) => reply.replace('DP832', 'DP2031')
  const supply = await open()
  expect(await supply.measure(3)).toMatchObject({ volts: 0 })
  await expect(supply.measure(4)).rejects.toThrow(/has 3 channels/)
})
