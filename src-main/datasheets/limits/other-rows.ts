import { uniq } from 'es-toolkit'
import { BOUNDS, isBounded, withoutDust } from '@shared/spec/limits'
import type { Method } from '@shared/spec/method'
import type { Limit } from '@shared/spec/schema'
import { inEnglish } from '../headers'
import { joinText } from '../sheet'
import { numbersOf, readValues } from '../values'
import type { Entry } from './candidate'
import { isBacklight } from './rail-rows'
import { dimensionOf } from './units'

const LONGEST_TITLE = 100
/** A share of a rail, or a distance from it: "0.7 VDD", "0.8 x IOVCC", "VDD + 0.3". */
const FORMULA = /^(-?[\d.]+)?[*x×]?([a-z][a-z_\d]*)(?:[*x×]([\d.]+))?([-+][\d.]+)?v?$/

/** The typical voltage of the rail that a symbol in lower case names. */
export type VoltsOf = (symbol: string) => number | undefined

/** A row's name as printed, with no word twice: a shared cell's text is often its own too. */
export function titleOf({ row }: Entry): string {
  const text = joinText([row.group, row.label]).replace(/\ufffd|(\w)\1{3,}/g, '')
  const words = uniq((/[a-z]{3}/.test(text) ? inEnglish(text) : text).split(' '))
  const title = words.filter((word) => !/^-*$/.test(word)).join(' ')
  return title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title
}

function workedOut(cell: string, voltsOf: VoltsOf): string {
  const [, before, symbol = '', after, offset = 0] =
    FORMULA.exec(cell.toLowerCase().replace(/[\s()]/g, '')) ?? []
  const volts = voltsOf(symbol)
  if (volts === undefined) return cell
  return `${withoutDust(Number(before ?? after ?? 1) * volts + Number(offset))}`
}

function unitOf({ row, unit }: Entry): string {
  if (dimensionOf(unit) === 'celsius') return '°C'
  const printed = readValues(row).unit || row.unit || unit
  return printed
    .replace(/[[\]()]|^-+$/g, '')
    .replace(/^volts?$/i, 'V')
    .replace(/^watts?$/i, 'W')
    .trim()
}

const typed = (instruction: string): Method => ({ kind: 'typed', instruction })
const untestable = (reason: string): Method => ({ kind: 'untestable', reason })

/** The first word of the row's id, and how it is held to its limits. */
function useOf(entry: Entry, limit: Pick<Limit, 'min' | 'max' | 'unit'>): [string, Method] {
  const { section, name } = entry
  const dimension = dimensionOf(entry.unit)
  const isSize = /^(mm|k?g)$/.test(limit.unit)
  const subject =
    section.topic === 'optical' ? 'optical' : isBacklight(entry) ? 'backlight' : 'signal'
  const group = isSize ? 'dimension' : subject
  if (/\blife|mtbf/.test(name))
    return [group, untestable('A life of thousands of hours cannot be tested on a bench.')]
  if (!isBounded(limit))
    return [group, untestable('The datasheet gives only a typical value, which is no limit.')]
  if (section.topic === 'ratings' || /storage|shock|vibrat/.test(name))
    return ['rating', { kind: 'rating' }]
  if (isSize) return [group, typed('Measure it on the module, as the outline drawing shows it.')]
  if (group === 'optical')
    return [group, typed("Measure it as the notes to the datasheet's optical table say.")]
  const isLevel = dimension === 'volt' && !/lamp|start/.test(name)
  if (isLevel) return [group, typed("Measure it at the panel's connector, with the panel running.")]
  const isOfSource = dimension === 'second' || dimension === 'hertz' || section.topic === 'timing'
  const reason = isOfSource
    ? "It binds the source's signals, and the bench does not measure it."
    : 'The bench has no method for it. Make it a typed limit if you can measure it.'
  return [group, untestable(reason)]
}

export type OtherRow = { group: string; limit: Omit<Limit, 'section'> } | { reason: string }

/** Makes a limit of a row that the vocabulary does not know, or says why it cannot. */
export function readOtherRow(entry: Entry, voltsOf: VoltsOf): OtherRow {
  const { row } = entry
  const cells = BOUNDS.map((bound) => [bound, row.values[bound] ?? ''] as const)
  const values = Object.fromEntries(cells.map(([bound, cell]) => [bound, workedOut(cell, voltsOf)]))
  const { range, doubts } = readValues({ values })
  const [title, unit, numbers] = [titleOf(entry), unitOf(entry), numbersOf(range)]
  const isLost = cells.some(([bound, cell]) => /\d/.test(cell) && range[bound] === undefined)
  const isRange = numbers.length > cells.filter(([, cell]) => /\d/.test(cell)).length
  const [doubt] = [...row.doubts, ...doubts]
  if (doubt) return { reason: doubt }
  if (numbers.length === 0 || (isLost && !isRange)) return { reason: 'A value could not be read.' }
  if (entry.columns > 0) return { reason: 'It stands under a further set of columns.' }
  if (row.place.fromPicture) return { reason: 'It stands in a picture, and is not a usual limit.' }
  if (!/\p{L}/u.test(title)) return { reason: 'Its name could not be read.' }
  if (numbers.some((value, index) => value < (numbers[index - 1] ?? value)))
    return { reason: 'Its values are not in rising order.' }
  const isUnit = unit
    ? /^[\p{L}%°/ .²-]{1,12}[23]?$/u.test(unit)
    : entry.section.topic === 'optical'
  if (!isUnit) return { reason: 'Its unit could not be read.' }

  const [group, method] = useOf(entry, { ...range, unit })
  const formulas = cells.flatMap(([bound, cell]) => (values[bound] === cell ? [] : [cell]))
  const conditions = formulas.length > 0 ? `${formulas.join(' and ')}, at the typical supply` : ''
  return { group, limit: { title, ...range, unit, method, ...(conditions && { conditions }) } }
}
