import { describe, expect, it } from 'vitest'
import { wireBytes } from '@main/devices/outputs'
import { modeObstacle, wireTiming } from '@main/devices/outputs/output'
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

const FULL_HD = { width: 1920, height: 1080, depthBits: 8 }
const hex = (bytes) => Buffer.from(bytes).toString('hex')

describe('the DisplayLink stream', () => {
  it('sets 1280x800 with the register values worked out by hand', async () => {
    const white = buildPattern('white', { width: 1280, height: 800, depthBits: 8 })
    const stream = hex(await wireBytes('displaylink', timingOf(1280, 800), white))
    const writes = stream.match(/^(af20....)+/)[0].match(/.{8}/g)
    const registers = Object.fromEntries(writes.map((each) => [each.slice(4, 6), each.slice(6)]))
    const from = (first, count) =>
      Array.from({ length: count }, (_, index) => registers[hex([first + index])]).join('')
    expect([writes[0], writes.at(-1)]).toEqual(['af20ff00', 'af20ffff'])
    expect(from(0x00, 25)).toBe('01' + '94432db49f26ba611912fffed82a0500d30fffcaffff0320')
    expect(from(0x1b, 2)).toBe('7837')
    // The planes lie at 0 and at 2 x 1280 x 800 = 0x1f4000.
    expect([from(0x1f, 1), from(0x20, 3), from(0x26, 3)]).toEqual(['00', '000000', '1f4000'])
  })

  it('splits B6 6D DB into B37B and CB, and ends with a flush', async () => {
    const pixel = frameOfBytes(1, 1, Uint8Array.of(0xb6, 0x6d, 0xdb))
    const stream = hex(await wireBytes('displaylink', timingOf(1, 1), pixel))
    expect(stream).toMatch(/af690000000101b37b.*af610000020101cb.*afa0$/)
  })

  it.each(['white', 'gray:77', 'ramp-h', 'ramp-v', 'bars', 'checker:1', 'crosstalk-b'])(
    'holds %s in at most 200 kB',
    async (name) => {
      const bytes = await wireBytes(
        'displaylink',
        timingOf(1920, 1080),
        buildPattern(name, FULL_HD)
      )
      expect(bytes.length).toBeLessThanOrEqual(200_000)
    }
  )

  it('finds repeated rows in a picture that does not share them', async () => {
    const { rows } = buildPattern('checker:1', FULL_HD)
    const copy = { ...FULL_HD, rows: rows.map((row) => row.slice()) }
    expect((await wireBytes('displaylink', timingOf(1920, 1080), copy)).length).toBeLessThan(
      200_000
    )
  })

  it('is refused for a mode that the chip cannot make', async () => {
    const timing = timingOf(1920, 1080, { pixelClockKHz: 288_000 })
    await expect(
      wireBytes('displaylink', timing, buildPattern('red', FULL_HD))
    ).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('reaches 165 MHz, and the mode needs 288 MHz')
    })
  })
})

describe('the DisplayLink driver', () => {
  it('draws noise that spans many transfers, at an odd width', async () => {
    const { output, sink, device } = await emulatedOutput('displaylink')
    await output.setMode(timingOf(1366, 768))
    await output.show(noiseFrame(1366, 768), 'noise')
    expect(difference(sink.video.frame, noiseFrame(1366, 768))).toBeUndefined()
    expect(device.violations.size).toBe(0)
  })

  it('sends only the rows and columns that changed', async () => {
    const { output, bytesOf } = await emulatedOutput('displaylink')
    const noise = noiseFrame(640, 480)
    await output.setMode(timingOf(640, 480))
    await output.show(noise, 'noise')
    const marked = withBox(noise, { x: 300, y: 200, width: 10, height: 10 }, [1, 2, 3])
    // Each of ten rows takes a run in each plane, of 9 and 8 bytes; then a flush.
    expect(await bytesOf(() => output.show(marked, 'marked'))).toHaveLength(10 * 17 + 2)
    expect(hex(await bytesOf(() => output.show(marked, 'marked')))).toBe('afa0')
  })

  it('flips between preloaded frames in under 64 bytes, also after a replug', async () => {
    const { output, sink, usb, device, bytesOf } = await emulatedOutput('displaylink')
    const pair = [buildPattern('black', FULL_HD), buildPattern('white', FULL_HD)]
    await output.setMode(timingOf(1920, 1080))
    await output.preload(...pair)
    const flipEachWay = async () => {
      for (const index of [1, 0]) {
        expect((await bytesOf(() => output.flip(index))).length).toBeLessThan(64)
        expect(difference(sink.video.frame, pair[index])).toBeUndefined()
      }
    }
    await flipEachWay()
    usb.unplug(device)
    await expect(output.flip(1)).rejects.toThrow('unplugged')
    usb.plug(device)
    await output.flip(0)
    await flipEachWay()
  })

  it('declares its limits, and the clock that it really sends', async () => {
    const { output, sink } = await emulatedOutput('displaylink')
    expect(modeObstacle(output, timingOf(2048, 1152))).toBeUndefined()
    expect(modeObstacle(output, timingOf(2048, 1200))).toContain('2360000 pixels')
    await expect(output.setMode(timingOf(2560, 720))).rejects.toMatchObject({
      fault: 'unsupported'
    })
    await expect(output.setBacklight(50)).rejects.toMatchObject({ fault: 'unsupported' })
    const timing = timingOf(64, 64, { pixelClockKHz: 69_303 })
    await output.setMode(timing)
    expect(sink.video.timing.pixelClockKHz).toBe(69_305)
    expect(wireTiming(output, timing)).toEqual(sink.video.timing)
  })

  it.each([
    ['in its configuration', '0902000001010080fa' + '0c5f01000a00020400001400', 1280 * 1024],
    ['nowhere', '', 2_080_000]
  ])('copes with an adapter that states its limit %s', async (_, configuration, maxPixels) => {
    const prepare = (device) => {
      device.controlIn = ({ value }) => {
        if (value !== 0x0200) throw new UsbStall()
        return Buffer.from(configuration, 'hex')
      }
    }
    const { output } = await emulatedOutput('displaylink', { prepare })
    expect(output.capabilities.maxPixels).toBe(maxPixels)
  })

  it.each([
    [0, 128],
    [1, 256],
    [3, 256]
  ])('reads an EDID with %i extensions as %i bytes', async (extensions, length) => {
    const edid = noiseBytes(128 * (1 + extensions)).fill(extensions, 126, 127)
    const { output } = await emulatedOutput('displaylink', { edid })
    expect(await output.readEdid()).toEqual(edid.slice(0, length))
  })

  it('does not return an EDID that broke off', async () => {
    const { output, device } = await emulatedOutput('displaylink')
    device.controlIn = ({ value }) => Uint8Array.of(value >> 8 < 40 ? 0 : 1, 0xff)
    await expect(output.readEdid()).rejects.toThrow('EDID at byte 40')
  })
})
