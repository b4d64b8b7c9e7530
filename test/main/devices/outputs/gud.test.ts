import { describe, expect, it } from 'vitest'
import { wireBytes } from '@main/devices/outputs'
import { wireFormat } from '@main/devices/outputs/output'
import { UsbStall } from '@main/simulator/usb/device'
import { withBox } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import {
  difference,
  emulatedOutput,
  frameOfBytes,
  noiseBytes,
  noiseFrame,
  timingOf
} from '../../../support/outputs'

const PIXEL = frameOfBytes(1, 1, Uint8Array.of(0xb6, 0x6d, 0xdb))

function recordRequests(device) {
  const requests = []
  const controlOut = device.controlOut.bind(device)
  device.controlOut = (setup, data) => {
    requests.push({ code: setup.request, data: Buffer.from(data) })
    controlOut(setup, data)
  }
  return requests
}

describe('the GUD driver', () => {
  it('starts in the order that Linux uses, with the state worked out by hand', async () => {
    const { output, device } = await emulatedOutput('gud')
    const requests = recordRequests(device)
    await output.setMode(timingOf(1280, 800))
    expect(requests.map(({ code }) => code)).toEqual([0x61, 0x63, 0x62, 0x64, 0x60, 0x60])
    // 71000; 1280, 1328, 1360, 1440; 800, 803, 809, 823; +hsync -vsync; RGB888; backlight 100.
    expect(requests[0].data.toString('hex')).toBe(
      '58150100' +
        '000530055005a005' +
        '2003230329033703' +
        '09000000' +
        '5000' +
        '0c006400000000000000'
    )
  })

  it.each([
    [[0x40, 0x80, 0x50], 'RGB888', 8, 'db6db6'],
    [[0x40, 0x80], 'XRGB8888', 8, 'db6db6ff'],
    [[0x30, 0x40], 'RGB565', 5, '7bb3']
  ])('takes the best of the formats %j, and says so', async (formats, format, depthBits, wire) => {
    const { output, bytesOf } = await emulatedOutput('gud', { traits: { formats } })
    await output.setMode(timingOf(1, 1))
    expect(output.capabilities).toMatchObject({ format, depthBits })
    expect((await bytesOf(() => output.show(PIXEL, 'pixel'))).toString('hex')).toBe(wire)
  })

  it('writes blue, green, red for --wire', async () => {
    expect([...(await wireBytes('gud', timingOf(1, 1), PIXEL))]).toEqual([0xdb, 0x6d, 0xb6])
  })

  it('splits 1920x1080 into whole rows that fit a buffer of 1 MiB, and compresses each', async () => {
    const traits = { maxBufferBytes: 2 ** 20 }
    const { output, device, bytesOf } = await emulatedOutput('gud', { traits })
    await output.setMode(timingOf(1920, 1080))
    const requests = recordRequests(device)
    const white = buildPattern('white', { width: 1920, height: 1080, depthBits: 8 })
    expect((await bytesOf(() => output.show(white, 'white'))).length).toBeLessThan(30_000)
    expect(requests.map(({ data }) => data.readUInt32LE(12))).toEqual([
      182, 182, 182, 182, 182, 170
    ])
  })

  it('sends noise as it is, and then only the rectangle that changed', async () => {
    const { output, device, sink, bytesOf } = await emulatedOutput('gud')
    const noise = noiseFrame(200, 100)
    await output.setMode(timingOf(200, 100))
    expect(await bytesOf(() => output.show(noise, 'noise'))).toHaveLength(60_000)
    const requests = recordRequests(device)
    const marked = withBox(noise, { x: 30, y: 40, width: 5, height: 6 }, [1, 2, 3])
    await output.show(marked, 'marked')
    const fields = requests.map(({ data }) => [0, 4, 8, 12, 16].map((at) => data.readUInt32LE(at)))
    expect(fields).toEqual([[30, 40, 5, 6, 90]])
    expect(difference(sink.video.frame, marked)).toBeUndefined()
  })

  it.each([true, false])(
    'reports a refused mode and keeps the old (status: %s)',
    async (statusOnSet) => {
      const traits = { statusOnSet, maxClockKHz: 100_000 }
      const { output, sink } = await emulatedOutput('gud', { traits })
      await output.setMode(timingOf(64, 64))
      await expect(
        output.setMode(timingOf(64, 64, { pixelClockKHz: 150_000 }))
      ).rejects.toMatchObject({
        fault: 'unsupported',
        message: expect.stringContaining('cannot drive this mode (invalid parameter)')
      })
      await output.setBacklight(40)
      expect(sink).toMatchObject({ backlightPercent: 40, video: { timing: timingOf(64, 64) } })
    }
  )

  it('reads an EDID of several blocks', async () => {
    const { output } = await emulatedOutput('gud', { edid: noiseBytes(384) })
    expect(await output.readEdid()).toEqual(noiseBytes(384))
  })

  it('refuses a device with too few colours, or one that is not GUD', async () => {
    await expect(emulatedOutput('gud', { traits: { formats: [0x01] } })).rejects.toThrow('RGB888')
    const prepare = (device) => (device.controlIn = () => new Uint8Array(30))
    await expect(emulatedOutput('gud', { prepare })).rejects.toThrow('Update its GUD firmware')
  })
})

