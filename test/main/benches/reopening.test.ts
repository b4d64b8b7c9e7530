import { expect, it } from 'vitest'
import { Ca410Emulator } from '@main/simulator/meters/ca410'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { Cable, instantClock } from '../../support/instruments'
import { d65 } from '../devices/meters/support'
import { bench } from './support'

it('zeroes and reads the same meter after a replug, and refuses another', async () => {
  const { open, lines } = bench()
  const { meter } = await open()
  await meter.read()
  lines.unplug('COM3')
  for (const cause of [/Check its cable/, /Nothing is on COM3/])
    await expect(meter.read()).rejects.toMatchObject({
      fault: 'disconnected',
      message: expect.stringMatching(cause)
    })

  const cable = new Cable(new Ca410Emulator({ xyz: () => d65(90) }, instantClock()))
  cable.alter = (reply) => reply.replace('SIMULATED', '80005086')
  lines.plug('COM3', cable)
  await expect(meter.read()).rejects.toThrow(/Another instrument is in its place/)
  cable.alter = (reply) => reply
  expect((await meter.read()).luminanceCdM2).toBe(90)
})

it('still switches the panel off when the connection to the supply has dropped', async () => {
  const { open, lines } = bench(
    {},
    { supply: { driver: 'rigol', link: { host: 'supply' }, rails: { vdd: 1 } } }
  )
  const applied = []
  const emulator = new RigolSupplyEmulator({ apply: (_, volts) => applied.push(volts) })
  lines.plug('supply:5555', emulator)
  const { supply } = await open()
  await supply.configure(1, { volts: 3.3, limitAmps: 1, protectVolts: 4 })
  await supply.setOutput(1, true)
  lines.unplug('supply:5555')
  lines.plug('supply:5555', emulator)
  await supply.setOutput(1, false)
  expect(applied).toEqual([3.3, 0])
})
