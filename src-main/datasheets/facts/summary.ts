import type { Place } from '@shared/spec/schema'
import type { Bound, Range } from '@shared/spec/limits'
import type { Section } from '../sections'
import type { Line } from '../sheet'
import { readValue } from '../values'

export interface Summary {
  range: Range
  place: Place
  section: string
}

const NAMES: Record<string, RegExp> = {
  'luminance.white': /^((white|surface) )?(luminance|brightness)(?!.*(unif|variation|3d))/i,
  contrast: /^contrast/i,
  'response.total': /^(optical )?(rise time.fall time|response time)/i
}
const FIGURE = /(\d[\d,.]*)(?: ?: ?1)? ?(?:cd\/m2|nits?|ms(?:ec)?)? ?\(? ?(min|typ|max)/gi

function rangeIn(text: string): Range {
  const range: Range = {}
  for (const [, figure = '', bound = ''] of text.replace(/cd ?\/ ?m ?2/gi, '').matchAll(FIGURE)) {
    const value = readValue(figure)
    if (value.kind === 'number') range[bound.toLowerCase() as Bound] ??= value.number
  }
  return range
}

/** The headline figures of the general description, such as "500 typ", by result id. */
export function readSummary(lines: Line[], sections: Section[]): Map<string, Summary> {
  const summary = new Map<string, Summary>()
  lines.forEach(({ text, place }, index) => {
    const section = sections[index]
    if (!section || !/general|feature|overview|display char/i.test(section.title)) return
    const [id] = Object.entries(NAMES).find(([, name]) => name.test(text)) ?? []
    const range = id ? rangeIn(text) : {}
    if (id && !summary.has(id) && Object.keys(range).length > 0)
      summary.set(id, { range, place, section: section.title })
  })
  return summary
}
