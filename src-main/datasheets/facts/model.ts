import { maxBy } from 'es-toolkit'
import { MAKERS } from '../../specs/makers'
import { joinText } from '../sheet'
import type { Line } from '../sheet'
import { countIn, findNamed } from './fact'
import type { Fact } from './fact'

const COVER_LINES = 120
const TITLE_LINES = 3
/** The model is among the first part numbers that a datasheet names. */
const FIRST_MENTIONS = 20
/** Letters, the size in digits, then a code; perhaps a revision after a hyphen, dot or V. */
const MODEL =
  /(?<![\w-])(?:(?!TFT|LC[DM])[A-Z]{2,3}-)?[A-Z]{1,5}-?\d{2,6}[A-Z](?:[A-Z\d]+|(?=-))(?:(?:[-.]| - ?)[A-Z\d]{1,8}\b)*(?: [VR]\.?\d\b(?!\.\d))?/
/** Capitals and digits with no space, such as "043056B0-40-N" or "ABC-2.4-240320CF#-T". */
const ANY_MODEL = /\b(?=\S*[A-Z])(?=\S*\d)[A-Z\d][A-Z\d.#-]{4,}\b/
const NAME = /(model|module|part|product|type|device) ?(name|no\b|number|#|:)|\bmodel\b|\bp\/n\b/i

/** A driver chip's name has the form of a model's. */
const CHIP = /\b(driver?|controller) ?(ic|chip)?\W+[\w-]+|[\w-]+ (driver|controller)\b.*/gi

const modelIn = (text: string): string | undefined =>
  MODEL.exec(text.replace(CHIP, ' '))?.[0].replace(/ ?- ?/g, '-').replace(' V.', ' V')

const stemOf = (model: string): string => model.replace(/(?<=\d.*)[-. ].*/, '')

function commonest(lines: Line[]): Fact<string> {
  const found = lines.flatMap((line) => {
    const value = modelIn(line.text)
    return value ? [{ value, place: line.place }] : []
  })
  const timesNamed = (model: string) =>
    found.filter(({ value }) => stemOf(value) === stemOf(model)).length
  return maxBy(found.slice(0, FIRST_MENTIONS), ({ value }) => timesNamed(value)) ?? {}
}

/** The suffix that some makers print in a cell, or on a line, of its own. */
function suffixOn(cover: Line[]): string | undefined {
  const { value } = findNamed(
    cover,
    /suffix|extension code/i,
    (text) => /^(?:suffix\W*(?=[A-Z]\w)|extension code\W*)([A-Z\d]{1,5})\b/i.exec(text)?.[1]
  )
  return value && /^[A-Z\d]+$/.test(value) ? value : undefined
}

/** Text beside the model that may be part of it: a code after it, a version, a line such as "-A00". */
function possibleTail(cover: Line[], model: string): string | undefined {
  const index = cover.findIndex(({ text }) => text.includes(model))
  const after =
    cover[index]?.cells.find(({ text }) => text.includes(model))?.text.split(model)[1] ?? ''
  const below = cover[index + 1]?.text ?? ''
  const found =
    /^[ _](?!TFT|LC[DM]|H\/W|HW)([A-Z][A-Z\d.]{0,4})(?![a-z])\b/.exec(after) ??
    /^([-_/]\w{1,6}\b| ?\((?!TFT|L[CE][DM])[A-Z][A-Z\d]{0,3}\))/.exec(after) ??
    /^(?:- ?|model version\W*)([A-Z\d]{1,5})$/i.exec(below)
  return found?.[1]?.trim()
}

/** Module makers' names take any shape, and may stand alone as the title. */
function anyModel(cover: Line[]): Fact<string> {
  const labeled = findNamed(cover, NAME, (text) => ANY_MODEL.exec(text)?.[0])
  const title = cover.slice(0, TITLE_LINES).find(({ text }) => ANY_MODEL.exec(text)?.[0] === text)
  const found = labeled.value ? labeled : { value: title?.text, place: title?.place }
  const doubt = found.value
    ? 'It is not of the usual form for a model. Check it.'
    : 'No model name was found. Type it in.'
  return { ...found, doubt }
}

/** The model as the cover names it. */
export function readModel(lines: Line[], isCoverPicture: boolean): Fact<string> {
  const cover = lines.slice(0, COVER_LINES)
  const common = commonest(lines)
  // Connectors have part numbers too, so a label on the model that is named most often comes first.
  const ifCommon = (model?: string) =>
    model?.startsWith(stemOf(common.value ?? '')) ? model : undefined
  const namedAndCommon = findNamed(cover, NAME, (text) => ifCommon(modelIn(text)))
  const named = namedAndCommon.value
    ? namedAndCommon
    : findNamed(cover.slice(0, COVER_LINES / 2), NAME, modelIn)
  const { value, place } = named.value ? named : common
  if (!value) return anyModel(cover)

  const suffix = suffixOn(cover)
  const model =
    suffix && !value.endsWith(suffix.length > 1 ? suffix : `-${suffix}`)
      ? `${value}-${suffix}`
      : value
  const onCover = cover.flatMap(({ text }) => modelIn(text) ?? [])
  const longer = onCover.find((other) => other.startsWith(model) && other !== model)
  const rival = longer ?? (value.startsWith(stemOf(common.value ?? '')) ? undefined : common.value)
  const tail = suffix ? undefined : possibleTail(cover, value)
  const isBacked =
    named.value ?? (onCover.includes(value) && countIn(lines, new RegExp(stemOf(value))) > 2)
  const doubts = [
    rival && `The datasheet also names ${rival}. Check the model.`,
    tail && `Check whether "${tail}" is part of the model.`,
    isCoverPicture ? 'The cover is a picture. Check the model against it.' : undefined,
    isBacked ? undefined : 'The cover does not label this as the model. Check it.'
  ]
  // A label such as "-A**" stands for a family, of which the cover names one member.
  const isFamily = longer !== undefined && /^\w/.test(longer.slice(model.length))
  return { value: isFamily ? longer : model, place, doubt: joinText(doubts) || undefined }
}

export function readMaker(lines: Line[]): string | undefined {
  const counts = MAKERS.map(({ name, written, inProse = written }) => ({
    name,
    count: countIn(lines, inProse)
  }))
  const named = counts.filter(({ count }) => count > 0)
  return maxBy(named, ({ count }) => count)?.name
}
