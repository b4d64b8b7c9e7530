import { parseNumber } from '../table/numbers'
import type { DecimalMark } from '../table/numbers'

export interface Unit {
  base: 's' | 'V' | 'A'
  scale: number
}

const PREFIXES: Record<string, number> = {
  '': 1,
  p: 1e-12,
  n: 1e-9,
  μ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  k: 1e3
}
const WORDS: [RegExp, Unit][] = [
  [/^min(ute)?s?$/, { base: 's', scale: 60 }],
  [/^(h|hours?)$/, { base: 's', scale: 3600 }]
]
const SPELLED: Record<string, string> = { pico: 'p', nano: 'n', micro: 'u', milli: 'm', kilo: 'k' }

/** A unit by itself, in any case: nobody captures megaseconds or megavolts. */
export function parseUnit(text: string): Unit | undefined {
  const word = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[\s([]+|[\s)\]]+$/g, '')
    .replace(/^(pico|nano|micro|milli|kilo)/, (prefix) => SPELLED[prefix] ?? '')
  const [, prefix = '', base] =
    /^([pnuμmk]?)(s|secs?|seconde?s?|sekunden?|segundos?|v|volts?|a|amps?|amperes?)$/.exec(word) ??
    []
  if (!base) return WORDS.find(([pattern]) => pattern.test(word))?.[1]
  const bases = { s: 's', v: 'V', a: 'A' } as const
  return { base: bases[base[0] as keyof typeof bases], scale: PREFIXES[prefix] ?? 1 }
}

export function unitSymbol(unit?: Unit): string {
  if (!unit) return ''
  const prefix = Object.keys(PREFIXES).find((each) => PREFIXES[each] === unit.scale)
  return prefix === undefined ? `${unit.scale} ${unit.base}` : prefix + unit.base
}

export interface Heading {
  name: string
  unit?: Unit
  /** What stood in brackets, where it is no known unit. */
  unknownUnit?: string
}

/** Parts a heading such as "Time (ms)", "time_us", "timeMs", "U / mV" or "CH1V" into its name and unit. */
export function parseHeading(text: string): Heading {
  const [, before, bracketed] = /^(.*?)\s*[([]([^()[\]]+)[)\]]$/.exec(text) ?? []
  if (bracketed !== undefined) {
    const unit = parseUnit(bracketed)
    return unit ? { name: before ?? '', unit } : { name: text, unknownUnit: bracketed }
  }
  const inner = parseUnit(/[([]([^()[\]]+)[)\]]/.exec(text)?.[1] ?? '')
  if (inner) return { name: text, unit: inner }
  const [, name = '', suffix = ''] =
    /^(.*?)(?:\s+in\s+|\s*[_/,\s]\s*|(?<=\d|^[tT]ime|^TIME))(\p{L}+)$/u.exec(text) ?? ['', '', text]
  const unit = parseUnit(suffix)
  // "Channel A" is a name, and so is "times".
  return unit && !/^a$/i.test(suffix) && !/^times$/i.test(text) ? { name, unit } : { name: text }
}

/** A number and whatever follows it. */
export function parseQuantity(text: string, mark: DecimalMark): { value?: number; suffix: string } {
  const [, digits = '', suffix = ''] = /^(.*\d)\s*(\D*)$/.exec(text) ?? []
  return { value: parseNumber(digits, mark), suffix }
}

/** Seconds from "20 us" or "2e-5". */
export function parseDuration(text: string, mark: DecimalMark, stated?: Unit): number | undefined {
  const { value, suffix } = parseQuantity(text, mark)
  const scale = suffix ? parseUnit(suffix)?.scale : (stated?.scale ?? 1)
  return value === undefined || scale === undefined ? undefined : value * scale
}
