// Klein K-10 and K-10A. The maker's manual is not public; the facts are from ArgyllCMS 2.3.1.
import { meanBy } from 'es-toolkit'
import { BenchError } from '@shared/errors'
import type { Xyz } from '../../analysis/color'
import { Dialog } from '../transports/dialog'
import { Line } from '../transports/line'
import { serial8N1 } from '../transports/wire'
import { lightFromXyz, overRange } from './light'
import type { MeterDriver } from './meter'

const TIMEOUT_MS = 3000
/** The two characters of the echo, and the three of the status. */
const FRAMING_BYTES = 5
const RANGE_ATTEMPTS = 4
const GOOD = '0'
const OVER_RANGE = 'w'
const CHANGING_RANGE = 'uv'
/** One reading takes an eighth of a second, and dim ones are noisy. */
const AVERAGES: [belowCdM2: number, count: number][] = [
  [0.2, 20],
  [2, 10],
  [20, 4]
]
const BLACK_LEVEL = "its black level is off. Calibrate it with the maker's software"
const ERRORS: Record<string, string> = {
  L: 'its aiming lights are on. Switch them off',
  u: 'it cannot settle on a range. Check that the light is steady',
  v: 'it cannot settle on a range. Check that the light is steady',
  b: BLACK_LEVEL,
  s: BLACK_LEVEL,
  t: BLACK_LEVEL
}

/** A sign bit and 15 bits of magnitude, then a signed exponent. */
export function decodeNumber(bytes: Buffer, offset: number): number {
  const word = bytes.readUInt16BE(offset)
  return (word & 0x8000 ? -1 : 1) * (word & 0x7fff) * 2 ** (bytes.readInt8(offset + 2) - 16)
}

export const k10: MeterDriver = {
  title: 'Klein K-10 or K-10A',
  serial: serial8N1(9600),

  async open({ admit, openPort }) {
    const line = new Line(await openPort(), 'K-10')
    const dialog = new Dialog(line, {
      ask: () => line.send('P0\r'),
      answer: /P0(KV?-\d[ -~]{3,4}?)([ -~]{9})<.>/,
      timeoutMs: TIMEOUT_MS
    })

    /** The body may hold any byte, so a reply is read by its length: echo, body, `<status>`. */
    const ask = (command: string, bodyBytes: number) =>
      dialog.exchange(async () => {
        await line.send(`${command}\r`)
        const reply = await line.readBytes(bodyBytes + FRAMING_BYTES, TIMEOUT_MS)
        const text = reply.toString('latin1')
        const [, status] = /<(.)>$/.exec(text) ?? []
        if (!status || !text.startsWith(command)) throw line.garbled(command, text)
        return { status, body: reply.subarray(2, -3) }
      })

    async function measure(attempt = 1): Promise<Xyz> {
      const { status, body } = await ask('N5', 10)
      if (status === GOOD)
        return [decodeNumber(body, 0), decodeNumber(body, 3), decodeNumber(body, 6)]
      if (status === OVER_RANGE) throw overRange(line.subject)
      if (CHANGING_RANGE.includes(status) && attempt < RANGE_ATTEMPTS) return measure(attempt + 1)
      const cause = ERRORS[status] ?? 'it has a fault. Unplug it and plug it in again'
      throw new BenchError('protocol', `${line.subject} gave the status "${status}": ${cause}.`)
    }

    const [, model = '', serial = ''] = await dialog.identify()
    const listing = admit(model.trim(), /^KV?-10/.test(model))
    const firmware = (await ask('P2', 8)).body.toString('latin1').trim()
    await ask('J8', 0) // automatic range

    return {
      identity: { model: model.trim(), serial: serial.trim(), firmware, ...listing },
      typed: false,
      // Its black calibration needs a cap and writes to flash, so that is left to its owner.
      zero: () => Promise.resolve(),
      async read() {
        // The operator may have used the aiming lights. This command's status means nothing.
        await ask('L0', 0)
        const first = await measure()
        const [, count = 1] = AVERAGES.find(([belowCdM2]) => first[1] < belowCdM2) ?? []
        const all = [first]
        while (all.length < count) all.push(await measure())
        const mean = (axis: 0 | 1 | 2) => meanBy(all, (xyz) => xyz[axis])
        return lightFromXyz([mean(0), mean(1), mean(2)])
      },
      close: () => line.close()
    }
  }
}
