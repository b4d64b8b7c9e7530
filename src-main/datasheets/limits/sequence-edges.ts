import type { Range } from '@shared/spec/limits'
import type { Edge, Method } from '@shared/spec/method'

interface Interval {
  title: string
  from: Edge
  to: Edge
  /** How a table's description column words it. */
  words: RegExp
}

const rising = (signal: string, percent = 50): Edge => ({ signal, direction: 'rising', percent })
const falling = (signal: string, percent = 50): Edge => ({ signal, direction: 'falling', percent })

/** The first that fits a description is its interval, so the backlight's rail comes before VDD. */
const INTERVALS = {
  ledRise: {
    title: 'VLED rise',
    from: rising('vled', 10),
    to: rising('vled', 90),
    words: /(led|backlight|\bb\/?l)[ _](power( rail)?|v\w+) ris(e|ing) time/
  },
  ledFall: {
    title: 'VLED fall',
    from: falling('vled', 90),
    to: falling('vled', 10),
    words: /(led|backlight|\bb\/?l)[ _](power( rail)?|v\w+) fall(ing)? time/
  },
  rise: {
    title: 'VDD rise',
    from: rising('vdd', 10),
    to: rising('vdd', 90),
    words: /(power rail|v(dd|cc)\w*) ris(e|ing) time/
  },
  toVideo: {
    title: 'VDD to video',
    from: rising('vdd', 90),
    to: rising('video', 10),
    words: /(v(dd|cc)\w*|power on)\b.* to .*valid (lvds )?data/
  },
  toHpd: {
    title: 'VDD to HPD',
    from: rising('vdd', 90),
    to: rising('hpd'),
    words: /v(dd|cc)\w* to hpd/
  },
  toBacklight: {
    title: 'video to backlight',
    from: rising('video', 90),
    to: rising('backlight'),
    words: /valid (video )?data.* to (backlight|b\/l) (on|enable)/
  },
  toVideoEnd: {
    title: 'backlight off to end of video',
    from: falling('backlight'),
    to: falling('video', 90),
    words: /(backlight|b\/l) (off|disable).* to .*(video|data)|data off to b\/l disable/
  },
  toPowerOff: {
    title: 'end of video to VDD off',
    from: falling('video', 10),
    to: falling('vdd', 90),
    words: /(end of valid|data off).* to (power|v(dd|cc)) off/
  },
  fall: {
    title: 'VDD fall',
    from: falling('vdd', 90),
    to: falling('vdd', 10),
    words: /(power rail|v(dd|cc)\w*) fall(ing)? time/
  },
  offTime: {
    title: 'VDD off time',
    from: falling('vdd', 10),
    to: { ...rising('vdd', 10), nextCycle: true },
    words: /(power|v(dd|cc)\w*) off time/
  }
} satisfies Record<string, Interval>

type Form = Record<number, keyof typeof INTERVALS>

const CHRONOLOGICAL: Form = {
  1: 'rise',
  2: 'toVideo',
  3: 'toBacklight',
  4: 'toVideoEnd',
  5: 'toPowerOff',
  6: 'fall',
  7: 'offTime'
}
const SUPPLY_FIRST: Form = {
  1: 'rise',
  2: 'toVideo',
  3: 'toPowerOff',
  4: 'offTime',
  5: 'toBacklight',
  6: 'toVideoEnd',
  7: 'fall'
}
const EDP: Form = {
  1: 'rise',
  3: 'toHpd',
  8: 'toBacklight',
  9: 'toVideoEnd',
  10: 'toPowerOff',
  11: 'fall',
  12: 'offTime'
}

/** A T number means something else in each form, but the forms differ in which waits are long. */
function formOf(rangeOf: (number: number) => Range): Form {
  const isLong = (number: number) => (rangeOf(number).min ?? 0) >= 100
  const isShort = (number: number) => (rangeOf(number).max ?? Infinity) <= 100
  if (isLong(12) && !isLong(3) && !isLong(7)) return EDP
  if (isLong(3) && isLong(7)) return CHRONOLOGICAL
  return isShort(3) && isLong(4) && isLong(5) ? SUPPLY_FIRST : {}
}

interface Timed {
  title: string
  method: Method
  /** Set where the edges come from the form of the table, not from its words. */
  assumption?: string
}

/** What one interval of a power sequence runs between, or else a method that asks a person. */
export function intervalOf(
  symbol: string,
  description: string,
  rangeOf: (number: number) => Range
): Timed {
  const described = Object.values(INTERVALS).find(({ words }) => words.test(description))
  const usual = formOf(rangeOf)[Number(symbol.slice(1))]
  const interval = described ?? (usual && INTERVALS[usual])
  if (!interval) {
    const instruction = `Measure ${symbol} between the edges that the datasheet's power-sequence figure shows.`
    return { title: symbol, method: { kind: 'typed', instruction } }
  }
  const { title, from, to } = interval
  return {
    title: `${symbol}, ${title}`,
    method: { kind: 'interval', from, to },
    assumption: described ? undefined : 'The edges are those usual for a table with these limits.'
  }
}
