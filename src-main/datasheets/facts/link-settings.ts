import type { LinkType } from '@shared/link/links'
import { joinText } from '../sheet'
import type { Line } from '../sheet'
import { choicesFor, findNamed } from './fact'
import type { Fact } from './fact'
import { BUS_PIN, COLOR_PIN, pairsOf, signalsOf } from './link'
import type { Pin } from './pinout'

/** By the name of a field of the spec's `link`. */
export type LinkSettings = Record<string, Fact<string | number> & { note?: string }>

type Reader = (lines: Line[], pins: Pin[], depthBits: number) => LinkSettings

const MAPPINGS = { vesa: /VESA|Vesa|\bNS\b|SPWG/, jeida: /jeida/i }
const STRAP = /sel.*lvds|lvds.*(sel|opt)|map|fmt|format|amode/i
const WHEN_OPEN = /default|open|\bn\.?c\b|floating/i

/** The key whose words a text holds, if it holds those of one alone. */
function onlyOne(words: Record<string, RegExp>, text: string): string | undefined {
  const [key, other] = Object.keys(words).filter((key) => words[key]?.test(text))
  return other ? undefined : key
}

function findIn(lines: Line[], read: (text: string) => string | undefined): Fact<string> {
  return findNamed(lines, /^/, read)
}

/** The fourth pair carries the top bits in VESA's mapping, and the lowest in JEIDA's. */
function mappingByBits(pins: Pin[]): Fact<string> {
  const fourth = pins.find(
    ({ role, signal, description }) =>
      role === 'link' && /3/.test(signal) && /\bR\d/.test(description)
  )
  const value = fourth && onlyOne({ vesa: /\bR6/, jeida: /\bR0/ }, fourth.description)
  return value ? { value, place: fourth.place } : {}
}

