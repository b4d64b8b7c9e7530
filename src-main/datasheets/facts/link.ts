import { maxBy, uniq } from 'es-toolkit'
import { countOf } from '@shared/format'
import { LINKS } from '@shared/link/links'
import type { LinkType } from '@shared/link/links'
import type { Line } from '../sheet'
import { choicesFor, countIn, findNamed } from './fact'
import type { Fact, Settled } from './fact'
import type { Pin } from './pinout'

export interface LinkKind {
  type: LinkType
  channels: number
}

const FEWEST_MENTIONS = 2
const FEWEST_RGB_PINS = 15
const COUNT_WORDS: Record<string, number> = { single: 1, one: 1, dual: 2, two: 2, four: 4, quad: 4 }
/** Narrower than the links' own words, since "RGB" and "SPI" stand in every datasheet. */
const WORDS: Partial<Record<LinkType, RegExp>> = {
  lvds: /LVDS/i,
  edp: /\beDP\b|display ?port/i,
  dsi: /\bDSI\b|MIPI(?![ -]?D[BP]I)/i,
  vbyone: /v-? ?by-? ?(one|1)|\bvx1\b/i,
  rgb: /rgb (interface|i\/f)|parallel rgb|bits? (parallel )?rgb|\bttl\b/i,
  dbi: /\b(8080|i80|mcu|mpu|[34].?(wire|line) spi)\b/i
}

const PAIRED = /[-+]\)?$|[\d\])_ck][npm]\)?$|\([np]\)$|[np]_?\d$/i
const CLOCK = /cl?k|(?<=rx[oe]?|_)c[-+npm]$/i
export const COLOR_PIN = /^(d|pd_?)?[rgb]_?\d$/i
export const BUS_PIN = /^(db?|data)_?\d{1,2}$/i

export const signalsOf = (pins: Pin[], name: RegExp): string[] =>
  pins.filter(({ signal }) => name.test(signal)).map(({ signal }) => signal)

/** The pins of the differential pairs, as those of the clocks and those of the data. */
export function pairsOf(pins: Pin[]): { clocks: string[]; data: string[] } {
  const paired = signalsOf(
    pins.filter(({ role }) => role === 'link'),
    PAIRED
  )
  return {
    clocks: paired.filter((signal) => CLOCK.test(signal)),
    data: paired.filter((signal) => !CLOCK.test(signal))
  }
}

function countInProse(lines: Line[], type: LinkType): Fact<number> {
  const noun = type === 'lvds' ? String.raw`ch\b|channel|port|link` : '(?:data )?lane'
  const pattern = new RegExp(
    String.raw`\b([1-48]|16|single|one|dual|two|four|quad)[ -]?(?:${noun})`,
    'i'
  )
  return findNamed(lines, pattern, (text) => {
    const word = pattern.exec(text)?.[1]?.toLowerCase()
    const count = word ? (COUNT_WORDS[word] ?? Number(word)) : Infinity
    return count <= (LINKS[type].channels?.most ?? 1) ? count : undefined
  })
}

function serialLink(pins: Pin[], mentions: (type: LinkType) => number): LinkKind | undefined {
  const { clocks, data } = pairsOf(pins)
  const has = (name: RegExp) => signalsOf(pins, name).length > 0
  const lanes = uniq(data.flatMap((signal) => /(?:lane|ml)\D{0,2}(\d)/i.exec(signal)?.[1] ?? []))
  if (lanes.length > 0 && has(/aux/i)) return { type: 'edp', channels: Math.min(lanes.length, 4) }
  if (has(/lockn|htpdn/i) && data.length > 1)
    return { type: 'vbyone', channels: Math.round(data.length / 2) }
  if (clocks.length < 2 || data.length < 2) return undefined
  const ports = Math.floor(clocks.length / 2)
  if (has(/mipi|dsi/i) || mentions('dsi') > mentions('lvds'))
    return { type: 'dsi', channels: Math.min(Math.ceil(data.length / 2 / ports), 4) }
  return mentions('lvds') > mentions('edp')
    ? { type: 'lvds', channels: Math.min(ports, 8) }
    : undefined
}

