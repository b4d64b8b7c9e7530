// Colorimetry Research CR-100, CR-250 and CR-300: the Remote Communication manual, version 1.36.
import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { Dialog } from '../transports/dialog'
import { Line } from '../transports/line'
import { decimal } from '../transports/numbers'
import { serial8N1 } from '../transports/wire'
import { agrees, lightFromXyz, overRange, TOO_DARK, withWarnings } from './light'
import type { MeterDriver } from './meter'

const COMMAND_GAP_MS = 50
const QUERY_TIMEOUT_MS = 3000
const MEASURE_TIMEOUT_MS = 75_000
const TOO_DIM = [-304, -305]
const TOO_BRIGHT = -306
const WARNINGS = new Map([
  [100, 'The light is too dim for the meter to synchronise with.'],
  [101, 'The meter cannot synchronise with a constant light.'],
  [102, 'The meter found nothing to synchronise with.'],
  [103, "The light is too dim for the meter's sync to be reliable."]
])

export const cr100: MeterDriver = {
  title: 'Colorimetry Research CR-100, CR-250 or CR-300',
  serial: serial8N1(115_200),
  options: ['syncHz'],

  async open({ setup, clock, openPort }) {
    const line = new Line(await openPort(), 'Colorimetry Research meter')
    async function send(command: string): Promise<void> {
      await clock.sleep(COMMAND_GAP_MS)
      await line.send(`${command}\n`)
    }
    const dialog = new Dialog(line, {
      ask: () => send('RC Model'),
      answer: /OK:0:RC Model:([ -~]+)\r?\n/,
      timeoutMs: QUERY_TIMEOUT_MS
    })

    /** A reply repeats the name of its command: some settings without their "SM". */
    async function ask(
      command: string,
      timeoutMs = QUERY_TIMEOUT_MS,
      expectedErrors: number[] = []
    ) {
      await send(command)
      const text = await line.readLine(timeoutMs)
      const [, outcome, digits, name, value = ''] =
        /^(OK|ER):(-?\d+):([^:]+):(.*)$/.exec(text) ?? []
      const code = Number(digits)
      if (outcome === 'ER' && !expectedErrors.includes(code))
        throw new BenchError(
          'protocol',
          `${line.subject} answered ${command} with the error ${code} (${value}). Check that the light is steady, and the bench's sync rate.`
        )
      const named = command.startsWith('SM ') ? name && command.includes(name) : name === command
      if (!named || (outcome === 'OK' && code < 0)) throw line.garbled(command, text)
      return { code, value }
    }
    const query = async (command: string) => (await dialog.exchange(() => ask(command))).value

    async function numbers(command: string, count: number): Promise<number[]> {
      const { value } = await ask(command)
      const values = value.split(',').map(decimal)
      if (values.length !== count || values.some(Number.isNaN)) throw line.garbled(command, value)
      return values
    }

    async function fetchLight(): Promise<Light> {
      const [X = NaN, Y = NaN, Z = NaN] = await numbers('RM XYZ', 3)
      const [luminance = NaN] = await numbers('RM Y', 1)
      const [x = NaN, y = NaN] = await numbers('RM xy', 2)
      if (!agrees([X, Y, Z], luminance, x, y)) throw line.garbled('RM XYZ', `${X},${Y},${Z}`)
      return lightFromXyz([X, Y, Z])
    }

    const [, model = ''] = await dialog.identify()
    // The manual covers all of the maker's meters, so none is refused.
    const listing = /^CR-(100|250|300)/.test(model) ? {} : { untested: true }
    const identity = {
      model,
      serial: await query('RC ID'),
      firmware: await query('RC Firmware'),
      ...listing
    }
    await query('SM ExposureMode 0') // automatic
    await query('SM ExposureX 1') // no averaging, which could outlast the deadline
    await query(`SM SyncMode ${setup.syncHz ? 2 : 0}`) // by hand, or none
    if (setup.syncHz) await query(`SM SyncFreq ${setup.syncHz}`)

    return {
      identity,
      typed: false,
      zero: () => Promise.resolve(),
      read: () =>
        dialog.exchange(async () => {
          const { code } = await ask('M', MEASURE_TIMEOUT_MS, [...TOO_DIM, TOO_BRIGHT])
          if (code === TOO_BRIGHT) throw overRange(line.subject)
          if (code < 0) return TOO_DARK
          const codes = new Set([code, ...(await numbers('RM Warnings', 1))].filter(Boolean))
          const warnings = [...codes].map((n) => WARNINGS.get(n) ?? `The meter gave warning ${n}.`)
          return withWarnings(await fetchLight(), warnings)
        }),
      close: () => line.close()
    }
  }
}
