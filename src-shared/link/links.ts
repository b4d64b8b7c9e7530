import { edp } from './edp'
import type { Link, LinkPanel } from './link'
import { lvds } from './lvds'
import { other } from './other'
import type { Settings } from './settings'

/** Every kind of link, by the `link.type` of a spec. */
export const LINKS = { lvds, edp, other }
export type LinkType = keyof typeof LINKS

export const LINK_TYPES = Object.keys(LINKS) as LinkType[]

export const linkOf = ({ link }: { link: { type: LinkType } }): Link & { settings: Settings } =>
  LINKS[link.type]

export const pixelsPerClock = (panel: LinkPanel<{ type: LinkType }>): number =>
  linkOf(panel).pixelsPerClock?.(panel) ?? 1
