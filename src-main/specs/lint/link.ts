import type { Finding } from '@shared/finding'
import { LINK_TYPES, LINKS, linkOf } from '@shared/link/links'
import type { LinkType } from '@shared/link/links'
import type { Spec } from '@shared/spec/schema'

const typeNamed = (text: string): LinkType =>
  LINK_TYPES.find((type) => LINKS[type].words?.test(text)) ?? 'other'

function typeOfPins({ connectors }: Spec): LinkType | undefined {
  const signals = connectors.flatMap(({ pins }) => pins.filter(({ role }) => role === 'link'))
  const has = (name: RegExp): boolean => signals.some(({ signal }) => name.test(signal))
  return LINK_TYPES.find((type) => LINKS[type].hasPins?.(has))
}

export function linkNames(spec: Spec): Finding[] {
  const { type, elsewhere = [] } = spec.link
  const pins = typeOfPins(spec)
  const claims = elsewhere
    .filter((other) => typeNamed(other.type) !== type)
    .map((other) => `section ${other.section} says ${other.type}`)
  if (pins && type !== 'other' && pins !== type)
    claims.push(`the pins are those of ${LINKS[pins].name}`)
  return claims.map((claim) => ({
    code: 'link',
    ids: ['link'],
    message: `The link is ${linkOf(spec).name}, but ${claim}.`
  }))
}
