import type { RunSummary } from '@shared/records/history'
import { keyOf } from './summary'

/**
 * The index holds each word's pieces of two lengths. With three digits alone, a search for a serial
 * number would slow down in step with the number of runs, as each piece is in so many of them.
 */
const SHORT = 3
const LONG = 5

/** Spaces before each word let a term shorter than a piece find the word's start. */
const PADDING = ' '.repeat(SHORT - 1)

export function searchText(summary: RunSummary): string {
  const { id, serial, model, lot, operator, plan, station } = summary
  const words = keyOf([id, serial, model, lot, operator, plan, station].join(' '))
  return ` ${words}`.replaceAll(' ', PADDING)
}

/** What `searchText` must contain for a run to match. */
export const searchTerms = (search = ''): string[] =>
  keyOf(search)
    .split(' ')
    .filter(Boolean)
    .map((word) => ' '.repeat(Math.max(0, SHORT - [...word].length)) + word)

/** In hex, so that no character means anything to the index's tokeniser or its query language. */
function piecesOf(word: string, length: number): string[] {
  const characters = [...word].map((character) => character.codePointAt(0)?.toString(16))
  return characters.slice(length - 1).map((_, at) => characters.slice(at, at + length).join(''))
}

export const indexPieces = (text: string): string =>
  text
    .split(' ')
    .flatMap((word) => [...piecesOf(PADDING + word, SHORT), ...piecesOf(word, LONG)])
    .join(' ')

/** A query for the index. It finds every match, and perhaps a few runs more. */
export const queryPieces = (terms: string[]): string =>
  terms.flatMap((term) => piecesOf(term, [...term].length < LONG ? SHORT : LONG)).join(' AND ')
