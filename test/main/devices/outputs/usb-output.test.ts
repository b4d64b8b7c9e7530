import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { openOutput } from '@main/devices/outputs'
import { DisplayLinkEmulator } from '@main/simulator/outputs/displaylink/emulator'
import {
  difference,
  emulatedOutput,
  noiseFrame,
  recordingSink,
  timingOf
} from '../../../support/outputs'

const TIMING = timingOf(300, 20)
const [FIRST, SECOND] = [noiseFrame(300, 20, 1), noiseFrame(300, 20, 2)]
const patiently = () => new AbortController().signal

async function showing(driver) {
  const rig = await emulatedOutput(driver, { plug: { kernelDriver: true } })
  await rig.output.setMode(TIMING)
  await rig.output.show(FIRST, 'first')
  return rig
}

describe.each(['displaylink', 'gud'])('a %s output', (driver) => {
  it('notices an unplug though the picture has not changed', async () => {
    const { output, usb, device } = await showing(driver)
    await output.assertPresent()
    usb.unplug(device)
    await expect(output.assertPresent()).rejects.toMatchObject({ fault: 'disconnected' })
    await expect(output.show(FIRST, 'first')).rejects.toMatchObject({ fault: 'disconnected' })
  })

  it('notices an unplug that was over before anyone looked', async () => {
    const { output, usb, device } = await showing(driver)
    usb.unplug(device)
    usb.plug(device)
    await expect(output.assertPresent()).rejects.toMatchObject({ fault: 'disconnected' })
  })

  it('waits for the replug, then restores the mode and the picture', async () => {
    const { output, usb, device, sink } = await showing(driver)
    usb.unplug(device)
    await expect(output.show(SECOND, 'second')).rejects.toThrow('Plug it in again')
    expect(sink.video).toBeUndefined()
    const back = output.reconnect(patiently())
    setTimeout(() => usb.plug(device, { kernelDriver: true }), 20)
    await back
    expect(sink.video.timing).toEqual(TIMING)
    expect(difference(sink.video.frame, SECOND)).toBeUndefined()
  })

  it('redraws everything after a transfer that timed out half-way', async () => {
    const { output, device, sink } = await showing(driver)
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const { bulkOut } = device
    device.bulkOut = (endpoint, data) => {
      bulkOut(endpoint, data.subarray(0, 5120))
      return new Promise(() => undefined)
    }
    const failed = expect(output.show(SECOND, 'second')).rejects.toMatchObject({ fault: 'timeout' })
    await vi.advanceTimersByTimeAsync(10_000)
    await failed
    device.bulkOut = bulkOut
    await output.show(SECOND, 'second')
    expect(difference(sink.video.frame, SECOND)).toBeUndefined()
  })

  it('takes calls that overlap in the order made', async () => {
    const { output, sink } = await showing(driver)
    await Promise.all([output.show(SECOND, 'a'), output.show(FIRST, 'b'), output.show(SECOND, 'c')])
    expect(difference(sink.video.frame, SECOND)).toBeUndefined()
  })

  it('keeps the video off until the next mode, which brings the latest picture', async () => {
    const { output, sink } = await showing(driver)
    await output.stopVideo()
    await output.show(SECOND, 'second')
    expect(sink.video).toBeUndefined()
    await output.setMode(TIMING)
    expect(difference(sink.video.frame, SECOND)).toBeUndefined()
  })

  it('sends no video after a replug if it was stopped meanwhile', async () => {
    const { output, sink, usb, device } = await showing(driver)
    usb.unplug(device)
    await expect(output.stopVideo()).rejects.toMatchObject({ fault: 'disconnected' })
    usb.plug(device)
    await output.reconnect(patiently())
    expect(sink.video).toBeUndefined()
  })

  it('stops the video and hands the device back on closing', async () => {
    const { output, sink, port } = await showing(driver)
    expect(port.holders.get(0)).not.toBe('kernel')
    await output.close()
    await output.close()
    expect([sink.video, port.holders.get(0)]).toEqual([undefined, 'kernel'])
  })

  it('can leave the picture up, and the next to close hands the device back', async () => {
    const { output, sink, port, usb } = await showing(driver)
    output.leavePicture()
    await output.close()
    expect(difference(sink.video.frame, FIRST)).toBeUndefined()
    expect(port.holders.size).toBe(0)
    await (await openOutput({ driver }, { usb })).close()
    expect(port.holders.get(0)).toBe('kernel')
  })

  it('refuses a picture of another size, and a second user', async () => {
    const { output, usb } = await showing(driver)
    await expect(output.show(noiseFrame(20, 300), 'x')).rejects.toThrow('the mode is 300x20')
    await expect(openOutput({ driver }, { usb })).rejects.toMatchObject({ fault: 'busy' })
  })

  it('gives no EDID where no panel answers', async () => {
    expect(await (await showing(driver)).output.readEdid()).toBeUndefined()
  })
})

it('restores the backlight after a replug', async () => {
  const { output, usb, device, sink } = await showing('gud')
  await output.setBacklight(35)
  usb.unplug(device)
  sink.backlightPercent = undefined
  usb.plug(device)
  await output.reconnect(patiently())
  expect(sink.backlightPercent).toBe(35)
})

it('does not take another adapter for the one that was unplugged', async () => {
  const { output, usb, device } = await showing('displaylink')
  const other = recordingSink()
  usb.unplug(device)
  usb.plug(new DisplayLinkEmulator(other, 'ANOTHER'))
  await expect(output.reconnect(AbortSignal.timeout(500))).rejects.toThrow(/abort/i)
  expect(other.video).toBeUndefined()
})
