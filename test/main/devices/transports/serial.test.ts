import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { InstrumentOpener } from '@main/benches/instruments'
import { systemWires } from '@main/benches/wires'
import { openSerial, serialOpenError } from '@main/devices/transports/serial'
import { serial8N1 } from '@main/devices/transports/wire'
import { Cable, instantClock } from '../../../support/instruments'
import { hasProgram } from '../../../support/needs'
import { servePty } from '../../../support/pty'
import { tempDir } from '../../../support/temp'
import { d65, EMULATORS } from '../meters/support'

describe.skipIf(!hasProgram('socat'))('over a real pseudo-terminal', () => {
  async function attach(driver) {
    const port = join(tempDir(), 'tty')
    const emulator = new EMULATORS[driver].Emulator({ xyz: () => d65(250) }, instantClock())
    // A pseudo-terminal joins writes, so each byte is handed on by itself, as a UART would.
    const cable = new Cable({
      async receive(bytes, send) {
        for (const byte of bytes) await emulator.receive(Buffer.of(byte), send)
      }
    })
    const unplug = await servePty(cable, port)
    onTestFinished(unplug)
    const opener = new InstrumentOpener({ ...systemWires(), clock: instantClock() })
    // Linux lets a pseudo-terminal have neither parity nor seven bits.
    const open = () => opener.meter({ driver, port, framing: '8N1' })
    return { open, unplug, cable }
  }

  it.each(['ca410', 'bm7', 'k10', 'pr655', 'cr100'])(
    '%s reads, closes and opens again',
    async (driver) => {
      const { open } = await attach(driver)
      for (let round = 0; round < 2; round++) {
        const meter = await open()
        const light = await meter.read()
        await meter.close()
        expect(light.luminanceCdM2).toBeCloseTo(250, 1)
        expect(light.x).toBeCloseTo(0.3127, 3)
      }
    }
  )

  it('says that the port is in use', async () => {
    const { open } = await attach('k10')
    const meter = await open()
    await expect(open()).rejects.toMatchObject({ fault: 'busy' })
    await meter.close()
  })

  it('reports an unplug during a reading', async () => {
    const { open, unplug, cable } = await attach('ca410')
    const meter = await open()
    await meter.zero()
    cable.silent = true
    const reading = meter.read().catch((error) => error)
    await unplug()
    expect(await reading).toMatchObject({ fault: 'disconnected' })
    await meter.close()
  })
})

it('names a port that is not there, and leaves alone a file that is no port', async () => {
  const path = join(tempDir(), 'notes.txt')
  await expect(openSerial(path, serial8N1(9600))).rejects.toMatchObject({ fault: 'absent' })
  writeFileSync(path, 'kept')
  await expect(openSerial(path, serial8N1(9600))).rejects.toMatchObject({ fault: 'unsupported' })
})

it.each([
  ['Opening COM3: Access denied', 'busy'],
  ['Opening COM9: File not found', 'absent'],
  ['Error: Resource busy, cannot open /dev/tty.usbmodem1', 'busy'],
  ['Error: Permission denied, cannot open /dev/ttyACM0', 'permission']
])('tells the cause of "%s"', (words, fault) => {
  expect(serialOpenError('the port', new Error(words)).fault).toBe(fault)
})
