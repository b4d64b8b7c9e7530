import { kindsBySymbol } from '../rails'
import { isOfEmitters, shareOfLeds } from './backlight'
import { matching } from './candidate'
import type { Entry, Meaning, Surroundings } from './candidate'
import { LAMP, NOT_A_SUPPLY, SUPPLY_WORDS, isNoSupply, namedKind, railOf } from './rail-rows'
import { dimensionOf, scaleTo } from './units'

function climateRating({ name, label, unit }: Entry, quantity: string): Meaning[] {
  if (/unif/.test(label) || ['volt', 'ampere'].includes(dimensionOf(unit) ?? '')) return []
  if (/surface|\btsur/.test(label))
    return /operat/.test(label) ? [{ id: `rating.${quantity}.operating`, rank: -1 }] : []
  const isStorage = /storage|non.?operat/.test(label)
  // Names slip against their rows more often than symbols do.
  if (isStorage && /\bt ?opr?\b/.test(label)) {
    const doubt = 'Its name says storage, but its symbol operation.'
    return [{ id: `rating.${quantity}.operating`, rank: -1, doubt }]
  }
  if (isStorage) return [{ id: `rating.${quantity}.storage` }]
  return /operat/.test(name) ? [{ id: `rating.${quantity}.operating` }] : []
}

function ledRating(entry: Entry): Meaning[] {
  if (dimensionOf(entry.unit) !== 'ampere' || /reverse|puls|peak/.test(entry.label)) return []
  return [
    {
      id: 'rating.led.current',
      title: 'LED current, absolute rating',
      method: { kind: 'rating' },
      unit: 'mA',
      conditions: shareOfLeds(entry),
      ...scaleTo(entry.unit, 'ampere', 1e-3)
    }
  ]
}

export function rating(entry: Entry, surroundings: Surroundings): Meaning[] {
  const { name, label, range, unit } = entry
  const [climate] = matching(
    { temperature: /temp|\bt ?(opr?|stg?)\b/, humidity: /humid/ },
    /humid/.test(label) ? 'humid' : name
  )
  if (climate) return climateRating(entry, climate)
  if (LAMP.test(name)) return []
  if (isOfEmitters(entry, surroundings) && dimensionOf(unit) === 'ampere') return ledRating(entry)
  const kind = namedKind(entry)
  const isVolts = dimensionOf(unit) ? dimensionOf(unit) === 'volt' : /volta?g/.test(name)
  const isNamed = kind !== undefined || SUPPLY_WORDS.test(name) || /\bv ?(led|bl)\b/.test(label)
  if (!isVolts || !isNamed || isNoSupply(entry) || (!kind && NOT_A_SUPPLY.test(name))) return []
  // An input's rating follows its supply, as in "VDD + 0.3".
  if (kindsBySymbol(entry.row.values.max?.toLowerCase() ?? '').length > 0) return []
  const rail = railOf(entry, surroundings.rails)
  const isOutput = /output/i.test(entry.row.values.max ?? '')
  if (rail === 'vled' && (isOutput || isOfEmitters(entry, surroundings))) return []
  const meaning: Meaning = {
    id: `rating.${rail}`,
    title: `${rail.toUpperCase()} absolute rating`,
    method: { kind: 'rating', rail },
    ...(dimensionOf(unit) && scaleTo(unit, 'volt', 1))
  }
  // A range that starts above 0 V is more likely the operating one.
  const isWeak = rail === 'vdd' && ((range.min ?? 0) > 0 || /logic (input|signal)/.test(name))
  if (isWeak || (!kind && /analog/.test(name))) return [{ ...meaning, rank: -1 }]
  return [{ ...meaning, rank: /\bvin\b/.test(name) ? -0.5 : 0 }]
}
