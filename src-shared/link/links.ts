import { dbi } from './dbi'
import { dsi } from './dsi'
import { edp } from './edp'
import type { Link, LinkPanel } from './link'
import { lvds } from './lvds'
import { other } from './other'
import { rgb } from './rgb'
import type { Settings } from './settings'
import { vbyone } from './vbyone'

/** Every kind of link, by the `link.type` of a spec. */
export const LINKS = { lvds, edp, rgb, dsi, vbyone, dbi, other }
export type LinkType = keyof typeof LINKS

export const LINK_TYPES = Object.keys(LINKS) as LinkType[]

export const linkOf = ({ link }: { link: { type: LinkType } }): Link & { settings: Settings } =>
  LINKS[link.type]

export const pixelsPerClock = (panel: LinkPanel<{ type: LinkType }>): number =>
  linkOf(panel).pixelsPerClock?.(panel) ?? 1

/** The bits of the coarsest colour that reach the panel: 5 over RGB565. */
export const colorBitsOf = (panel: LinkPanel<{ type: LinkType }>): number =>
  Math.min(panel.depthBits, linkOf(panel).colorBits?.(panel) ?? Infinity)

/** The bits of the finest colour, which tell greys apart: 6 over RGB565. */
export const grayBitsOf = (panel: LinkPanel<{ type: LinkType }>): number =>
  Math.max(6, colorBitsOf(panel))
