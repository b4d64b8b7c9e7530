import { parseNumber } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'
import { parseDuration, parseHeading, parseQuantity, parseUnit } from './units'
import type { Unit } from './units'

/** What a file says of itself outside its table. */
export interface Settings {
  startS?: number
  intervalS?: number
  length?: number
  source?: string
  timeUnit?: Unit
  valueUnit?: Unit
  /** The height of one division of the screen. */
  division?: number
}

const KEYS = {
  interval:
    /^(x|t|time)?inc(rement)?$|^sampl(e|ing)(interval|period)$|^(delta[tx]|dt|timestep|(time)?interval)$/,
  // A rate whose prefix stands in its label is left alone, since only its value's unit is read.
  rate: /^sampl(e|ing)(rate|frequency)(hz|sas|ss)?$/,
  start: /^(start|starttime|t0|x0|xorigin|xorg|xstart|xzero)$/,
  length: /^(recordlength|points|samples)$/,
  source: /^source$/,
  timeUnit: /^(horizontal|x|time)units?$/,
  valueUnit: /^(vertical|y)?units?$/,
  division: /^verticalscale$/
}
/** Above a single column nothing tells the separator, so a row of settings is still one cell. */
const AFTER_KEY = /(?:[=:]|(?<=[\p{L})])[,;\t])(.*)/u
const RATE_PREFIXES: Record<string, number> = { k: 1e3, m: 1e6, g: 1e9 }

/** A key's value is after its `=` or `:`, or in the cell to its right, or in the cell below. */
function valuesFor(rows: string[][], key: RegExp): { text: string; unit?: Unit }[] {
  return rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const [label = '', inline] = cell.split(AFTER_KEY)
      const { name, unit } = parseHeading(label.trim())
      const plain = name.toLowerCase().replace(/[^a-z0-9]/g, '')
      if (!key.test(plain)) return []
      const places = [inline, cells[column + 1], rows[row + 1]?.[column]]
      // A value may be given for a named channel, as in "CH1:0.5".
      return places.flatMap((text) =>
        text?.trim() ? [{ text: text.replace(/^\w+:/, '').trim(), unit }] : []
      )
    })
  )
}

export function readSettings(rows: string[][], mark: DecimalMark): Settings {
  const first = <T>(key: RegExp, read: (text: string, unit?: Unit) => T | undefined) =>
    valuesFor(rows, key)
      .map(({ text, unit }) => read(text, unit))
      .find((value) => value !== undefined)
  const seconds = (text: string, stated?: Unit) => parseDuration(text, mark, stated)
  const period = (text: string) => {
    const { value, suffix } = parseQuantity(text, mark)
    return value ? 1 / (value * (RATE_PREFIXES[suffix.charAt(0).toLowerCase()] ?? 1)) : undefined
  }
  return {
    startS: first(KEYS.start, seconds),
    intervalS: first(KEYS.interval, seconds) ?? first(KEYS.rate, period),
    length: first(KEYS.length, (text) => parseNumber(text, mark)),
    source: first(KEYS.source, (text) => text),
    timeUnit: first(KEYS.timeUnit, parseUnit),
    valueUnit: first(KEYS.valueUnit, (text) =>
      parseUnit(text)?.base === 's' ? undefined : parseUnit(text)
    ),
    division: first(KEYS.division, (text) => parseQuantity(text, mark).value)
  }
}
