import { range } from 'es-toolkit'
import type { Place } from '@shared/spec/schema'
import type { Line } from '../sheet'
import { ruledRow } from './ruled-row'

export interface PrintedPin {
  pin: number
  /** Set for a pin such as "1A", whose `pin` comes after the plain numbers. */
  label?: string
  /** Its number could not be read, and is the one after the row above. */
  isCounted?: boolean
  signal: string
  description: string
  place: Place
}

export interface PinTable {
  pins: PrintedPin[]
  header: Line
  /** The lines just above it, which say whose connector it is. */
  caption: string
}

const LONGEST_SILENCE = 30
const LONGEST_TABLE = 300
const LONGEST_JUMP = 4
const CAPTION_LINES = 3
const HEADER = /\b(pin|no\b|terminal).*(symbol|signal|name|description|function|assign)/i
const PIN_NUMBERS = /^\d{1,2}(?: ?(?:--?|[~,/]) ?\d{1,2})*$|^\d{1,2}[A-D]$/
/** What a font with no Unicode map makes of one or two digits. */
const UNREADABLE_NUMBER = /^[\p{M}\p{Co}\ufffd]{1,2}$/u
/** A cell that may stand before the signal's: its direction, or a name for a group of pins. */
const NO_SIGNAL = /^(i|o|p|i\/o|in|out|input|output|-+|lvds|(lvds )?(signal|clock))$/i
const SIGNAL_RUN = /^([a-z_]+)\[?(\d{1,2}) ?[-~:] ?(?:\1)?(\d{1,2})\]?$/i

/** "31-33" is three pins, and "31, 33" two. */
const numbersIn = (cell: string): number[] =>
  cell.split(/[,/]/).flatMap((part) => {
    const [from = 0, to = from] = part.match(/\d+/g)?.map(Number) ?? []
    return range(from, Math.max(from, to) + 1)
  })

/** "DB0-DB15" beside sixteen pins names each of them. */
function signalAt(signal: string, index: number, count: number): string {
  const [, stem, from, to] = SIGNAL_RUN.exec(signal) ?? []
  const span = Number(to) - Number(from)
  return Math.abs(span) + 1 === count ? `${stem}${Number(from) + index * Math.sign(span)}` : signal
}

/** The pins in one row: one, a run such as "31-33", or one from each of two tables side by side. */
function pinsIn(texts: string[], place: Place): PrintedPin[] {
  const starts = texts.flatMap((text, index) =>
    PIN_NUMBERS.test(text) && /[a-z]|^-$/i.test(texts[index + 1] ?? '') ? [index] : []
  )
  if (starts[0] !== 0) return []
  return starts.flatMap((start, order) => {
    const [printed = '', ...cells] = texts.slice(start, starts[order + 1])
    const isDash = cells[0] === '-' && !/^\S+$/.test(cells[1] ?? '')
    const at = isDash ? 0 : cells.findIndex((text) => !NO_SIGNAL.test(text))
    const [signal = '', ...rest] = cells.slice(Math.max(at, 0))
    const description = rest.find((text) => text.length > 3 && !NO_SIGNAL.test(text)) ?? ''
    const numbers = numbersIn(printed)
    return numbers.map((pin, index) => ({
      pin,
      ...(/[A-D]$/.test(printed) && { label: printed }),
      signal: signalAt(signal, index, numbers.length),
      description,
      place
    }))
  })
}

/** With rules, a row holds the cells that it shares with others, and all lines of its own. */
function ruledTexts(lines: Line[], index: number): string[] | undefined {
  const cells = lines[index]?.cells ?? []
  const [number] = cells
  const row = number ? ruledRow(lines, index, number) : []
  const start = row.findIndex(({ box }) => box.left === number?.box?.left)
  const own = row[start]
  if (!own || own.texts.length > 1 || row.length - start < 2) return undefined
  return row.slice(start).map(({ text, box }) => {
    const isShared = box.bottom - box.top > own.box.bottom - own.box.top + 2
    const level = cells.filter((cell) => cell.box?.left === box.left)
    return isShared && level.length > 0 ? level.map((cell) => cell.text).join(' ') : text
  })
}

function textsAt(lines: Line[], index: number): string[] {
  const cells = lines[index]?.cells ?? []
  if (!PIN_NUMBERS.test(cells[0]?.text ?? '')) return []
  // A number that is set lower or higher than its signal comes out on a line of its own.
  const near = [lines[index - 1], lines[index + 1]].filter(
    (other) => other && !PIN_NUMBERS.test(other.cells[0]?.text ?? '') && !HEADER.test(other.text)
  )
  // One that is level with the middle of two lines has the first of them.
  const beside =
    near.find((other) => (other?.cells.length ?? 0) > 1) ?? (near.length > 1 ? near[0] : undefined)
  const all = cells.length === 1 ? [...cells, ...(beside?.cells ?? [])] : cells
  return ruledTexts(lines, index) ?? all.map(({ text }) => text)
}

function countedPins({ cells, place }: Line, pin: number): PrintedPin[] {
  const [number = '', ...rest] = cells.map(({ text }) => text)
  if (!UNREADABLE_NUMBER.test(number) || rest.length < 2) return []
  return pinsIn([`${pin}`, ...rest], place).map((found) => ({ ...found, isCounted: true }))
}

function pinsBelow(lines: Line[]): PrintedPin[] {
  const pins = new Map<number, PrintedPin>()
  const lettered: PrintedPin[] = []
  let [last, silence] = [0, 0]
  for (const [index, line] of lines.entries()) {
    const found = [...pinsIn(textsAt(lines, index), line.place), ...countedPins(line, last + 1)]
    const number = found[0]?.pin ?? 0
    const isLettered = found[0]?.label !== undefined
    if ((number === 1 && last > 1 && !isLettered) || silence++ > (last ? LONGEST_SILENCE : 4)) break
    if (isLettered && Math.abs(number - last) <= LONGEST_JUMP) lettered.push(...found)
    if (isLettered || number <= last || number > last + LONGEST_JUMP || pins.has(number)) continue
    for (const pin of found) if (!pins.has(pin.pin)) pins.set(pin.pin, pin)
    for (last = number; pins.has(last + 1);) last++
    silence = 0
  }
  const plain = [...pins.values()].sort((a, b) => a.pin - b.pin)
  const end = plain.at(-1)?.pin ?? 0
  return [...plain, ...lettered.map((pin, index) => ({ ...pin, pin: end + index + 1 }))]
}

/** "Pin" and "No." are often set above and below the line of the other headings. */
function isHeader({ cells, text }: Line, above: Line | undefined): boolean {
  const numbers = /^((pin|terminal) ?)+$/i.test(above?.text ?? '') ? 'pin ' : ''
  return cells.length > 1 && HEADER.test(numbers + text)
}

export function pinTables(lines: Line[]): PinTable[] {
  return lines.flatMap((header, index) => {
    if (!isHeader(header, lines[index - 1])) return []
    const above = lines.slice(Math.max(0, index - CAPTION_LINES), index)
    const pins = pinsBelow(lines.slice(index + 1, index + LONGEST_TABLE))
    return [{ header, pins, caption: above.map(({ text }) => text).join(' ') }]
  })
}
