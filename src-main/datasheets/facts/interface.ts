import type { Connector, Spec } from '@shared/spec/schema'
import type { Line } from '../sheet'
import { countIn, findNamed } from './fact'
import type { Fact, Settled } from './fact'

type Link = Pick<Spec['link'], 'type' | 'channels'>

const USUAL_WARM_UP_MINUTES = 30
const FEWEST_MENTIONS = 2
const COUNT_WORDS: Record<string, number> = { single: 1, one: 1, dual: 2, two: 2, four: 4, quad: 4 }

function countBefore(lines: Line[], noun: string): Fact<number> {
  const pattern = new RegExp(
    String.raw`\b([124]|single|one|dual|two|four|quad)[ -]?(?:${noun})`,
    'i'
  )
  return findNamed(lines, pattern, (text) => {
    const word = pattern.exec(text)?.[1]?.toLowerCase()
    return word ? (COUNT_WORDS[word] ?? Number(word)) : undefined
  })
}

/** The pins are the better witness, since prose is often copied from another model's datasheet. */
export function readLink(lines: Line[], pins: Connector['pins'] = []): Settled<Link> {
  const signals = pins.filter(({ role }) => role === 'link').map(({ signal }) => signal)
  const lanes = new Set(
    signals.flatMap((signal) => /(?:lane|ml)\D{0,2}(\d)/i.exec(signal)?.[1] ?? [])
  )
  if (lanes.size > 0 && signals.some((signal) => /aux/i.test(signal)))
    return { value: { type: 'edp', channels: Math.min(lanes.size, 4) } }
  const [edp, lvds] = [countIn(lines, /\beDP\b|display ?port/i), countIn(lines, /LVDS/i)]
  const clockPins = signals.filter((signal) => /cl?k/i.test(signal)).length
  if (lvds > edp && clockPins >= 2)
    return { value: { type: 'lvds', channels: Math.min(Math.floor(clockPins / 2), 8) } }

  if (Math.max(edp, lvds) < FEWEST_MENTIONS)
    return {
      value: { type: 'other', channels: 1 },
      doubt: 'The link is neither LVDS nor eDP, as far as the text shows.'
    }
  const type = edp > lvds ? 'edp' : 'lvds'
  const noun = type === 'edp' ? 'lane' : String.raw`ch\b|channel|port|link`
  const { value, place } = countBefore(lines, noun)
  const doubt = value
    ? undefined
    : 'The number of channels or lanes was not found, and 1 was assumed.'
  return { value: { type, channels: value ?? 1 }, place, doubt }
}

function depthIn(text: string): number | undefined {
  if (/1\.07 ?b|\b10[ -]?bit/i.test(text)) return 10
  if (/16[.,][27]\d* ?m|16,[17]\d\d,\d{3}|\b(8|24)[ -]?bit/i.test(text)) return 8
  return /262[,.]?(144|000| ?k)|\b(6|18)[ -]?bit/i.test(text) ? 6 : undefined
}

export function readDepth(lines: Line[], pins: Connector['pins'] = []): Settled<6 | 8> {
  const name = /(display|support\w*|number of|pixel) colou?rs?|colou?r (depth|number|support)/i
  const colorsIn = (text: string) => (/colou?r/i.test(text) ? depthIn(text) : undefined)
  // A row that starts with the name comes first, since prose is often copied from another model's.
  const { value, place } =
    [
      findNamed(lines, new RegExp(`^(${name.source})`, 'i'), depthIn),
      findNamed(lines, name, depthIn),
      findNamed(lines, /262|16[.,][27]/, colorsIn)
    ].find((fact) => fact.value) ?? {}
  if (value === 6 && pins.some(({ signal }) => /\bR7\b/i.test(signal)))
    return {
      value: 8,
      place,
      doubt: 'The text says 6 bits, but the pins carry 8, which was taken.'
    }
  if (value === 6 || value === 8) return { value, place }
  const doubt = value
    ? 'The panel takes 10 bits, and Panelbench drives 8.'
    : 'The colour depth was not found, and 8 bits were assumed.'
  return { value: 8, place, doubt }
}

export function readNormallyWhite(lines: Line[]): boolean | undefined {
  return findNamed(lines, /normally/i, (text) => {
    const color = /normally[ -](white|black)/i.exec(text)?.[1]
    return color === undefined ? undefined : color.toLowerCase() === 'white'
  }).value
}

export function readWarmUp(lines: Line[]): Settled<number> {
  const name = /^(?=.*(warm|\bstabl|stabili|after lighting|prior to))/i
  const { value, place } = findNamed(lines, name, (text) => {
    const minutes = /(?<![\d.])(\d{1,2}) ?min/i.exec(text)?.[1]
    return minutes === undefined ? undefined : Number(minutes)
  })
  if (value !== undefined) return { value, place }
  const doubt = `No warm-up time was found, and ${USUAL_WARM_UP_MINUTES} minutes were assumed.`
  return { value: USUAL_WARM_UP_MINUTES, doubt }
}
