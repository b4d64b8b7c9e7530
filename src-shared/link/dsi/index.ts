import { countOf } from '../../format'
import type { Link } from '../link'
import { dsiExports } from './exports'
import { dsiFaults } from './faults'
import { laneLoad, PIXEL_FORMATS } from './load'
import { settings } from './settings'

export const dsi: Link<typeof settings> = {
  name: 'MIPI DSI',
  channels: { noun: 'lane', most: 4 },
  settings,
  // MIPI also names the parallel bus (DPI) and the command bus (DBI).
  words: /dsi|mipi(?![ -]?d[bp]i)/i,
  hasPins: (has) => has(/mipi|dsi|^(data|d)_?(\d_?[pn+-]|[pn]_?\d)/i),
  colorBits: ({ link }) => link.pixelFormat && PIXEL_FORMATS[link.pixelFormat].colorBits,
  pixelsPerClock: ({ link }) => link.ports ?? 1,
  load: laneLoad,
  wiringCheck: ({ link }) =>
    `The source is MIPI DSI, with the clock lane and ${countOf(link.channels, 'data lane')}${link.ports === 2 ? ' on each of two ports' : ''}, in order from lane 0, and + to +. It sends the panel's init sequence.`,
  faults: dsiFaults,
  exports: dsiExports
}
