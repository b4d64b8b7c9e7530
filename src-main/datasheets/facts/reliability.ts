import { kebabCase, uniqBy } from 'es-toolkit'
import type { LeftOutRow } from '@shared/spec/imported'
import type { Place, Spec } from '@shared/spec/schema'
import { inEnglish } from '../headers'
import type { Section } from '../sections'
import { describePlace } from '../sheet'
import type { Line } from '../sheet'
import { ruledRow } from './ruled-row'

const TEST =
  /temp|humid|thermal|shock|vibrat|drop|\besd\b|electro ?-?static|static elec|altitude|cycl|bend|peel|on.?off|pressure|sticking/i
const CONDITION = /\d ?(°|℃|\ufffd|%|h\b|hr|hour|min|g\b|gf|hz|k?v\b|cm|mm|cycle|times|pf|feet|ms)/i
const LONGEST_TITLE = 100

interface TableRow {
  texts: string[]
  line: Line
  section: Section
}

/** One row for each ruled cell, or else each line, that has a figure of this kind. */
function rowsWith(figure: RegExp, topic: Section['topic'], lines: Line[], sections: Section[]) {
  const rows = lines.flatMap((line, index): TableRow[] => {
    const section = sections[index]
    const cell = line.cells.find(({ text }) => figure.test(text))
    if (section?.topic !== topic || !cell) return []
    const ruled = ruledRow(lines, index, cell)
    const texts = (ruled.length > 1 ? ruled : line.cells).map(({ text }) => text)
    return texts.length > 1
      ? [
          {
            texts: texts.filter((text) => !/^\d+\.?$/.test(text) || text !== texts[0]),
            line,
            section
          }
        ]
      : []
  })
  return uniqBy(rows, ({ texts }) => texts.join())
}

/** The stresses of the reliability table, with their conditions as printed. */
export function readReliability(
  lines: Line[],
  sections: Section[]
): { tests: Spec['reliability']; place?: Place; leftOut: LeftOutRow[] } {
  const tests: Spec['reliability'] = []
  const leftOut: LeftOutRow[] = []
  const rows = rowsWith(CONDITION, 'reliability', lines, sections)
  for (const { texts, line, section } of rows) {
    const at = texts.findIndex((text) => CONDITION.test(text))
    const title = inEnglish(texts.slice(0, at).join(', ')).slice(0, LONGEST_TITLE)
    const more = texts.slice(at + 1).filter((text) => CONDITION.test(text) && text.length < 30)
    const conditions = [texts[at], ...more].join(', ').slice(0, 500)
    if (!TEST.test(title) && !/^[a-z][a-z/ ]{1,20}$/i.test(title)) {
      const reason = 'It could not be told which reliability test it belongs to.'
      leftOut.push({
        name: title || 'A test condition',
        values: conditions,
        reason,
        place: line.place
      })
      continue
    }
    const stem = kebabCase(title.replace(/[^a-z\d]+/gi, ' ').toLowerCase())
    const id = tests.some((test) => test.id === stem) ? `${stem}-${tests.length + 1}` : stem
    tests.push({ id, title, conditions, section: `${section.title}, ${describePlace(line.place)}` })
  }
  return { tests, place: rows[0]?.line.place, leftOut }
}

const COUNT_WORDS: Record<string, number> = { none: 0, not: 0, one: 1, two: 2, three: 3 }
const DOT_LIMIT =
  /\b(bright|dark|black) (?:dots?|(?:sub.?)?pixels?)(?: defects?)?\W*(?:n ?[≤=] ?|≤ ?|max\W*)?(\d{1,2}(?![.\d]| ?mm)|none|not|one|two|three)\b/i

export interface DotLimit {
  id: string
  max: number
  section: string
  place: Place
}

/** The counts of bright and dark dots that the inspection standard allows, and its other rows. */
export function readDefects(
  lines: Line[],
  sections: Section[]
): { dots: DotLimit[]; leftOut: LeftOutRow[] } {
  const dots = lines.flatMap(({ text, place }, index): DotLimit[] => {
    const [, kind, count = ''] = DOT_LIMIT.exec(text) ?? []
    if (!kind || /adjacent|distance|total/i.test(text)) return []
    const section = [sections[index]?.title, describePlace(place)].filter(Boolean).join(', ')
    const max = COUNT_WORDS[count.toLowerCase()] ?? Number(count)
    return [{ id: /bright/i.test(kind) ? 'defects.bright' : 'defects.dark', max, section, place }]
  })
  const leftOut = rowsWith(/[≤<] ?\d/, 'inspection', lines, sections)
    .filter(({ line }) => !DOT_LIMIT.test(line.text))
    .map(({ texts, line }) => ({
      name: inEnglish(texts[0] ?? '').slice(0, LONGEST_TITLE) || 'A cosmetic criterion',
      values: line.text.slice(0, 200),
      reason: 'A cosmetic criterion, which the operator applies in the visual inspection.',
      place: line.place
    }))
  return { dots: uniqBy(dots, ({ id }) => id), leftOut }
}
