import type { LinkPanel } from '../link'
import { choice } from '../settings'
import type { Mapping } from './slots'

export const MAPPING_SETTING = choice('LVDS mapping', ['vesa', 'VESA'], ['jeida', 'JEIDA'])

export type LvdsPanel = LinkPanel<{ mapping?: 'vesa' | 'jeida' }>

/** The pixels take turns between two LVDS channels, or more. The first carries the leftmost. */
export const isMultiChannel = ({ link }: LvdsPanel): boolean =>
  link.type === 'lvds' && link.channels > 1

/** The mapping that the spec implies. Three pairs leave no choice; with four, VESA is the usual. */
export function mappingOf({ depthBits, link }: LvdsPanel): Mapping {
  if (depthBits === 6) return 'jeida-18'
  return link.mapping === 'jeida' ? 'jeida-24' : 'vesa-24'
}

export const jeidaFor = ({ depthBits }: LvdsPanel): Mapping =>
  depthBits === 6 ? 'jeida-18' : 'jeida-24'

export const MAPPING_TITLES: Record<Mapping, string> = {
  'jeida-18': '18-bit (three pairs)',
  'jeida-24': '24-bit JEIDA',
  'vesa-24': '24-bit VESA (SPWG)'
}
