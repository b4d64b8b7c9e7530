// Konica Minolta CA-410, with the probe connected directly: the maker's communication commands.
import type { MeterSetup } from '@shared/benches/schema'
import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { Dialog } from '../transports/dialog'
import { Line } from '../transports/line'
import { decimal } from '../transports/numbers'
import { agrees, lightFromXyz, overRange, TOO_DARK, UNKNOWN_CAUSE, withWarnings } from './light'
import type { MeterDriver } from './meter'

const QUERY_TIMEOUT_MS = 3000
const MEASURE_TIMEOUT_MS = 30_000
const NO_VALUE = -99_999_999
const IDENTITY = /OK\d\d,(CA-\d{3}),[^,\r]*,([^,\r]*),([^,\r]*),([^,\r]*),[^\r]*\r/

/** The number after OK is a sum of these. */
const TEMPERATURE_MOVED = 2
const UNDER_RANGE = 4
const WARNINGS: [flag: number, text: string][] = [
  [1, "The meter's calibration channel was made with another probe."],
  [TEMPERATURE_MOVED, "The meter's temperature has moved since it was zeroed."],
  [8, 'The meter found no period in the light to synchronise with.'],
  [64, "The meter's battery is low."]
]
const KNOWN_FLAGS = WARNINGS.reduce((sum, [flag]) => sum | flag, UNDER_RANGE)

const ERRORS: Record<string, string> = {
  ER10: 'it has not been zeroed, or does not know the command. Open the bench again',
  ER20: 'it waits for an external sync signal. Open the bench again',
  ER21: 'light leaked in while it was zeroing. Shade the probe and try again',
  ER91: 'its calibration date is not set. Set it in the maker’s software'
}

interface Reply {
  flags: number
  fields: string[]
}

function parseReply(line: Line, command: string, text: string): Reply {
  const [code = '', ...fields] = text.split(',')
  if (/^OK\d\d$/.test(code)) return { flags: Number(code.slice(2)), fields }
  if (code === 'ER22') throw overRange(line.subject)
  if (!/^ER\d\d$/.test(code)) throw line.garbled(command, text)
  const cause = ERRORS[code] ?? UNKNOWN_CAUSE
  throw new BenchError('protocol', `${line.subject} answered ${command} with ${code}: ${cause}.`)
}

/** The fields are probe, display mode, x, y, Lv, temperature change, flicker, X, Y, Z. */
function parseLight({ flags, fields }: Reply): Light | undefined {
  if (fields.length !== 10 || fields[1] !== '0') return undefined
  const [x = NaN, y = NaN, luminance = NaN] = fields.slice(2, 5).map(decimal)
  const [X = NaN, Y = NaN, Z = NaN] = fields.slice(7).map(decimal)
  const warnings = WARNINGS.filter(([flag]) => flags & flag).map(([, text]) => text)
  if (flags & ~KNOWN_FLAGS) warnings.push(`The meter gave the warning code OK${flags}.`)
  if (flags & UNDER_RANGE)
    return withWarnings({ ...TOO_DARK, luminanceCdM2: Y > 0 ? Y : 0 }, warnings)
  if ([X, Y, Z].includes(NO_VALUE) || !agrees([X, Y, Z], luminance, x, y)) return undefined
  return withWarnings(lightFromXyz([X, Y, Z]), warnings)
}

const settings = ({ syncHz, calibrationChannel = 0 }: MeterSetup): string[] => [
  'LUS,1', // cd/m²: the unit survives power-off, and replies do not name it
  'MMS,1', // colour only, since flicker takes up to 75 s
  'MDS,0', // x, y, Lv
  'FSC,3', // automatic speed
  `MCH,${calibrationChannel}`,
  syncHz ? `SCS,4,${syncHz.toFixed(2)}` : 'SCS,3' // internal or universal sync
]

export const ca410: MeterDriver = {
  title: 'Konica Minolta CA-410',
  serial: { baudRate: 38_400, dataBits: 7, parity: 'even', stopBits: 2, rtscts: true },
  options: ['syncHz', 'calibrationChannel'],
  usbIds: { '132b:210d': 'Konica Minolta CA-410' },
  underRangeCdM2: 0.1,

  async open({ setup, admit, openPort }) {
    const line = new Line(await openPort(), 'CA-410')
    const dialog = new Dialog(line, {
      ask: () => line.send('IDO,0,1\r'),
      answer: IDENTITY,
      timeoutMs: QUERY_TIMEOUT_MS
    })
    const ask = <T>(command: string, timeoutMs: number, parse: (reply: Reply) => T | undefined) =>
      dialog.exchange(async () => {
        await line.send(`${command}\r`)
        const text = await line.readLine(timeoutMs)
        const value = parse(parseReply(line, command, text))
        if (value === undefined) throw line.garbled(command, text)
        return value
      })
    const command = (text: string, timeoutMs = QUERY_TIMEOUT_MS) =>
      ask(text, timeoutMs, ({ fields }) => (fields.length ? undefined : true))
    const measure = () =>
      ask('MES,2', MEASURE_TIMEOUT_MS, (reply) => {
        const light = parseLight(reply)
        return light && { light, flags: reply.flags }
      })
    const zero = async () => void (await command('ZRC', MEASURE_TIMEOUT_MS))

    const [, product = '', probe = '', firmware, serial] = await dialog.identify()
    const listing = admit(product, product === 'CA-410')
    for (const setting of settings(setup)) await command(setting)
    await ask('STR,6', QUERY_TIMEOUT_MS, ({ fields }) => (fields[0] === '1' ? true : undefined))

    return {
      identity: { model: `${product} ${probe.trim()}`, serial, firmware, ...listing },
      typed: false,
      zero,
      async read() {
        const { light, flags } = await measure()
        if (!(flags & TEMPERATURE_MOVED)) return light
        // The probe has its own shutter, so a fresh zero needs no one's help.
        await zero()
        return (await measure()).light
      },
      close: () => line.close()
    }
  }
}
