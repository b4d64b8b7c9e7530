import type { Finding } from '@shared/finding'
import { LINK_NAMES } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'

type LinkType = Spec['link']['type']

function typeNamed(text: string): LinkType {
  if (/lvds/i.test(text)) return 'lvds'
  return /e-?dp|display ?port/i.test(text) ? 'edp' : 'other'
}

/** Only eDP has an AUX channel, and only LVDS a clock pair. */
function typeOfPins({ connectors }: Spec): LinkType | undefined {
  const signals = connectors.flatMap(({ pins }) => pins.filter(({ role }) => role === 'link'))
  const has = (name: RegExp): boolean => signals.some(({ signal }) => name.test(signal))
  if (has(/aux/i)) return 'edp'
  return has(/cl?k/i) ? 'lvds' : undefined
}

export function linkNames(spec: Spec): Finding[] {
  const { type, elsewhere = [] } = spec.link
  const pins = typeOfPins(spec)
  const claims = elsewhere
    .filter((other) => typeNamed(other.type) !== type)
    .map((other) => `section ${other.section} says ${other.type}`)
  if (pins && type !== 'other' && pins !== type)
    claims.push(`the pins are those of ${LINK_NAMES[pins]}`)
  return claims.map((claim) => ({
    code: 'link',
    ids: ['link'],
    message: `The link is ${LINK_NAMES[type]}, but ${claim}.`
  }))
}
