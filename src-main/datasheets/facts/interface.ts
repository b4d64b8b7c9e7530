import type { Spec } from '@shared/spec/schema'
import type { Line } from '../sheet'
import { choicesFor, findNamed } from './fact'
import type { Fact, Settled } from './fact'
import { COLOR_PIN, pairsOf, signalsOf } from './link'
import type { LinkKind } from './link'
import type { Pin } from './pinout'

type Depth = Spec['depthBits']

const USUAL_WARM_UP_MINUTES = 30
const DEPTH_OF_PAIRS: Record<number, Depth> = { 3: 6, 4: 8, 5: 10 }
const DEPTH_OF_LINES: Record<number, Depth> = { 16: 6, 18: 6, 24: 8 }

function depthIn(text: string): Depth | undefined {
  if (/1\.0[678]\d* ?[bg]|1,?073|\b10[ -]?bit/i.test(text)) return 10
  if (/16[.,][27]\d* ?m|16,[17]\d\d,\d{3}|\b(8|24)[ -]?bit/i.test(text)) return 8
  return /262[,.]?(144|000| ?k)|\b65 ?k|65,536|\b(6|18)[ -]?bit/i.test(text) ? 6 : undefined
}

function depthInText(lines: Line[]): Fact<Depth> {
  const name = /(display|support\w*|number of|pixel) colou?rs?|colou?r (depth|number|support)/i
  const colorsIn = (text: string) => (/colou?r/i.test(text) ? depthIn(text) : undefined)
  // A row that starts with the name comes first, since prose is often copied from another model's.
  return (
    [
      findNamed(lines, new RegExp(`^(${name.source})`, 'i'), depthIn),
      findNamed(lines, name, depthIn),
      findNamed(lines, /262|16[.,][27]/, colorsIn)
    ].find((fact) => fact.value) ?? {}
  )
}

function depthOfPins(pins: Pin[], { type, channels }: LinkKind): Depth | undefined {
  if (type === 'lvds') return DEPTH_OF_PAIRS[pairsOf(pins).data.length / 2 / channels]
  const lines = DEPTH_OF_LINES[signalsOf(pins, COLOR_PIN).length]
  return lines ?? (signalsOf(pins, /\bR7\b/i).length > 0 ? 8 : undefined)
}

/** The bits a colour that the link carries, which a dithering panel has more of than its glass. */
export function readDepth(lines: Line[], pins: Pin[], link: LinkKind): Settled<Depth> {
  const { value: stated, place } = depthInText(lines)
  const wired = depthOfPins(pins, link)
  const value = wired ?? stated ?? 8
  const choices = ([6, 8, 10] as const).map((bits): [Depth, string] => [bits, `${bits} bits`])
  const doubt =
    stated && stated !== value
      ? `The text says ${stated} bits, but the pins carry ${value}, which was taken.`
      : (wired ?? stated)
        ? undefined
        : 'The colour depth was not found, and 8 bits were assumed.'
  return { value, place, doubt, candidates: choicesFor(['depthBits'], value, choices) }
}

/** The panel's reset input, if it has one. */
export function readControlLines(lines: Line[], pins: Pin[]): Spec['controlLines'] {
  const pin = pins.find(({ signal }) => /^(lc[dm]_?)?[/nx]?(g?re?se?t|res)[xbn]?$/i.test(signal))
  if (!pin) return undefined
  const isLow =
    /^[/nx]|[xbn]$/i.test(pin.signal) ||
    /active.?low|low.?active/i.test(pin.description) ||
    lines.some(({ text }) => /reset.{0,30}active.?low/i.test(text))
  return [{ id: 'reset', title: 'Reset', role: 'reset', ...(isLow && { active: 'low' }) }]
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