describe('a device that takes whole frames only', () => {
  const traits = { fullUpdate: true }

  it('gets no buffer header, which a Pico refuses', async () => {
    const { output, sink, device } = await emulatedOutput('gud', { traits })
    const requests = recordRequests(device)
    await output.setMode(timingOf(8, 4))
    await output.show(noiseFrame(8, 4))
    expect(difference(sink.video.frame, noiseFrame(8, 4))).toBeUndefined()
    expect(requests.map(({ code }) => code)).not.toContain(0x60)
  })

  async function afterHalfAFrame(alwaysAwaitsFrame) {
    const bench = await emulatedOutput('gud', { traits: { ...traits, alwaysAwaitsFrame } })
    const { output, device, port } = bench
    await output.setMode(timingOf(8, 4))
    const { bulkOut } = device
    device.bulkOut = async (endpoint, data) => {
      device.bulkOut = bulkOut
      await bulkOut(endpoint, data.subarray(0, 48))
      throw new UsbStall()
    }
    await expect(output.show(noiseFrame(8, 4))).rejects.toMatchObject({ fault: 'protocol' })
    port.halted.clear()
    return bench
  }

  it('gets one after a failed transfer, so that the next frame starts at its first pixel', async () => {
    const { output, sink } = await afterHalfAFrame(false)
    await output.assertPresent()
    expect(difference(sink.video.frame, noiseFrame(8, 4))).toBeUndefined()
  })

  it('has to be replugged if it refuses that one', async () => {
    const { output, sink, usb, device } = await afterHalfAFrame(true)
    await expect(output.assertPresent()).rejects.toThrow('Unplug it')
    usb.unplug(device)
    usb.plug(device)
    await output.assertPresent()
    expect(difference(sink.video.frame, noiseFrame(8, 4))).toBeUndefined()
  })
})

it('warns of the mode in which a Raspberry Pi squeezes the codes, and not of its way out', async () => {
  const edid = new Uint8Array(256)
  edid.set([0x02, 0x03, 0x0a, 0x00, 0x65, 0x03, 0x0c, 0x00, 0x10, 0x00], 128)
  const { output, sink } = await emulatedOutput('gud', { edid })
  const porches = { hFront: 110, hSync: 40, hBack: 220, vFront: 5, vSync: 5, vBack: 20 }
  const blackAt = async (pixelClockKHz) => {
    const timing = timingOf(1280, 720, { ...porches, pixelClockKHz })
    await output.setMode(timing)
    return [sink.video.frame.rows[0][0], wireFormat(output, timing)]
  }
  expect(await blackAt(74_250)).toEqual([16, expect.stringMatching(/^RGB888.*16 to 235/)])
  expect(await blackAt(74_750)).toEqual([0, 'RGB888'])
})
