// Topcon BM-7A and BM-7AC in "BM-7A mode": the instruction manuals, sections 4.2.1 and 4.3.
import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { CD_M2_PER_FOOT_LAMBERT } from '@shared/units'
import { Dialog } from '../transports/dialog'
import { Line } from '../transports/line'
import { decimal } from '../transports/numbers'
import { agrees, lightFromXyz, overRange, TOO_DARK, UNKNOWN_CAUSE, withWarnings } from './light'
import type { MeterDriver } from './meter'

const QUERY_TIMEOUT_MS = 3000
const MEASURE_TIMEOUT_MS = 30_000
const ZERO_TIMEOUT_MS = 120_000
const READING_LINES = 21
/** Where a reading has each field, counting from 0. Luminance, X, Y, Z, x and y start at `light`. */
const LINE = { level: 0, response: 1, unit: 6, factor: 8, areaGroup: 9, light: 11 }
const LEVEL = { normal: 'D0', under: 'D1', over: 'D2' }
const UNITS = new Map([
  ['UC', 1],
  ['UF', CD_M2_PER_FOOT_LAMBERT]
])
const ERRORS: Record<string, string> = {
  NO: 'it does not know the command. Set its communication format to BM-7A mode',
  E003: 'its field selector is between two stops. Turn it until it clicks',
  E004: 'it has not been zeroed. Open the bench again',
  E005: 'its factory calibration is due. Send it for calibration',
  E013: 'zeroing failed. Cap the lens and try again'
}

function warningsIn(lines: string[]): string[] {
  const [factor, areaGroup] = [lines[LINE.factor], lines[LINE.areaGroup]]
  return [
    factor !== 'K0' && `The meter applies its own correction factor ${factor}.`,
    areaGroup !== 'FG0' && `The meter applies its own area correction ${areaGroup}.`,
    lines[LINE.response] !== 'TS' &&
      "The meter's response is FAST, so a pulsed light may read unsteadily."
  ].filter((warning) => warning !== false)
}

function parseLight(line: Line, lines: string[]): Light | undefined {
  const level = lines[LINE.level]
  const scale = UNITS.get(lines[LINE.unit] ?? '')
  if (lines.length !== READING_LINES || !scale) return undefined
  if (level === LEVEL.over) throw overRange(line.subject)
  const [luminance = NaN, X = NaN, Y = NaN, Z = NaN, x = NaN, y = NaN] = lines
    .slice(LINE.light)
    .map(decimal)
  const warnings = warningsIn(lines)
  if (level === LEVEL.under)
    return withWarnings({ ...TOO_DARK, luminanceCdM2: Y > 0 ? Y * scale : 0 }, warnings)
  if (level !== LEVEL.normal || !agrees([X, Y, Z], luminance, x, y)) return undefined
  return withWarnings(lightFromXyz([X * scale, Y * scale, Z * scale]), warnings)
}

export const bm7: MeterDriver = {
  title: 'Topcon BM-7A or BM-7AC',
  serial: { baudRate: 38_400, dataBits: 7, parity: 'odd', stopBits: 1, rtscts: false },

  async open({ admit, openPort }) {
    const line = new Line(await openPort(), 'BM-7')
    const dialog = new Dialog(line, {
      ask: () => line.send('WHO\r\n'),
      answer: /(BM-\d\w*) *\r\nEND\r\n/,
      timeoutMs: QUERY_TIMEOUT_MS
    })

    async function readLine(command: string, timeoutMs: number): Promise<string> {
      const text = (await line.readLine(timeoutMs)).trim()
      if (!/^(NO|E\d{3})$/.test(text)) return text
      const cause = ERRORS[text] ?? UNKNOWN_CAUSE
      throw new BenchError(
        'protocol',
        `${line.subject} answered ${command} with ${text}: ${cause}.`
      )
    }
    async function accepted(command: string): Promise<void> {
      await line.send(`${command}\r\n`)
      const text = await readLine(command, QUERY_TIMEOUT_MS)
      if (text !== 'OK') throw line.garbled(command, text)
    }
    const ask = <T>(
      command: string,
      timeoutMs: number,
      parse: (lines: string[]) => T | undefined
    ) =>
      dialog.exchange(async () => {
        await accepted(command)
        const lines: string[] = []
        while (lines.length <= READING_LINES) {
          const text = await readLine(command, timeoutMs)
          if (text === 'END') break
          lines.push(text)
        }
        const value = parse(lines)
        if (value === undefined) throw line.garbled(command, lines.join(' '))
        return value
      })

    const [, model = ''] = await dialog.identify()
    const listing = admit(model, model.startsWith('BM-7'))
    const serial = await ask('SRL', QUERY_TIMEOUT_MS, ([text]) => text)
    const firmware = await ask('VER', QUERY_TIMEOUT_MS, ([text]) => text)
    // With a range set by hand, "under range" could mean any luminance.
    await dialog.exchange(() => accepted('MA'))
    // The slow response smooths a pulsed backlight.
    await dialog.exchange(() => accepted('TS'))

    return {
      identity: { model, serial, firmware, ...listing },
      typed: false,
      zero: () =>
        dialog.exchange(async () => {
          await accepted('CA')
          await readLine('CA', ZERO_TIMEOUT_MS)
        }),
      read: () => ask('ST', MEASURE_TIMEOUT_MS, (lines) => parseLight(line, lines)),
      close: () => line.close()
    }
  }
}
