import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { wireBytes } from '@main/devices/outputs'
import { DisplayLinkEmulator } from '@main/simulator/outputs/displaylink/emulator'
import { buildPattern } from '@shared/patterns/patterns'
import { bundle } from '../support/bundle'
import { noiseFrame, recordingSink } from '../support/outputs'
import { MANNERS, obedientDevice } from '../support/usb-manners'
import { UDL_BYTES_FILE } from './cache'
import { bootGuest, ROOT } from './guest'
import { fetchKernel } from './kernel'
import { drawWithLinux, EDID, plugAndWait, SPEC } from './linux-drivers'
import { itDrivesTheAdapter, PANELBENCH } from './product'

const TIMING = SPEC.timings[0].timing

/** Linux's udl sends RGB565. */
const cutTo565 = (frame) => ({
  ...frame,
  rows: frame.rows.map((row) => row.map((byte, at) => byte & (at % 3 === 1 ? 0xfc : 0xf8)))
})

describe('DisplayLink in a Linux guest', () => {
  const sink = recordingSink(EDID)
  const device = new DisplayLinkEmulator(sink)
  let kernel
  let guest

  beforeAll(async () => {
    kernel = fetchKernel()
    guest = await bootGuest(kernel, ['udl'])
  })
  afterAll(() => guest?.close())

  it("Linux's udl sets a mode of the EDID, and the emulator decodes its frame exactly", async () => {
    await plugAndWait(guest, device, sink, 'udl')
    const noise = noiseFrame(SPEC.width, SPEC.height)
    await drawWithLinux(guest, sink, noise, cutTo565(noise))
    // The spec's timings include all of the EDID's. Linux ignores their sync polarity.
    const positive = { hSyncPositive: true, vSyncPositive: true }
    const modes = SPEC.timings.map(({ timing }) => ({ ...timing, ...positive }))
    expect(modes).toContainEqual(sink.video.timing)
    expect([...device.violations]).toEqual([])
  })

  it('we send at most a tenth of its bytes for checker:1, and half for ramp-h', async () => {
    const udlBytes = {}
    for (const [name, share] of Object.entries({ 'checker:1': 0.1, 'ramp-h': 0.5 })) {
      const frame = buildPattern(name, { ...SPEC, depthBits: 8 })
      udlBytes[name] = await drawWithLinux(guest, sink, frame, cutTo565(frame))
      const ours = (await wireBytes('displaylink', TIMING, frame)).length
      console.log(`${name}: ${ours} bytes, against ${udlBytes[name]} from Linux ${kernel.release}`)
      expect(ours).toBeLessThanOrEqual(share * udlBytes[name])
    }
    writeFileSync(UDL_BYTES_FILE, JSON.stringify(udlBytes))
  })

  it('panelbench devices names the udev rule to a user without permission', async () => {
    const { text } = await guest.run(`su nobody -c '${PANELBENCH} devices'`)
    expect(text).toContain(device.description.product)
    expect(text).toContain('70-panelbench.rules')
  })

  itDrivesTheAdapter(() => ({ guest, sink, device }), 'displaylink', 'udl')

  it('the usb package behaves as the emulated bus does', async () => {
    const obedient = obedientDevice(() => guest.port.unplug())
    const protocol = async () =>
      (await guest.run('cat /sys/bus/usb/devices/1-1:1.0/bInterfaceProtocol 2>/dev/null')).text
    guest.port.unplug()
    await expect.poll(protocol).toBe('')
    guest.port.plug(obedient)
    await expect.poll(protocol).toBe('02')
    const script = guest.share(
      'manners.cjs',
      await bundle(join(import.meta.dirname, 'manners.guest.ts'))
    )
    const { text } = await guest.run(`${process.execPath} ${script} ${ROOT}/out/main/usb.js`)
    expect(JSON.parse(text)).toEqual({ description: obedient.description, seen: MANNERS })
  })
})
