import type { Finding } from '@shared/finding'
import { grayBitsOf, LINK_TYPES, LINKS, linkOf } from '@shared/link/links'
import type { Spec } from '@shared/spec/schema'

/** Words may fit several kinds, as "RGB with SPI" does. */
function namesOwnKind({ link }: Spec, text: string): boolean {
  const named = LINK_TYPES.filter((type) => LINKS[type].words?.test(text))
  return named.length > 0 ? named.includes(link.type) : link.type === 'other'
}

/** The kind that the pinout is of, unless it can be of the spec's own. */
function otherKindOfPins(spec: Spec): string | undefined {
  const signals = spec.connectors.flatMap(({ pins }) => pins.filter(({ role }) => role === 'link'))
  const has = (name: RegExp): boolean => signals.some(({ signal }) => name.test(signal))
  if (linkOf(spec).hasPins?.(has) ?? true) return undefined
  return Object.values(LINKS).find((link) => link.hasPins?.(has))?.name
}

export function linkNames(spec: Spec): Finding[] {
  const claims = (spec.link.elsewhere ?? [])
    .filter((other) => !namesOwnKind(spec, other.type))
    .map((other) => `section ${other.section} says ${other.type}`)
  const pins = otherKindOfPins(spec)
  if (pins) claims.push(`the pins are those of ${pins}`)
  return claims.map((claim) => ({
    code: 'link',
    ids: ['link'],
    message: `The link is ${linkOf(spec).name}, but ${claim}.`
  }))
}

export function linkDepth(spec: Spec): Finding[] {
  // RGB565 is the usual way to feed a 6-bit panel over a narrow bus.
  const carried = grayBitsOf(spec)
  if (carried >= spec.depthBits) return []
  const message = `The panel has ${spec.depthBits} bits a colour, but its link's settings carry at most ${carried}.`
  return [{ code: 'link-depth', ids: ['link', 'depthBits'], message }]
}

export function syncPolarities(spec: Spec): Finding[] {
  const stated = linkOf(spec).syncPolarities?.(spec) ?? {}
  return spec.timings.flatMap(({ title, timing }) =>
    (['hSyncPositive', 'vSyncPositive'] as const)
      .filter((sync) => stated[sync] === !timing[sync])
      .map((sync) => ({
        code: 'polarity',
        ids: ['link', 'timings'],
        message: `The timing "${title}" drives ${sync === 'hSyncPositive' ? 'H' : 'V'} sync active ${timing[sync] ? 'high' : 'low'}, but the link states the opposite.`
      }))
  )
}
