// The clocks that a board can make, as a person types them.
import { range, uniq } from 'es-toolkit'
import { InputError } from '../errors'

const KHZ_IN = { g: 1e6, m: 1e3, k: 1, '': 1e-3 }
const ITEM = /^(\d+(?:\.\d+)?)(?:([gmk]?)(?:hz|bps|bits?)|([gmk]))?((?:\/[^/]+)*)$/
/** What a bare "n" stands for. */
const ANY_DIVIDER = { first: 1, last: 1024 }
const MOST_CLOCKS = 100_000
/** A number without a unit is in MHz up to here, and in Hz from a million. */
const MOST_BARE_MHZ = 10_000

export const CLOCKS_HINT =
  'Give a list in MHz, as in "25, 33.3, 50", or a source and its dividers, as in "3GHz/n" or "1188/4-32".'

function refuse(why: string): never {
  throw new InputError(`${why} ${CLOCKS_HINT}`)
}

function dividersOf(text: string): number[] {
  const [, from, to = from] = /^(\d+(?:\.\d+)?)(?:-(\d+))?$/.exec(text) ?? []
  const { first, last } = text === 'n' ? ANY_DIVIDER : { first: Number(from), last: Number(to) }
  if (!(first > 0 && last >= first && last - first < MOST_CLOCKS))
    refuse(`"${text}" is no divider, and no range of dividers.`)
  return range(Math.floor(last - first) + 1).map((step) => first + step)
}

function clocksOf(item: string): number[] {
  const [, figure, prefix, lonePrefix, dividers = ''] = ITEM.exec(item) ?? []
  const value = Number(figure)
  if (!(value > 0)) refuse(`"${item}" is no clock.`)
  const unit = prefix ?? lonePrefix ?? (value <= MOST_BARE_MHZ ? 'm' : value >= 1e6 ? '' : null)
  if (unit === null) refuse(`${figure} needs its unit, such as kHz.`)
  let clocks = [value * KHZ_IN[unit as keyof typeof KHZ_IN]]
  for (const stage of dividers.split('/').slice(1).map(dividersOf)) {
    if (clocks.length * stage.length > MOST_CLOCKS) refuse(`"${item}" makes too many clocks.`)
    clocks = clocks.flatMap((clock) => stage.map((divider) => clock / divider))
  }
  return clocks
}

/** In kHz, to the nearest Hz. Dividers may follow one another, as in "1188/4-32/2". */
export function parseClocks(text: string): number[] {
  const tidy = text
    .normalize('NFKC')
    .toLowerCase()
    .trim()
    .replace(/\.\.|–/g, '-')
    .replace(/bits?\/s/g, 'bps')
    .replace(/\s*([/-])\s*/g, '$1')
    .replace(/(\d)\s+(?=[a-z])/g, '$1')
  if (/\d,\d/.test(tidy) && /[;\s]|^\d+,\d{1,3}[a-z]*(\/|$)/.test(tidy))
    refuse(
      'A comma between digits could be a decimal mark. Write a point, or a space after the comma.'
    )
  const items = tidy.split(/[\s,;]+/).filter(Boolean)
  if (items.length === 0) refuse('No clock is given.')
  return uniq(items.flatMap(clocksOf).map((kHz) => Math.round(kHz * 1000) / 1000))
}
