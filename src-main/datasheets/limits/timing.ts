import { matching, sizeOf } from './candidate'
import type { Entry, Meaning, Surroundings, Vocabulary } from './candidate'
import { dimensionOf, readUnit, scaleTo } from './units'

type Axis = 'h' | 'v'

const AXIS_WORDS: Record<Axis, RegExp> = {
  h: /ho[rl]i?z|\bh[ -]?(sync|total|active|blank|period)|\bhs(d|ync)?\b|\b(one|1) ?(line|h\b)|line (scan|period)|\bhor\b/,
  v: /vertic|\bv[ -]?(sync|total|active|blank|period)|\bvs(d|ync)?\b|frame|\bver\b/
}
const AXIS_SYMBOLS: Record<Axis, RegExp> = {
  h: /\bt[ _]?w?h[a-z]{0,3}\b|\bh(bp|fp|sw|pw|sa)\b/,
  v: /\bt[ _]?w?v[a-z]{0,3}\b|\bv(bp|fp|sw|pw|sa)\b/
}
/** A line is counted in clocks, and a frame in lines. */
const AXIS_UNITS: Record<Axis, RegExp> = {
  h: /cl(oc)?k|\bt ?c\b|pixel|dot|cph/,
  v: /line|\bt ?hp?\b|^\W*h(s|sd|sync)?\W*$/
}

/** The first that fits is the part, so "active blanking period" is blanking. */
const PART_WORDS = {
  front: /front/,
  back: /back ?-?porch/,
  blank: /blank/,
  active: /active|display|valid|address|effective|visible/,
  sync: /width|pulse/,
  total: /total|period|cycle|term\b|(one|1) (horizontal )?line|scanning|(line|frame) time/
}
const PART_SYMBOLS = {
  front: /\bt?[hv][ _]?fp?\b/,
  back: /\bt?[hv][ _]?bp\b/,
  blank: /\bt[ _]?[hv]b\b/,
  active: /\bt[ _]?[hv][da]\b/,
  sync: /\bt[ _]?([hv]p?w|w[hv])\b|\b[hv](sw|pw|sa|spw|lw)\b/,
  total: /\bt[ _]?[hv]p?\b/
}
/** The sync and the back porch as one figure: "HS + HBP", "back porch (with sync)". */
const SYNC_AND_BACK =
  /(sync|\b[ht]?[hv](s|sa|sw|pw|w)|width) ?\+ ?(back|t?[hv]?bp)|(porch|bp) ?\+ ?(sync|t?[hv]?(s|pw|w))|back.?porch.{0,4}(with|includ\w+) |data start/
/** `start` is no result's id. It becomes a back porch once the mode's sync is known. */
type Part = keyof typeof PART_WORDS | 'start'

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined)

function axisOf({ label, name, unit }: Entry): Axis | undefined {
  return (
    only(matching(AXIS_WORDS, label)) ??
    only(matching(AXIS_UNITS, unit)) ??
    only(matching(AXIS_SYMBOLS, label)) ??
    only(matching(AXIS_WORDS, name))
  )
}

function partOf({ label, name }: Entry): Part | undefined {
  if (SYNC_AND_BACK.test(label) && !/front|fp\b|total|period|active/.test(label)) return 'start'
  // "Width-Active" is a sync pulse in some tables; where it is the active count, its size rules it out.
  if (/width.?active/.test(label)) return 'sync'
  if (/total/.test(label) && !/blank|porch/.test(label)) return 'total'
  return (
    matching(PART_WORDS, label)[0] ??
    matching(PART_SYMBOLS, label)[0] ??
    only(matching(PART_WORDS, name))
  )
}

/** A period in MHz has the unit of the row above, whose cell was taken for a merged one. */
const hasCountUnit = ({ unit, label }: Entry): boolean =>
  !dimensionOf(unit) ||
  (/mhz/.test(unit) && /period|blank|active/.test(label) && !/cl(oc)?k|freq/.test(label))

const isCount = (entry: Entry): boolean =>
  hasCountUnit(entry) && Object.values(entry.range).every(Number.isInteger)

/** Names are often wrong or vague here, so a count must also be of the right size for its part. */
function fitsPanel(entry: Entry, axis: Axis, part: Part, { width, height }: Surroundings): boolean {
  const active = axis === 'h' ? width : height
  if (active === undefined) return true
  const size = sizeOf(entry)
  const shares = axis === 'h' ? [active, active / 2, active / 4, active / 8] : [active]
  if (part === 'total') return size > Math.min(...shares) && !shares.includes(size)
  return !shares.slice(0, 2).includes(size) && (part === 'blank' || size < active)
}

function count(entry: Entry, surroundings: Surroundings): Meaning[] {
  const [axis, part] = [axisOf(entry), partOf(entry)]
  if (!isCount(entry) || !axis || !part || part === 'active') return []
  if (!fitsPanel(entry, axis, part, surroundings)) return []
  const isSum = /\w ?\+ ?\w/.test(entry.label) && !['total', 'blank', 'start'].includes(part)
  return isSum ? [] : [{ id: `timing.${axis}.${part}` }]
}

/** The row that gives the active pixels or lines, with the size that it gives. */
export const isActiveCount = (entry: Entry): boolean =>
  isCount(entry) && axisOf(entry) !== undefined && partOf(entry) === 'active'

function frequency(entry: Entry): Meaning[] {
  const { name, label } = entry
  const unit = readUnit(entry.unit)
  if (
    (unit && (unit.dimension !== 'hertz' || hasCountUnit(entry))) ||
    /spread|modulat|deviat|\bssc|pwm|i2c|scl|spi|aux|link rate/.test(name)
  )
    return []
  const isClock = /cl(oc)?k|dot|\bfc\b|1 ?\/ ?tc|main freq|pixel rate/.test(name)
  if (unit ? unit.factor === 1e6 && (isClock || /freq/.test(name)) : isClock && /freq/.test(label))
    return [{ id: 'timing.clock', ...scaleTo(entry.unit, 'hertz', 1e6) }]
  const isRefresh = /frame|refresh|vertical|v.?sync|\bfv\b/.test(name)
  return unit?.factor === 1 && isRefresh ? [{ id: 'timing.refresh' }] : []
}

export const timingVocabulary: Vocabulary = (entry, surroundings) => {
  if (entry.section.topic === 'optical') return []
  const counts = count(entry, surroundings)
  if (counts.length > 0) return counts
  const frequencies = frequency(entry)
  const hasCounts = (table: Entry[]) => table.some((other) => count(other, surroundings).length > 0)
  if (frequencies.length === 0 || hasCounts(surroundings.table)) return frequencies
  if (['ratings', 'backlight'].includes(entry.section.topic)) return []
  // Electrical tables quote the clock too. It stands in where the timing table is there, without one.
  const timingRows = surroundings.tables.filter(hasCounts).flat()
  const isOnlySource = (id: string) =>
    timingRows.length > 0 && !timingRows.some((other) => frequency(other)[0]?.id === id)
  return frequencies.map((meaning) => ({ ...meaning, rank: isOnlySource(meaning.id) ? 0 : -1 }))
}