function readMapping(lines: Line[], pins: Pin[]): LinkSettings[string] {
  const strap = pins.find(
    ({ role, signal, description }) =>
      role === 'control' &&
      (STRAP.test(signal) || /jeida|lvds.{0,12}(format|map)/i.test(description))
  )
  const named = lines.filter(
    ({ text }) =>
      MAPPINGS.jeida.test(text) ||
      (MAPPINGS.vesa.test(text) &&
        /lvds|format|mapping|open/i.test(text) &&
        !/edid|mount/i.test(text))
  )
  const byDefault = findIn(named, (text) =>
    text
      .split(/ \/ |;|(?=default)|(?=\b(?:high|low)\b ?[:(=])/i)
      .filter((clause) => WHEN_OPEN.test(clause))
      .map((clause) => onlyOne(MAPPINGS, clause))
      .find(Boolean)
  )
  const sole = onlyOne(MAPPINGS, named.map(({ text }) => text).join(' '))
  const found = [byDefault, { value: sole, place: named[0]?.place }, mappingByBits(pins)]
  const { value, place = strap?.place ?? named[0]?.place } = found.find((fact) => fact.value) ?? {}
  const candidates = choicesFor(['link', 'mapping'], value ?? 'vesa', [
    ['vesa', 'VESA'],
    ['jeida', 'JEIDA']
  ])
  const selects = strap && `Pin ${strap.pin} (${strap.signal}) selects the LVDS mapping.`
  const taken = value?.toUpperCase()
  const reading = !taken
    ? 'The LVDS mapping was not found, so VESA is used. Check it against the figure of the data bits.'
    : byDefault.value
      ? `Left open, the panel takes ${taken}.`
      : strap && `${taken} was taken.`
  const doubt = joinText([selects, reading])
  return { value, place, candidates, doubt, note: selects && (byDefault.value ? doubt : selects) }
}

const EDGES = { rising: /rising|positive[ -]edge/i, falling: /falling|negative[ -]edge/i }
const LEVELS = {
  low: /negative|active.?low|low.?active/i,
  high: /positive|active.?high|high.?active/i
}

function readSampleEdge(lines: Line[]): Fact<string> {
  const stated = lines.filter(
    ({ text }) =>
      /latch|sampl|fetch|captur|clocked/i.test(text) &&
      /cl(oc)?k/i.test(text) &&
      !/\b(scl|sda|serial|spi)\b/i.test(text)
  )
  const { value, place } = findIn(stated, (text) => onlyOne(EDGES, text))
  const isSole = onlyOne(EDGES, stated.map(({ text }) => text).join(' ')) !== undefined
  const doubt = !value
    ? 'The text does not say on which clock edge the panel samples. Take it from the timing figure.'
    : isSole
      ? undefined
      : `The text names both clock edges, and the ${value} one was taken.`
  const candidates = choicesFor(['link', 'sampleEdge'], value, [
    ...(value ? [] : [[undefined, 'Not stated'] as [undefined, string]]),
    ['rising', 'Rising edge'],
    ['falling', 'Falling edge']
  ])
  return { value, place, doubt, candidates }
}

const RGB_PINS = {
  h: /^h[-_ ]?s(d|ync?)?$/i,
  v: /^v[-_ ]?s(d|ync?)?$/i,
  de: /^(de|denb?|enab(le)?)$/i
}

const rgb: Reader = (lines, pins) => {
  const pinOf = (name: RegExp) => pins.find(({ signal }) => name.test(signal))
  const polarity = (name: RegExp): Fact<string> => {
    const pin = pinOf(name)
    const value = pin && onlyOne(LEVELS, pin.description)
    return value ? { value, place: pin.place } : {}
  }
  const bits = signalsOf(pins, COLOR_PIN).length || signalsOf(pins, BUS_PIN).length
  const [hasDe, hasSync] = [pinOf(RGB_PINS.de), pinOf(RGB_PINS.h)]
  return {
    busBits: { value: [16, 18, 24].find((usual) => usual === bits) },
    // With both, a mode pin or the init sequence chooses.
    syncMode: { value: !hasDe === !hasSync ? undefined : hasDe ? 'de' : 'sync' },
    hSyncActive: polarity(RGB_PINS.h),
    vSyncActive: polarity(RGB_PINS.v),
    deActive: polarity(RGB_PINS.de),
    sampleEdge: readSampleEdge(lines)
  }
}

const soleIn = (lines: Line[], words: Record<string, RegExp>): Fact<string> => {
  const value = onlyOne(words, lines.map(({ text }) => text).join('\n'))
  return {
    value,
    place: value ? lines.find(({ text }) => words[value]?.test(text))?.place : undefined
  }
}

const dsi: Reader = (lines, pins) => {
  const isDual = pairsOf(pins).clocks.length === 4
  // One port is what more sources, and Linux's generic panels, can drive.
  const count = lines.some(({ text }) => /(single|\b1|one) ?-?port/i.test(text)) ? 1 : 2
  const ports = {
    value: count,
    place: pins.find(({ role }) => role === 'link')?.place,
    doubt: `The pins are those of two DSI ports${count === 1 ? ', but the text allows one, which was taken' : ''}.`,
    candidates: choicesFor(['link', 'ports'], count, [
      [2, 'Two ports'],
      [1, 'One port']
    ])
  }
  return {
    ...(isDual && { ports }),
    mode: soleIn(lines, { video: /video mode/i, command: /(command|cmd) mode/i }),
    pixelFormat: soleIn(lines, { rgb888: /rgb ?888/i, rgb666: /rgb ?666/i, rgb565: /rgb ?565/i })
  }
}

const dbi: Reader = (_, pins): LinkSettings => {
  const bits = signalsOf(pins, BUS_PIN).length
  const widths = [18, 16, 9, 8].filter((width) => width <= bits).map((width) => `8080-${width}`)
  const hasCommandPin = signalsOf(pins, /^(rs|d\/?cx?|a0)$/i).length > 0
  const serial = hasCommandPin ? ['spi-4-wire', 'spi-3-wire'] : ['spi-3-wire', 'spi-4-wire']
  const buses = pins.length === 0 ? [] : widths.length > 0 ? widths : serial
  const [value] = buses
  if (!value) return {}
  const choices = buses.map((bus): [string, string] => [bus, bus])
  return {
    bus: {
      value,
      place: pins.find(({ role }) => role === 'link')?.place,
      doubt:
        buses.length > 1
          ? `The pins allow the ${value} bus, which was taken. Check how yours are strapped.`
          : undefined,
      candidates: choicesFor(['link', 'bus'], value, choices)
    }
  }
}

const READERS: Partial<Record<LinkType, Reader>> = {
  // Three pairs leave no choice of mapping.
  lvds: (lines, pins, depthBits): LinkSettings =>
    depthBits > 6 ? { mapping: readMapping(lines, pins) } : {},
  rgb,
  dsi,
  dbi
}

/** What a kind of link needs beyond its lanes. A setting that the sheet does not state has no value. */
export const readLinkSettings = (type: LinkType, ...sheet: Parameters<Reader>): LinkSettings =>
  READERS[type]?.(...sheet) ?? {}
