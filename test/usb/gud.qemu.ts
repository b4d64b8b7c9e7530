import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { GudEmulator } from '@main/simulator/outputs/gud/emulator'
import { buildPattern } from '@shared/patterns/patterns'
import { noiseFrame, recordingSink } from '../support/outputs'
import { bootGuest } from './guest'
import { buildGud, fetchKernel } from './kernel'
import { drawWithLinux, EDID, plugAndWait, SPEC } from './linux-drivers'
import { itDrivesTheAdapter } from './product'

describe('GUD in a Linux guest', () => {
  const sink = recordingSink(EDID)
  const device = new GudEmulator(sink, { formats: [0x80], maxBufferBytes: 4 * 2 ** 20 })
  let guest

  beforeAll(async () => {
    const kernel = fetchKernel()
    kernel.modules.set('gud', buildGud(kernel))
    guest = await bootGuest(kernel, ['gud'])
  })
  afterAll(() => guest?.close())

  it("Linux's gud sets a mode of the EDID, and the emulator decodes raw and LZ4 frames exactly", async () => {
    await plugAndWait(guest, device, sink, 'gud')
    const rawBytes = SPEC.width * SPEC.height * 4
    await drawWithLinux(guest, sink, noiseFrame(SPEC.width, SPEC.height))
    expect(await drawWithLinux(guest, sink, buildPattern('bars', SPEC))).toBeLessThan(rawBytes / 10)
    expect(SPEC.timings.map(({ timing }) => timing)).toContainEqual(sink.video.timing)
    expect([...device.violations]).toEqual([])
  })

  itDrivesTheAdapter(() => ({ guest, sink, device }), 'gud', 'gud')
})
