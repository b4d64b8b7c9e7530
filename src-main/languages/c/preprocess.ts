// C's preprocessor, for files that come without most of their headers.
import { InputError } from '@shared/errors'
import { evaluate } from './expression'
import { Macros } from './macros'
import { placeOf, spell, tokenize } from './tokens'
import type { Token } from './tokens'

/** Finds an included file. `from` is the `file` given for the one that includes it, if any. */
export type Include = (name: string, from?: string) => { file: string; text: string } | undefined

/** A part of the file that `#if` or its kin turned off. */
export interface SkippedBranch {
  /** As "#ifdef BIG_PANEL". */
  condition: string
  line: number
  file?: string
  /** The names in the condition that the file does not define. A build might define them. */
  undefinedNames: string[]
  tokens: Token[]
}

export interface Preprocessed {
  tokens: Token[]
  /** As they stand at the end of the file. */
  macros: Macros
  missingIncludes: string[]
  skipped: SkippedBranch[]
}

interface Conditional {
  /** One of its branches has been read, or all of it lies in a skipped one. */
  done: boolean
  undefinedNames: string[]
  skipping?: SkippedBranch
}

/** Any other word after # is left as it is, as `#address-cells` must be. */
const DIRECTIVE =
  /^(define|undef|include|if|ifdef|ifndef|elif|else|endif|pragma|error|warning|line|\d+)$/
const MOST_INCLUDES = 2000
const MOST_INCLUDE_DEPTH = 40

function conditionOf(directive: string, rest: Token[], macros: Macros) {
  const undefinedNames: string[] = []
  const isDefined = (name: string) => macros.has(name) || undefinedNames.push(name) < 0
  if (directive === 'else') return { holds: true, undefinedNames }
  if (directive.endsWith('def'))
    return { holds: isDefined(rest[0]?.text ?? '') === (directive === 'ifdef'), undefinedNames }
  const text = spell(rest).replace(/\bdefined\b ?(?:\( ?(\w+) ?\)|(\w+))/g, (_, a, b) =>
    isDefined(a ?? b) ? '1' : '0'
  )
  const value = evaluate(macros.expand(tokenize(text)), (name) => {
    undefinedNames.push(name)
    return 0n
  })
  return { holds: Boolean(value), undefinedNames }
}

/** Expands macros, follows the includes that can be found, and says what it left out. */
export function preprocess(text: string, fileName: string, include?: Include): Preprocessed {
  const macros = new Macros(fileName)
  const result: Preprocessed = { tokens: [], macros, missingIncludes: [], skipped: [] }
  let includes = 0

  function follow(name: string, at: Token, depth: number): void {
    if (++includes > MOST_INCLUDES || depth > MOST_INCLUDE_DEPTH)
      throw new InputError(
        `${fileName}, ${placeOf(at)}: too many files are included. Check whether ${name} includes itself.`
      )
    const found = include?.(name, at.file)
    if (found) read(tokenize(found.text, found.file), depth + 1)
    else if (!result.missingIncludes.includes(name)) result.missingIncludes.push(name)
  }

  function branch(open: Conditional[], word: Token, rest: Token[]): void {
    if (word.text.startsWith('if')) {
      const skipping = open.at(-1)?.skipping
      open.push({ done: Boolean(skipping), undefinedNames: [], skipping })
    }
    const current = open.at(-1)
    if (!current || open.at(-2)?.skipping) return
    const { holds, undefinedNames } = conditionOf(word.text, rest, macros)
    if (!current.done) current.undefinedNames = [...current.undefinedNames, ...undefinedNames]
    current.skipping = undefined
    if (current.done || !holds) {
      const { line, file } = word
      const condition = `#${spell([word, ...rest])}`
      current.skipping = {
        condition,
        line,
        file,
        undefinedNames: current.undefinedNames,
        tokens: []
      }
      result.skipped.push(current.skipping)
    }
    current.done ||= holds
  }

  function read(tokens: Token[], depth: number): void {
    const open: Conditional[] = []
    let start = 0
    const pass = (end: number) => {
      const run = tokens.slice(start, end)
      const skipping = open.at(-1)?.skipping
      for (const token of skipping ? run : macros.expand(run))
        (skipping ?? result).tokens.push(token)
    }
    for (let at = 0; at < tokens.length; at++) {
      const { text: mark, gap } = tokens[at] as Token
      const word = tokens[at + 1]
      if (gap !== 'line' || !word) continue
      // dtc has an include of its own: /include/ "file".
      const isDtcInclude = mark === '/' && word.text === 'include'
      if (!isDtcInclude && !(mark === '#' && DIRECTIVE.test(word.text))) continue
      pass(at)
      for (start = at + 2; start < tokens.length && tokens[start]?.gap !== 'line';) start++
      const rest = tokens.slice(at + (isDtcInclude ? 3 : 2), start)
      at = start - 1
      if (word.text === 'endif') open.pop()
      else if (/^(if|el)/.test(word.text)) branch(open, word, rest)
      else if (open.at(-1)?.skipping)
        for (const each of rest) open.at(-1)?.skipping?.tokens.push(each)
      else if (word.text === 'define') macros.define(rest)
      else if (word.text === 'undef') macros.forget(rest[0]?.text ?? '')
      else if (word.text === 'include') follow(spell(rest).slice(1, -1), word, depth)
    }
    pass(tokens.length)
  }

  read(tokenize(text), 0)
  return result
}
