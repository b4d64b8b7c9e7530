import { LEVEL_SCALES } from '@shared/imports/mapping'
import type { LevelScale } from '@shared/imports/mapping'
import { topLevel } from '@shared/patterns/frame'
import { QuestionError } from '../question'
import { blockName, textAt } from './block'
import type { Entry } from './entries'
import type { Job } from './job'
import { CellError } from './light-row'
import { FULL_SCALES, hueIn, patternIn, patternOfDrives, splitLevel } from './places'
import { askIfContradicted } from './saved-mapping'
import type { Table } from './settle-columns'

const PERCENT = /%|percent|pct|\bire\b|0-100/i

const numberIn = (text: string): number => Number(text.replace(/ ?(%|ire)$/i, '').replace(',', '.'))

/** A row's levels as they are written: from R, G and B, a column of levels, or the pattern's name. */
function levelTexts({ table: { columns }, cells, pattern }: Entry): string[] {
  const texts =
    columns.red === undefined
      ? [textAt(cells, columns.level) || (splitLevel(pattern)?.level ?? '')]
      : [columns.red, columns.green, columns.blue].map((column) => textAt(cells, column))
  return texts.filter(Boolean)
}

export interface Levels {
  scale: LevelScale
  /** The scales that it could be in, where the table does not tell. */
  doubt?: LevelScale[]
  /** Names such as W255 or 128 end in a level, and not in the number of a point or a repeat. */
  inNames: boolean
  /** G128 is green, as it is beside R128, and not grey. */
  hasPrimaries: boolean
}

export function levelsOf(table: Table, entries: Entry[], job: Job): Levels {
  const { spec, mapping } = job
  const texts = entries.flatMap(levelTexts)
  const values = texts.map(numberIn).filter(Number.isFinite)
  const most = values.reduce((highest, value) => Math.max(highest, value), 0)
  const percent = PERCENT.test(table.levelWords) || texts.some((text) => PERCENT.test(text))
  const names = entries.map(({ pattern }) => pattern)
  const guess = (): Pick<Levels, 'scale' | 'doubt'> => {
    // A spreadsheet keeps 20 % as 0.2.
    const fractions = most <= 1 && values.some((value) => !Number.isInteger(value))
    if (fractions && !texts.some((text) => PERCENT.test(text))) return { scale: 'fraction' }
    if (percent) return { scale: 'percent' }
    if (/10.?bit|1023/i.test(table.levelWords) || most === 1023) return { scale: '10-bit' }
    if (/8.?bit|255/i.test(table.levelWords)) return { scale: '8-bit' }
    if (most === 100) return { scale: '8-bit', doubt: ['percent', '8-bit'] }
    if (most === 235 && !values.includes(0)) return { scale: '8-bit', doubt: ['video', '8-bit'] }
    if (most > 255 && topLevel(spec) <= 255) return { scale: '8-bit', doubt: ['10-bit'] }
    if (most === 255 && topLevel(spec) > 255) return { scale: '8-bit', doubt: ['8-bit', 'panel'] }
    return { scale: most > topLevel(spec) ? '8-bit' : 'panel' }
  }
  const own = guess()
  // A sweep that ends at the top of a scale shows which scale it is in.
  const isSure = !own.doubt && (percent || most === 255 || most === 1023 || most === topLevel(spec))
  const isSame = own.scale === 'panel' && mapping.levels === `${spec.depthBits}-bit`
  if (isSure && !isSame) askIfContradicted(table, job, 'levels', own.scale)
  return {
    ...(mapping.levels ? { scale: mapping.levels } : own),
    inNames: percent || mapping.levels !== undefined || FULL_SCALES.includes(most),
    hasPrimaries: names.some((name) =>
      /^(red|blue)$/.test(hueIn(splitLevel(name)?.name ?? '') ?? '')
    )
  }
}

export function askAboutLevels(table: Table, { doubt }: Levels): void {
  if (!doubt) return
  throw new QuestionError(
    `${blockName(table)}: it does not say what its levels run to, and so which of them is white.`,
    doubt.map((levels) => ({ label: `They are ${LEVEL_SCALES[levels]}`, answer: { levels } }))
  )
}

/** From 0 for black to 1 for the top level. */
function driveOf(text: string, scale: LevelScale, { spec }: Job, column?: number): number {
  const [low = 0, high = 1] = {
    panel: [0, topLevel(spec)],
    '8-bit': [0, 255],
    '10-bit': [0, 1023],
    video: [16, 235],
    percent: [0, 100],
    fraction: [0, 1]
  }[scale]
  const value = text === '' ? NaN : numberIn(text)
  const isWhole = Number.isInteger(value) || scale === 'percent' || scale === 'fraction'
  // Video has room above white, up to 109 IRE.
  const highest = scale === 'percent' || scale === 'video' ? 1.1 * high : high
  if (isWhole && value >= 0 && value <= highest) return (value - low) / (high - low)
  throw new CellError(
    column,
    `"${text.slice(0, 40)}" is not a level. They were taken to be ${LEVEL_SCALES[scale]}.`
  )
}

/** The name that the checks use for a row's pattern; undefined for a patch that none of them uses. */
export function patternOf(entry: Entry, levels: Levels, job: Job): string | undefined {
  const { cells, table, pattern } = entry
  const { red, green, blue, level: levelColumn, pattern: column } = table.columns
  const drive = (text: string, at?: number) => driveOf(text, levels.scale, job, at)
  if (red !== undefined)
    return patternOfDrives(
      job.spec,
      [red, green, blue].map((at) => drive(textAt(cells, at), at))
    )
  const own = textAt(cells, levelColumn)
  const { name, level } = own ? { name: pattern, level: own } : (splitLevel(pattern) ?? {})
  const hue = name === undefined ? undefined : hueIn(name)
  const isSure = own || /^(gr[ae]y|l)/i.test(name ?? '') || levels.inNames
  if (!own && /^g$/i.test(name ?? '') && !levels.hasPrimaries)
    throw new CellError(column, `"${pattern}" could be green or grey. Write the word in full.`)
  if (!level || !hue || !isSure) {
    if (!pattern) throw new CellError(column ?? levelColumn, 'the pattern is missing.')
    return patternIn(pattern, job.spec, column)
  }
  const share = drive(level, levelColumn ?? column)
  if (hue === 'black' && share > 0)
    throw new CellError(levelColumn ?? column, `black cannot have the level ${level}.`)
  const channels = { red: [1, 0, 0], green: [0, 1, 0], blue: [0, 0, 1], mixed: [1, 1, 0] }
  const lit = hue === 'white' || hue === 'black' ? [1, 1, 1] : channels[hue]
  return patternOfDrives(
    job.spec,
    lit.map((on) => on * share)
  )
}
