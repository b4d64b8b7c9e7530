import { isEqual, range, uniq } from 'es-toolkit'
import type { Connector } from '@shared/spec/schema'
import { describePlace, joinText } from '../sheet'
import type { Cell, Line } from '../sheet'
import type { Fact } from './fact'

type Pin = Connector['pins'][number]

const FEWEST_PINS = 10
const LONGEST_SILENCE = 30
const LONGEST_TABLE = 300
const LONGEST_JUMP = 4
const HEADER = /\b(pin|no\b|terminal).*(symbol|signal|name|description|function)/i
const PIN_NUMBERS = /^(\d{1,2})(?: ?(--?|[~,]) ?(\d{1,2}))?$/

/** The first that fits a signal's name is its role. */
const ROLES: [Pin['role'], RegExp][] = [
  ['none', /^\(?n\.?\/?c\b\.?\)?$|reserv|^-$|no conn/i],
  ['ground', /gnd|vss|ground/i],
  ['edid', /edid|ddc/i],
  ['control', /pwm|_en\b|enable|hpd|bist|test|sel|dim|stby|reset|on.?off/i],
  ['power', /v_?(dd|cc|led|bl|in|lcd|g[hl]|com)|pwr|power/i],
  ['link', /rx|lane|aux|ml\d|clk|[+-]$|^[rgb]\d($|[-~])|sync|^den?$|in\d|(\d|in|_c)[-_]?[np]$/i]
]

/** The two ends of bare LEDs, whatever their signals are called. */
const LED_END = /anode|cathode|^v?led(_?[-+]|[-_]?[ak])\d?$/i
/** The first that fits a power pin is its rail. Analogue, gate and I/O supplies have none in a draft. */
const RAILS: [rail: string | undefined, RegExp][] = [
  ['vled', /led|bl/i],
  [undefined, /avdd|vdda|iov(cc|dd)|vddio|v_?(g[hl]|com)/i],
  ['vdd5', /v(dd|cc)_?5v?$/i],
  ['vdd', /./]
]

function roleOf(signal: string, description: string): Pin['role'] {
  if (LED_END.test(signal) || LED_END.test(description)) return 'lamp'
  return ROLES.find(([, name]) => name.test(signal))?.[0] ?? 'control'
}

function toPin(pin: number, signal: string, description: string): Pin {
  const role = roleOf(signal, description)
  const rail = role === 'power' ? RAILS.find(([, name]) => name.test(signal))?.[0] : undefined
  return {
    pin,
    signal: signal.slice(0, 120),
    role,
    ...(rail && { rail }),
    ...(description && { description: description.slice(0, 200) })
  }
}

/** "31-33" is three pins, and "31, 33" two. */
function numbersIn(cell: string): number[] {
  const [, first, joint, last = first] = PIN_NUMBERS.exec(cell) ?? []
  const [from, to] = [Number(first), Math.max(Number(first), Number(last))]
  return joint === ',' ? [from, to] : range(from, to + 1)
}

/** The pins on one line: one, a run such as "31-33", or one from each of two tables side by side. */
function pinsOn(cells: Cell[]): Pin[] {
  const texts = cells.map(({ text }) => text)
  const starts = texts.flatMap((text, index) =>
    PIN_NUMBERS.test(text) && /[a-z]/i.test(texts[index + 1] ?? '') ? [index] : []
  )
  if (starts[0] !== 0) return []
  return starts.flatMap((start, order) => {
    const [numbers = '', signal = '', ...rest] = texts.slice(start, starts[order + 1])
    const description = rest.find((text) => text.length > 3) ?? ''
    return numbersIn(numbers).map((pin) => toPin(pin, signal, description))
  })
}

function pinsBelow(lines: Line[]): Pin[] {
  const pins = new Map<number, Pin>()
  let [last, silence] = [0, 0]
  for (const [index, line] of lines.entries()) {
    // A number that is set lower or higher than its signal comes out on a line of its own.
    const beside = [lines[index - 1], lines[index + 1]].find(
      (other) =>
        other &&
        other.cells.length > 1 &&
        !PIN_NUMBERS.test(other.cells[0]?.text ?? '') &&
        !HEADER.test(other.text)
    )
    const found = pinsOn(
      line.cells.length === 1 ? [...line.cells, ...(beside?.cells ?? [])] : line.cells
    )
    const number = found[0]?.pin ?? 0
    if ((number === 1 && last > 1) || silence++ > (last ? LONGEST_SILENCE : 4)) break
    if (number <= last || number > last + LONGEST_JUMP || pins.has(number)) continue
    for (const pin of found) if (!pins.has(pin.pin)) pins.set(pin.pin, pin)
    for (last = number; pins.has(last + 1);) last++
    silence = 0
  }
  return [...pins.values()].sort((a, b) => a.pin - b.pin)
}

interface PinTable {
  pins: Pin[]
  header: Line
}

function pinTables(lines: Line[]): PinTable[] {
  return lines.flatMap((header, index) =>
    header.cells.length > 1 && HEADER.test(header.text)
      ? [{ header, pins: pinsBelow(lines.slice(index + 1, index + LONGEST_TABLE)) }]
      : []
  )
}

function describeLost(pins: Pin[]): string | undefined {
  const lost = range(1, pins.at(-1)?.pin ?? 1).filter(
    (number) => !pins.some(({ pin }) => pin === number)
  )
  return lost.length > 0 ? `Pins ${lost.join(', ')} could not be read.` : undefined
}

/** A backlight, a touch panel or half of the link may have a connector of its own. */
function describeOthers(tables: PinTable[], taken: Pin[] = []): string | undefined {
  const others = tables.filter(
    ({ pins, header }) =>
      pins.length > 1 &&
      pins[0]?.pin === 1 &&
      !isEqual(pins, taken) &&
      // Other numbered lists have a "No." and a "Description" too.
      (/\bpin|terminal/i.test(header.text) || pins.some(({ role }) => role === 'ground'))
  )
  const named = uniq(
    others.map(({ pins, header }) => `${pins.length} pins on ${describePlace(header.place)}`)
  )
  return named.length > 0 ? `Pin tables that were not imported: ${named.join(', ')}.` : undefined
}

/** The first long table of pins, which is the signal connector's. */
export function readPinout(lines: Line[]): Fact<Pin[]> {
  const tables = pinTables(lines)
  const { pins, header } =
    tables.find(
      ({ pins }) => pins.length >= FEWEST_PINS && pins.some(({ role }) => role === 'ground')
    ) ?? {}
  const own = pins ? describeLost(pins) : 'No signal connector was found. Runs do not need one.'
  const doubt = joinText([own, describeOthers(tables, pins)]) || undefined
  return { value: pins, place: header?.place, doubt }
}
