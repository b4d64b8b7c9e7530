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

const SUPPLIES = [
  { driver: 'rigol', model: 'DP832', port: 5555, vendorId: 0x1ab1, Emulator: RigolSupplyEmulator },
  {
    driver: 'keysight',
    model: 'E36312A',
    port: 5025,
    vendorId: 0x2a8d,
    Emulator: KeysightSupplyEmulator
  },
  {
    driver: 'siglent',
    model: 'SPD3303X',
    port: 5025,
    vendorId: 0x0483,
    Emulator: SiglentSupplyEmulator
  }
]
const LOGIC = { volts: 3.3, limitAmps: 1, protectVolts: 4 }

describe.each(SUPPLIES)('$model', ({ driver, model, port, vendorId, Emulator }) => {
  /** Each channel feeds 10 Ω. */
  async function open(link = { host: 'supply' }, as = driver) {
    const { lines, wires, opener } = emulatedWires()
    const applied = { 1: 0, 2: 0 }
    const load = { apply: (n, volts) => (applied[n] = volts), amps: (n) => applied[n] / 10 }
    const cable = new Cable(new Emulator(load))
    lines.plug(`supply:${port}`, cable)
    wires.usb.plug(new UsbtmcEmulator(cable, { vendorId, productId: 1, serial: 'P1' }))
    return { supply: await opener.supply({ driver: as, link, rails: {} }), applied, cable, lines }
  }

  it.each([{ host: 'supply' }, { usb: 'P1' }])(
    'powers two rails and reads them over %j',
    async (link) => {
      const { supply, applied } = await open(link)
      expect(supply.identity).toMatchObject({ model, serial: 'SIMULATED' })
      await supply.configure(1, LOGIC)
      await supply.configure(2, { volts: 7, limitAmps: 1, protectVolts: 9 })
      expect(applied).toEqual({ 1: 0, 2: 0 })
      await supply.setOutput(2, true)
      expect(applied).toEqual({ 1: 0, 2: 7 })
      await supply.setOutput(1, true)
      expect(await supply.measure(1)).toEqual({ volts: 3.3, amps: 0.33, limiting: false })
      await supply.setOutput(1, false)
      expect(applied).toEqual({ 1: 0, 2: 7 })
    }
  )

  it('sets the current limit before the voltage', async () => {
    const { supply, cable } = await open()
    await supply.configure(1, LOGIC)
    expect(cable.sent).toMatch(/CURR 1\.000[^]*VOLT 3\.300/)
  })

  it('says when the current limit holds the voltage down, on that channel alone', async () => {
    const { supply } = await open()
    await supply.configure(2, { ...LOGIC, limitAmps: 0.1 })
    await supply.setOutput(2, true)
    expect(await supply.measure(2)).toEqual({ volts: 1, amps: 0.1, limiting: true })
    expect((await supply.measure(1)).limiting).toBe(false)
  })

  it('rejects a setting beyond its rating, and then will not switch on', async () => {
    const { supply, applied } = await open()
    await expect(supply.configure(1, { ...LOGIC, limitAmps: 9 })).rejects.toThrow(/refused.*-222/)
    await expect(supply.setOutput(1, true)).rejects.toMatchObject({ fault: 'range' })
    await expect(supply.configure(4, LOGIC)).rejects.toMatchObject({ fault: 'unsupported' })
    expect(applied[1]).toBe(0)
  })

  it('will not switch on a channel that was never set, or was turned up since', async () => {
    const { supply, cable, applied } = await open()
    await expect(supply.setOutput(1, true)).rejects.toThrow(/no voltage and current limit set/)
    await supply.configure(1, LOGIC)
    cable.alter = (reply) => (Number(reply) === 3.3 ? '12.000\n' : reply)
    await expect(supply.setOutput(1, true)).rejects.toThrow(/12 V where 3.3 V was asked/)
    expect(applied[1]).toBe(0)
  })

  it('never takes a late voltage for a current', async () => {
    useFakeDeadlines()
    const { supply, cable } = await open()
    await supply.configure(1, LOGIC)
    await supply.setOutput(1, true)
    const release = cable.hold(() => true)
    expect(await afterDeadlines(supply.measure(1))).toMatchObject({ fault: 'timeout' })
    const later = supply.measure(1)
    await new Promise((resolve) => setImmediate(resolve))
    release()
    expect(await later).toEqual({ volts: 3.3, amps: 0.33, limiting: false })
  })

  it('still switches off when the supply has stopped answering', async () => {
    useFakeDeadlines()
    const { supply, cable, applied } = await open()
    await supply.configure(1, LOGIC)
    await supply.setOutput(1, true)
    cable.hold(() => true)
    await afterDeadlines(supply.measure(1))
    expect(await afterDeadlines(supply.setOutput(1, false))).toMatchObject({ fault: 'timeout' })
    expect(applied[1]).toBe(0)
  })

  it('refuses an overload code and a garbled number', async () => {
    const { supply, cable } = await open()
    for (const reply of ['9.9E37\n', '3.3x\n']) {
      cable.alter = (text) => (text.includes(model) ? text : reply)
      await expect(supply.measure(1)).rejects.toMatchObject({ fault: 'protocol' })
    }
  })

  it("sends another maker's instrument nothing but the question of who it is", async () => {
    const other = driver === 'rigol' ? 'siglent' : 'rigol'
    await expect(open({ host: 'supply', port }, other)).rejects.toThrow(
      `${model}, and the bench expects`
    )
  })

  it('reports an unplug', async () => {
    const { supply, lines } = await open()
    lines.unplug(`supply:${port}`)
    await expect(supply.measure(1)).rejects.toMatchObject({ fault: 'disconnected' })
  })
})
