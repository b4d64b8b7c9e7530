import type { LinkPanel } from '../link'
import { choice } from '../settings'
import type { Mapping } from './slots'

export const MAPPING_SETTING = choice('LVDS mapping', ['vesa', 'VESA'], ['jeida', 'JEIDA'])

export type LvdsPanel = LinkPanel<{ mapping?: 'vesa' | 'jeida' }>

/** The pixels take turns between two LVDS channels, or more. The first carries the leftmost. */
export const isMultiChannel = ({ link }: LvdsPanel): boolean =>
  link.type === 'lvds' && link.channels > 1

export const jeidaFor = ({ depthBits }: LinkPanel): Mapping =>
  (({ 6: 'jeida-18', 8: 'jeida-24', 10: 'jeida-30' }) as const)[depthBits]

export const vesaFor = ({ depthBits }: LinkPanel): Mapping =>
  depthBits === 10 ? 'vesa-30' : 'vesa-24'

/** The mapping that the spec implies. Three pairs leave no choice; with more, VESA is the usual. */
export const mappingOf = (panel: LvdsPanel): Mapping =>
  panel.depthBits === 6 || panel.link.mapping === 'jeida' ? jeidaFor(panel) : vesaFor(panel)

export const MAPPING_TITLES: Record<Mapping, string> = {
  'jeida-18': '18-bit (three pairs)',
  'jeida-24': '24-bit JEIDA',
  'vesa-24': '24-bit VESA (SPWG)',
  'jeida-30': '30-bit JEIDA',
  'vesa-30': '30-bit VESA'
}
