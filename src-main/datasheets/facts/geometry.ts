import { withoutDust } from '@shared/spec/limits'
import type { Line } from '../sheet'
import { findNamed } from './fact'
import type { Fact } from './fact'

export interface Size {
  width: number
  height: number
}

const RESOLUTION =
  /resolution|number of (pixel|dot)|pixels? (format|number|h ?x ?v)|dot (matrix|number|format)|display (format|pixels)|pixel count|^pixels?(?= \d)/i
const ACTIVE_AREA = /(active|display|effective) (display )?(area|size)/i
/** Module makers give this name to the opening in the bezel, which is a little larger. */
const VIEWING_AREA = /viewing (display )?(area|size)/i
const PITCH = /(pixel|dot) (pitch|size)/i
/** A multiplication sign, and what symbol fonts make of one. */
const TIMES = '[x×*\ufffdÝφ]'
/** What stands between two figures: "(H) x", "x RGB x", " horiz. by ". */
const BY = String.raw`[^\d\n]{0,22}?(?:${TIMES}|by)[^\d\n]{0,14}`
const COUNTS = new RegExp(String.raw`(?<![\d.])(\d{3,4}|[6-9]\d)${BY}(\d{3,4})(?![\d.]\d|\d)`, 'i')
const LENGTHS = new RegExp(String.raw`(\d+(?:\.\d+)?)${BY}(\d+(?:\.\d+)?)`, 'i')
const THREE_DOTS = new RegExp(String.raw`${TIMES} ?\(?3\b(?!\.\d)`, 'gi')
const DIAMETER = /^\D*φ ?(\d+(?:\.\d+)?)(?: ?mm)?$/
const DIAGONAL = /(\d+(?:\.\d+)?)[ -]?(?:inch|["”])/i
const MM_AN_INCH = 25.4
const ASPECT_TOLERANCE = 0.015
const NO_AREA = {
  doubt: 'The active area was not found. Type it in: the measuring points depend on it.'
}

const isPanelLength = (lengthMm: number): boolean => lengthMm > 8 && lengthMm < 3000

function pair(pattern: RegExp, text: string): Size | undefined {
  const [, width, height] = pattern.exec(text)?.map(Number) ?? []
  return width && height ? { width, height } : undefined
}

function countsIn(text: string): Size | undefined {
  const plain = text.replace(/(\d),(\d{3})\b/g, '$1$2').replace(THREE_DOTS, ' ')
  const size = pair(COUNTS, plain)
  return size && Math.max(size.width, size.height) <= 8192 ? size : undefined
}

function lengthsIn(text: string, fits: (length: number) => boolean): Size | undefined {
  // A converter may have cut a figure in two, or doubled the digit at the cut.
  const joined = text.replace(/(\d)(\d) \2(?=\.)/, '$1$2').replace(/(?<=\b\d{1,2}) (?=\d+\.\d)/, '')
  const size = pair(LENGTHS, joined.replace(/(\d),(\d)/g, '$1.$2'))
  return size && fits(size.width) && fits(size.height) ? size : undefined
}

const aspectOf = ({ width, height }: Size): number => width / height
const isAlike = (a: number, b: number, tolerance = ASPECT_TOLERANCE): boolean =>
  Math.abs(a / b - 1) < tolerance
/** The pixels of some small panels are not quite square. */
const isRoughlyAlike = (a: Size, b: Size): boolean => isAlike(aspectOf(a), aspectOf(b), 0.09)
const isSame = (a: Size | undefined, b: Size): boolean =>
  a?.width === b.width && a.height === b.height

function readPixels(lines: Line[], area: Size | undefined, fromEdid: Size | undefined): Fact<Size> {
  const named = findNamed(lines, RESOLUTION, countsIn)
  const fitsArea = (size?: Size) => !!size && !!area && isAlike(aspectOf(size), aspectOf(area))
  const inProse = lines.find(
    ({ text }) =>
      fitsArea(countsIn(text)) ||
      (!area && /rgb|screen|resolution|\btft\b|\d ?pixels/i.test(text) && countsIn(text))
  )
  const { value = fromEdid, place } = named.value
    ? named
    : { value: inProse && countsIn(inProse.text), place: inProse?.place }
  if (!value) return { doubt: 'The number of pixels was not found. Type it in.' }
  // Some count each pixel's three dots.
  const whole = { ...value, width: value.width / 3 }
  if (Number.isInteger(whole.width) && fitsArea(whole)) return { value: whole, place }
  if (fromEdid && !isSame(fromEdid, value))
    return { value, place, doubt: `The EDID says ${fromEdid.width} x ${fromEdid.height} pixels.` }
  const mentions = lines.filter(({ text }) => isSame(countsIn(text), value)).length
  const isBacked = fromEdid || (named.value && (area ? isRoughlyAlike(value, area) : mentions > 1))
  return {
    value,
    place,
    doubt: isBacked ? undefined : 'The active area does not confirm this number of pixels.'
  }
}

/** Where the names are lost, two lengths in the shape of the pixels are likely to be the area. */
function areaByShape(lines: Line[], pixels: Size): Fact<Size> {
  for (const { text, place } of lines.filter(({ text }) => /mm/.test(text))) {
    const value = lengthsIn(text, isPanelLength)
    if (value && isAlike(aspectOf(value), aspectOf(pixels)))
      return {
        value,
        place,
        doubt: 'The active area was recognised by its shape, not by its name.'
      }
  }
  return NO_AREA
}

function areaFromPitch(lines: Line[], pixels: Size): Fact<Size> {
  const { value, place } = findNamed(lines, PITCH, (text) =>
    lengthsIn(text, (length) => length < 1000)
  )
  if (!value) return areaByShape(lines, pixels)
  // Pixels are square, so the larger figure is a whole pixel and not one of its dots.
  const larger = Math.max(value.width, value.height)
  const printedMm = larger > 5 ? larger / 1000 : larger
  const inches = findNamed(
    lines,
    /^.*(diagonal|screen size)/i,
    (text) => DIAGONAL.exec(text)?.[1]
  ).value
  const impliedMm = (Number(inches) * MM_AN_INCH) / Math.hypot(pixels.width, pixels.height)
  const agrees = inches === undefined || isAlike(printedMm, impliedMm, 0.03)
  const pitchMm = agrees ? printedMm : Number(impliedMm.toFixed(4))
  return {
    value: {
      width: withoutDust(pitchMm * pixels.width),
      height: withoutDust(pitchMm * pixels.height)
    },
    place,
    doubt: agrees
      ? undefined
      : `The pixel pitch does not fit a ${inches}-inch screen, so the area comes from the diagonal.`
  }
}

/** The area on a line that is not about some other size. A round panel gives its diameter. */
function areaIn(text: string): Size | undefined {
  if (/pixel|dots|rgb|resolution|outline|dimension|bezel|(module|panel|glass) size/i.test(text))
    return undefined
  const diameter = Number(DIAMETER.exec(text)?.[1])
  return diameter ? { width: diameter, height: diameter } : lengthsIn(text, isPanelLength)
}

function statedArea(lines: Line[]): Fact<Size> {
  const active = findNamed(lines, ACTIVE_AREA, areaIn)
  if (active.value) return active
  const doubt = 'Only a viewing area is given, which may be larger than the active area.'
  return { ...findNamed(lines, VIEWING_AREA, areaIn), doubt }
}

/** The pixels and the active area, each checked against the other and against the EDID. */
export function readGeometry(
  lines: Line[],
  fromEdid?: Size
): { pixels: Fact<Size>; areaMm: Fact<Size> } {
  const stated = statedArea(lines)
  const pixels = readPixels(lines, stated.value, fromEdid)
  if (!pixels.value) return { pixels, areaMm: stated.value ? stated : NO_AREA }
  if (!stated.value) return { pixels, areaMm: areaFromPitch(lines, pixels.value) }
  const pitchMm = stated.value.width / pixels.value.width
  const fits = isRoughlyAlike(stated.value, pixels.value) && pitchMm > 0.02 && pitchMm < 0.95
  const doubt = fits ? stated.doubt : 'The active area does not fit the number of pixels.'
  return { pixels, areaMm: { ...stated, doubt } }
}
