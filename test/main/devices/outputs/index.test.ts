import { describe, expect, it } from 'vitest'
import { findOutputs, openOutput } from '@main/devices/outputs'
import { DisplayLinkEmulator } from '@main/simulator/outputs/displaylink/emulator'
import { GudEmulator } from '@main/simulator/outputs/gud/emulator'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'
import { BenchError } from '@shared/errors'
import { recordingSink, timingOf } from '../../../support/outputs'

const adapter = (serial) => new DisplayLinkEmulator(recordingSink(), serial)

function withInterfaces(device, change) {
  device.description.interfaces = change(device.description.interfaces[0])
  return device
}
const dock = () => withInterfaces(adapter('DOCK'), (open) => [{ ...open, protocol: 3 }])

function busWith(...devices) {
  const usb = new EmulatedUsbBus()
  for (const device of devices) usb.plug(device, { kernelDriver: true })
  return usb
}

describe('finding outputs', () => {
  it('lists each adapter, with the fix for any that cannot be used', async () => {
    const usb = busWith(adapter('A'), dock())
    usb.plug(new GudEmulator(recordingSink()), { denied: true })
    expect((await findOutputs({ usb })).outputs).toMatchObject([
      { driver: 'displaylink', device: 'A', problem: undefined },
      { device: 'DOCK', problem: expect.stringContaining('use it as a system display') },
      { driver: 'gud', problem: expect.stringContaining('may not be opened by this user') }
    ])
  })

  it('carries on without USB', async () => {
    const usb = { list: () => Promise.reject(new BenchError('absent', 'No USB.')) }
    const monitor = { id: '7', name: 'LVDS board', width: 1366, height: 768, primary: false }
    expect(await findOutputs({ usb, displays: { monitors: () => [monitor] } })).toEqual({
      outputs: [
        { driver: 'display', device: 'LVDS board 1366x768', model: 'LVDS board, 1366x768' }
      ],
      notes: ['No USB.']
    })
  })
})

describe('opening an adapter', () => {
  const open = (usb, device) => openOutput({ driver: 'displaylink', device }, { usb })

  it('takes the named one, or the only usable one', async () => {
    expect((await open(busWith(adapter('A'), adapter('B')), 'B')).identity.serial).toBe('B')
    expect((await open(busWith(dock(), adapter('A')))).identity.serial).toBe('A')
  })

  it('never guesses', async () => {
    await expect(open(busWith())).rejects.toThrow('No DisplayLink adapter is attached')
    await expect(open(busWith(adapter('A'), adapter('B')))).rejects.toThrow('(A, B)')
    await expect(open(busWith(adapter('A')), 'B')).rejects.toThrow('adapter B is not attached')
    await expect(open(busWith(dock()))).rejects.toThrow('protocol is closed')
  })

  it('switches one that starts as a disk', async () => {
    const disk = (open) => [{ ...open, configuration: 2, classCode: 8, subclass: 6 }, open]
    const usb = new EmulatedUsbBus()
    const port = usb.plug(withInterfaces(adapter('A'), disk), { kernelDriver: true })
    await open(usb)
    expect(port.configuration).toBe(1)
  })
})

describe('choosing a monitor', () => {
  const size = { width: 1280, height: 800, refreshHz: 60, depthBits: 8 }
  const main = { ...size, id: '1', name: 'Laptop', primary: true }
  const second = { ...size, id: '2', name: 'Board', primary: false }
  const open = (monitors, device) =>
    openOutput({ driver: 'display', device }, { displays: { monitors: () => monitors } })

  it('covers the main one only when asked to', async () => {
    expect((await open([main, second])).identity.model).toBe('Board')
    expect((await open([main, second], '1')).identity.model).toBe('Laptop')
    await expect(open([main])).rejects.toThrow('No second monitor')
  })

  it('finds a saved monitor after Windows has restarted and changed its id', async () => {
    const displays = { monitors: () => [main, second] }
    const { outputs } = await findOutputs({ usb: busWith(), displays })
    const restarted = [
      { ...second, id: '2779098405' },
      { ...main, id: '2528732444' }
    ]
    expect((await open(restarted, outputs[0].device)).identity.model).toBe('Laptop')
    expect((await open(restarted, outputs[1].device)).identity.model).toBe('Board')
    // An earlier Panelbench saved the system's id.
    expect((await open(restarted, '2')).identity.model).toBe('Board')
  })

  it("accepts the panel's size where scaling hides the exact one, and no size further off", async () => {
    const sizes = { least: { width: 1279, height: 799 }, most: { width: 1282, height: 801 } }
    const frames = []
    const window = { load: async (_, frame) => frames.push(frame), present: async () => undefined }
    const monitors = () => [{ ...second, width: 1282, sizes }]
    const displays = { monitors, open: async () => window }
    const output = await openOutput({ driver: 'display' }, { displays })
    await output.setMode(timingOf(1280, 800))
    expect(frames).toMatchObject([{ width: 1280, height: 800 }])
    await expect(output.setMode(timingOf(1284, 800))).rejects.toThrow('scaling to 100 %')
  })

  it('refuses another size or refresh rate', async () => {
    const output = await open([second])
    await expect(output.setMode(timingOf(1366, 768))).rejects.toThrow('is at 1280x800')
    const fast = timingOf(1280, 800, { pixelClockKHz: 142_000 })
    await expect(output.setMode(fast)).rejects.toThrow('runs at 60 Hz, and the mode needs 120 Hz')
  })

  it('says that it needs the desktop app', async () => {
    await expect(openOutput({ driver: 'display' }, {})).rejects.toThrow('desktop app')
  })
})
