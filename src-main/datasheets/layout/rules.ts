import { minBy } from 'es-toolkit'
import type { Box, Rule, Rules, Word } from './page'

const SAME_LINE_PT = 1.2
const DASH_GAP_PT = 3.2
const SHORTEST_PT = 7
/** Anything wider is a frame around the page. */
const WIDEST_CELL_PT = 380

function joinPieces(pieces: Rule[]): Rule[] {
  const tracks: Rule[][] = []
  for (const piece of [...pieces].sort((a, b) => a.at - b.at)) {
    const track = tracks.at(-1)
    if (track?.[0] && piece.at - track[0].at <= SAME_LINE_PT) track.push(piece)
    else tracks.push([piece])
  }
  return tracks.flatMap((track) => {
    const rules: Rule[] = []
    for (const piece of track.sort((a, b) => a.from - b.from)) {
      const last = rules.at(-1)
      if (last && piece.from - last.to <= DASH_GAP_PT) last.to = Math.max(last.to, piece.to)
      else rules.push({ ...piece })
    }
    return rules.filter(({ from, to }) => to - from >= SHORTEST_PT)
  })
}

/** Writers draw a table's line cell by cell, or dash by dash. */
export const joinRules = ({ horizontal, vertical }: Rules): Rules => ({
  horizontal: joinPieces(horizontal),
  vertical: joinPieces(vertical)
})

const covers = ({ from, to }: Rule, position: number): boolean => from <= position && position <= to

function rulesAround(rules: Rule[], position: number): [number, number] | undefined {
  const nearest = (side: Rule[]) => minBy(side, ({ at }) => Math.abs(at - position))?.at
  const before = nearest(rules.filter(({ at }) => at < position))
  const after = nearest(rules.filter(({ at }) => at >= position))
  return before === undefined || after === undefined ? undefined : [before, after]
}

/** The ruled cell around a point, if there are lines on all four sides. */
export function cellAt({ horizontal, vertical }: Rules, x: number, y: number): Box | undefined {
  const sides = rulesAround(
    vertical.filter((rule) => covers(rule, y)),
    x
  )
  if (!sides) return undefined
  const [left, right] = sides
  if (right - left > WIDEST_CELL_PT) return undefined
  // An underline or a fraction bar stops short of the sides.
  const inset = Math.min(6, (right - left) * 0.1)
  const across = horizontal.filter(
    (rule) => covers(rule, left + inset) && covers(rule, right - inset)
  )
  const ends = rulesAround(across, y)
  return ends && { left, right, top: ends[0], bottom: ends[1] }
}

export const isRuledBetween = ({ vertical }: Rules, before: Word, after: Word): boolean =>
  vertical.some(
    (rule) => rule.at > before.right - 1.5 && rule.at < after.left + 1.5 && covers(rule, before.y)
  )

export const isStruckOut = ({ horizontal }: Rules, word: Word): boolean =>
  horizontal.some(
    (rule) =>
      Math.abs(rule.at - word.y) < word.size * 0.2 &&
      covers(rule, word.left + 1) &&
      covers(rule, word.right - 1) &&
      rule.to - rule.from < word.right - word.left + word.size * 2
  )
