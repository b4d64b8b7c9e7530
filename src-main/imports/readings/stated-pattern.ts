import { maxBy, uniq, upperFirst } from 'es-toolkit'
import { isSaved } from '@shared/imports/mapping'
import { QuestionError } from '../question'
import { blockName, textOf } from './block'
import type { Line } from './block'
import { hasAny } from './columns'
import type { Job } from './job'
import type { LightRow } from './light-row'
import { hueIn } from './places'
import { askIfContradicted } from './saved-mapping'
import type { Table } from './settle-columns'

// The pattern of a table that has no column for it.

const PATTERN_WORD =
  /(?<![\p{L}\d])(gr[ae]y[ :_-]*\d+ ?%?|\d+ ?% ?(?:gr[ae]y|white)|(?<=(?:at|on|level|pattern:?) |\()l\d{1,3}|crosstalk[ -][ab]|\p{L}{3,}|\p{Lo}+)(?!\p{L})/gu
/** What follows one of these is a name, and Mr Green is no pattern. */
const PERSON = /\b(operator|inspector|technician|engineer|customer|author|name|by|prüfer)\b.*/i

/** Wide of any panel's white, and short of its primaries and its black. */
const WHITE = { x: 0.313, y: 0.329, furthest: 0.1, leastCdM2: 10 }

const namesNoPattern = (table: Table): boolean => !hasAny(table, 'pattern', 'red')

function patternsIn(text: string): string[] {
  // Chinese and Japanese put no space after the name of a colour.
  const spaced = text.toLowerCase().replace(/(\p{Lo})(?:色|画面|畫面|场)/gu, ' $1 ')
  const words = spaced.match(PATTERN_WORD) ?? []
  return uniq(
    words.flatMap((word) => {
      if (/\d|crosstalk[ -]/.test(word)) return [word]
      const hue = /^(gr[ae]y|grau|灰)/.test(word) ? undefined : hueIn(word)
      return hue && hue !== 'mixed' ? [hue] : []
    })
  )
}

/** A sweep "from black to white" is of greys. */
const thatCount = (table: Table, patterns: string[]): string[] =>
  hasAny(table, 'level') ? patterns.filter((word) => /^(red|green|blue)/.test(word)) : patterns

function patternsInCaption(table: Table): string[] {
  const { grid, title } = table
  const wordsOf = (line: Line) => textOf([line]).replace(PERSON, '')
  const sheet = grid.sheet ?? grid.onlySheet ?? ''
  // A sheet for each channel may be named by its letter.
  const all = [/^[rgbwk]$/i.test(sheet) ? hueIn(sheet) : sheet, ...title.map(wordsOf)]
  const texts = [title.slice(-1).map(wordsOf).join(), all.join(', ')]
  return thatCount(table, texts.map(patternsIn).find((found) => found.length > 0) ?? [])
}

const askForPattern = (table: Table, why: string, patterns: string[]) =>
  new QuestionError(
    `${blockName(table)}: ${why}. Which was shown?`,
    uniq(patterns).map((pattern) => ({ label: upperFirst(pattern), answer: { pattern } }))
  )

/** The user's word, or the title's, or the sheet's. */
export function statedPattern(table: Table, job: Job): string | undefined {
  const { mapping, name } = job
  if (table.pattern) return table.pattern
  if (!namesNoPattern(table)) return mapping.pattern
  const named = patternsInCaption(table)
  if (named.length === 1) askIfContradicted(table, job, 'pattern', named[0])
  if (mapping.pattern) return mapping.pattern
  if (named.length > 1)
    throw askForPattern(table, 'no column names the pattern, and the title names several', [
      ...named,
      'white'
    ])
  const [hinted] = thatCount(table, patternsIn(name)).filter((word) => word !== 'white')
  if (named.length === 0 && hinted)
    throw askForPattern(table, `it names no pattern, and the file's name speaks of ${hinted}`, [
      hinted,
      'white'
    ])
  return named[0]
}

/** A table that names no pattern is of white, or of greys, unless its light says otherwise. */
export function checkPattern(table: Table, rows: LightRow[], job: Job): void {
  const isTold = job.mapping.pattern && !isSaved(job.mapping, 'pattern')
  if (!namesNoPattern(table) || isTold || table.pattern) return
  const stated = statedPattern(table, job)
  const whites =
    stated && stated !== 'white' ? [] : rows.filter(({ pattern }) => pattern !== 'black')
  const brightest = maxBy(whites, ({ light }) => light.luminanceCdM2)
  const lights = whites.filter((row) => row === brightest || row.pattern === 'white')
  const isDim = brightest?.pattern === 'white' && brightest.light.luminanceCdM2 < WHITE.leastCdM2
  const isColored = lights.some(
    ({ light: { luminanceCdM2, x = WHITE.x, y = WHITE.y } }) =>
      luminanceCdM2 > 1 && Math.hypot(x - WHITE.x, y - WHITE.y) > WHITE.furthest
  )
  if (isDim || isColored)
    throw askForPattern(
      table,
      `it names no pattern, and its light is too ${isDim ? 'dim' : 'coloured'} for white`,
      ['white', 'black', 'red', 'green', 'blue']
    )
  if (job.mapping.pattern) return
  if (stated || !hasAny(table, 'level'))
    job.ledger.notes.add(
      `${table.grid.name} names no pattern${stated ? ' but in a title' : table.point ? ' for its points' : ''}, so its readings were taken to be of ${stated ?? 'white'}.`
    )
}