/** All the kinds that the pins can be of, the likeliest first. Small panels often take several. */
function linksOfPins(pins: Pin[], mentions: (type: LinkType) => number): LinkKind[] {
  const has = (name: RegExp) => signalsOf(pins, name).length > 0
  const serial = serialLink(pins, mentions)
  const busPins = signalsOf(pins, BUS_PIN).length
  const isRgb =
    signalsOf(pins, COLOR_PIN).length >= FEWEST_RGB_PINS ||
    (busPins >= FEWEST_RGB_PINS && has(/^([hv]_?s(ync)?|den?|[pd]clk|dotclk)$/i))
  const is8080 = busPins >= 8 && has(/wr|r\/w/i)
  const isSpi = !serial && !isRgb && has(/sda|sdi|mosi/i) && has(/cs/i) && mentions('lvds') === 0
  return [
    ...(serial ? [serial] : []),
    ...(isRgb ? [{ type: 'rgb' as const, channels: 1 }] : []),
    ...(is8080 || isSpi ? [{ type: 'dbi' as const, channels: 1 }] : [])
  ]
}

function nameOf({ type, channels }: LinkKind): string {
  const noun = LINKS[type].channels?.noun
  return LINKS[type].name + (noun ? `, ${countOf(channels, noun)}` : '')
}

const withChoices = (value: LinkKind, others: LinkKind[]): Settled<LinkKind> => ({
  value,
  candidates: choicesFor(
    ['link'],
    undefined,
    [value, ...others].map((link) => [{ ...link, perChannel: [] }, nameOf(link)])
  )
})

function linkOfProse(lines: Line[], mentions: (type: LinkType) => number): Settled<LinkKind> {
  const type = maxBy(Object.keys(WORDS) as LinkType[], mentions)
  const isBus = type === 'rgb' || type === 'dbi'
  if (!type || mentions(type) < (isBus || type === 'dsi' ? 1 : FEWEST_MENTIONS))
    return {
      value: { type: 'other', channels: 1 },
      doubt: 'Neither the text nor the pins tell the kind of link.'
    }
  const named = lines.find(({ text }) => WORDS[type]?.test(text))?.place
  if (isBus) {
    const doubt = `Only the text says that the link is ${LINKS[type].name}.`
    return { value: { type, channels: 1 }, place: named, doubt }
  }
  const { value, place = named } = countInProse(lines, type)
  const others = [1, 2, 4].filter((channels) => channels !== (value ?? 1))
  const doubt = !value
    ? 'The number of channels or lanes was not found, and 1 was assumed.'
    : type === 'dsi' || type === 'vbyone'
      ? 'Only the text gives the number of lanes.'
      : undefined
  const choices = others.map((channels) => ({ type, channels }))
  return { ...withChoices({ type, channels: value ?? 1 }, choices), place, doubt }
}

/** The pins are the better witness, since prose is often copied from another model's datasheet. */
export function readLink(lines: Line[], pins: Pin[]): Settled<LinkKind> {
  const mentions = (type: LinkType) => countIn(lines, WORDS[type] ?? /$^/)
  const [link, ...others] = linksOfPins(pins, mentions)
  if (!link) return linkOfProse(lines, mentions)
  const place = pins.find(({ role }) => role === 'link')?.place
  if (others.length > 0) {
    const doubt = `The pins allow several kinds of link, and ${nameOf(link)} was taken.`
    return { ...withChoices(link, others), place, doubt }
  }
  const stated = link.type === 'dsi' ? countInProse(lines, 'dsi').value : undefined
  if (stated && stated !== link.channels) {
    const doubt = `The text says ${countOf(stated, 'lane')}, and the pins ${link.channels}, which was taken.`
    return { ...withChoices(link, [{ ...link, channels: stated }]), place, doubt }
  }
  const { clocks, data } = pairsOf(pins)
  const isOdd = link.type !== 'edp' && (clocks.length % 2 === 1 || data.length % 2 === 1)
  const doubt = isOdd
    ? `A pin of a pair is missing, so check that it is ${nameOf(link)}.`
    : undefined
  return { value: link, place, doubt }
}
