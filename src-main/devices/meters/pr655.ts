// Photo Research PR-655 and PR-670: the remote mode of the User Manual.
import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { CD_M2_PER_FOOT_LAMBERT } from '@shared/units'
import { Dialog } from '../transports/dialog'
import { Line } from '../transports/line'
import { decimal } from '../transports/numbers'
import { serial8N1 } from '../transports/wire'
import { isColor, overRange, TOO_DARK, UNKNOWN_CAUSE } from './light'
import type { MeterDriver } from './meter'

const CHARACTER_GAP_MS = 10
const COMMAND_GAP_MS = 50
const LEAVE_REMOTE_MS = 500
const QUERY_TIMEOUT_MS = 10_000
/** The longest exposure, and as long again for its dark reading. */
const MEASURE_TIMEOUT_MS = 70_000
/** cd/m², the 2° observer of 1931, and no averaging, which could outlast the deadline. */
const SETTINGS = ['SU1', 'SO2', 'SN1']
const OVERLOAD = -2
const WEAK_SIGNAL = -8
const NO_SYNC = 'it cannot synchronise with the light. Set its sync to None'
const ERRORS = new Map([
  [-1, 'the light is not steady. Let the panel settle, and set the backlight to full duty'],
  [-3, NO_SYNC],
  [-9, NO_SYNC],
  [-10, NO_SYNC]
])

interface Reply {
  status: number
  fields: string[]
  text: string
}

/** The fields are the quantity (0 for luminance, in either unit), its value, x and y. */
function parseLight(line: Line, { status, fields, text }: Reply, scale: number): Light {
  if (status === WEAK_SIGNAL) return TOO_DARK
  if (status === OVERLOAD) throw overRange(line.subject)
  if (status !== 0) {
    const cause = ERRORS.get(status) ?? UNKNOWN_CAUSE
    throw new BenchError('protocol', `${line.subject} gave the error ${status}: ${cause}.`)
  }
  const [quantity = NaN, value = NaN, x = NaN, y = NaN] = fields.map(decimal)
  if (fields.length !== 4 || Number.isNaN(quantity + value + x + y)) throw line.garbled('M1', text)
  if (quantity !== 0)
    throw new BenchError(
      'unsupported',
      `${line.subject} is not measuring luminance. Fit its lens, and select that lens in its set-up.`
    )
  if (value <= 0) return TOO_DARK
  return { luminanceCdM2: value * scale, ...(isColor(x, y) && { x, y }) }
}

export const pr655: MeterDriver = {
  title: 'Photo Research PR-655 or PR-670',
  serial: serial8N1(9600),

  async open({ clock, admit, openPort }) {
    const line = new Line(await openPort(), 'Photo Research meter')
    /** The meter loses characters that come together. */
    async function type(text: string): Promise<void> {
      await clock.sleep(COMMAND_GAP_MS)
      for (const character of text) {
        await line.send(character)
        await clock.sleep(CHARACTER_GAP_MS)
      }
    }
    const dialog = new Dialog(line, {
      ask: () => type('D111\r'),
      answer: /0+,(PR-\d{3,4}\w*)\s*\n/,
      timeoutMs: QUERY_TIMEOUT_MS
    })
    async function ask(command: string, timeoutMs = QUERY_TIMEOUT_MS): Promise<Reply> {
      await type(`${command}\r`)
      const text = (await line.readLine(timeoutMs)).trim()
      const [status = '', ...fields] = text.split(',')
      if (!/^[+-]?\d+$/.test(status)) throw line.garbled(command, text)
      return { status: Number(status), fields, text }
    }

    // A meter that is already in remote mode would not answer PHOTO.
    await type('Q')
    await clock.sleep(LEAVE_REMOTE_MS)
    await type('PHOTO')
    await line.readMatch(/REMOTE MODE/, QUERY_TIMEOUT_MS)
    const [, model = ''] = await dialog.identify()
    // The whole PR-600 series has one remote mode, so none of it is refused.
    const listing = /^PR-6(?!55|70)/.test(model)
      ? { untested: true }
      : admit(model, model.startsWith('PR-6'))
    const [serial] = (await dialog.exchange(() => ask('D110'))).fields
    for (const setting of SETTINGS) {
      const { status } = await dialog.exchange(() => ask(setting))
      if (status !== 0)
        throw new BenchError(
          'protocol',
          `${line.subject} refused the setting ${setting} with the error ${status}. Switch it off and on, and try again.`
        )
    }
    // No reading names its unit or observer, so the meter's set-up has the last word.
    const scale = await dialog.exchange(async () => {
      const { text } = await ask('D602')
      if (/,\s*10 deg/i.test(text))
        throw new BenchError(
          'unsupported',
          `${line.subject} stays on the 10° observer, and datasheets give x and y for the 2°. Choose 2° in the meter's set-up.`
        )
      if (!/,\s*2 deg/i.test(text)) throw line.garbled('D602', text)
      return /,\s*English/i.test(text) ? CD_M2_PER_FOOT_LAMBERT : 1
    })

    return {
      identity: { model, serial, ...listing },
      typed: false,
      // It takes a dark reading with each measurement.
      zero: () => Promise.resolve(),
      read: () =>
        dialog.exchange(async () => {
          const reply = await ask('M1', MEASURE_TIMEOUT_MS)
          const light = parseLight(line, reply, scale)
          // There is no checksum, so the same result is fetched once more.
          if (reply.status === 0 && (await ask('D1')).text !== reply.text)
            throw line.garbled('M1', reply.text)
          return light
        }),
      async close() {
        // Gives the meter's keys back to its user, unless it has been unplugged.
        await line.send('Q').catch(() => undefined)
        await line.close()
      }
    }
  }
}
