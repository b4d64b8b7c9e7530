import type { Spec } from '../../spec/schema'
import { LINKS } from '../links'
import type { LinkType } from '../links'

/** The kinds for which spec format 1 had only the word `other`. */
export const NEWER_TYPES = ['rgb', 'dsi', 'vbyone', 'dbi'] as const

export const BY_CHANNELS = 'its number of channels'

/** What a link of type `other` most likely is, and from what. It is a guess, to be shown as one. */
export function likelyLink({ model, link, connectors }: Spec): { type: LinkType; because: string } {
  const possible = NEWER_TYPES.filter((type) => link.channels <= (LINKS[type].channels?.most ?? 1))
  const pins = connectors
    .flatMap((connector) => connector.pins)
    .filter(({ role }) => role === 'link')
  const isWord = ({ source }: RegExp, word: string) => RegExp(`^(?:${source})$`, 'i').test(word)
  const clues: [string, (kind: (typeof LINKS)[LinkType]) => boolean | undefined][] = [
    ['its pins', (kind) => kind.hasPins?.((name) => pins.some(({ signal }) => name.test(signal)))],
    ["the datasheet's words", ({ words }) => link.elsewhere?.some(({ type }) => words?.test(type))],
    [
      "the model's name",
      ({ words }) => words && model.split(/[\W_]+/).some((word) => isWord(words, word))
    ]
  ]
  for (const [because, fits] of clues) {
    const [type, rival] = possible.filter((each) => fits(LINKS[each]))
    if (type && !rival) return { type, because }
  }
  return { type: possible[0] ?? 'vbyone', because: BY_CHANNELS }
}
