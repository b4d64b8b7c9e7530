import type { Spec } from '../spec/schema'
import type { Mapping } from './slots'

/** What the model of the link needs to know of a panel. A spec is one. */
export interface LinkPanel {
  depthBits: Spec['depthBits']
  link: Pick<Spec['link'], 'type' | 'channels' | 'mapping'>
}

/** The pixels take turns between two LVDS channels, or more. The first carries the leftmost. */
export const isMultiChannel = ({ link }: LinkPanel): boolean =>
  link.type === 'lvds' && link.channels > 1

/** The mapping that the spec implies. Three pairs leave no choice; with four, VESA is the usual. */
export function mappingOf({ depthBits, link }: LinkPanel): Mapping {
  if (depthBits === 6) return 'jeida-18'
  return link.mapping === 'jeida' ? 'jeida-24' : 'vesa-24'
}

export const jeidaFor = ({ depthBits }: LinkPanel): Mapping =>
  depthBits === 6 ? 'jeida-18' : 'jeida-24'
