import { countOf } from '../../format'
import { refreshHz } from '../../timing/timing'
import type { Timing } from '../../timing/timing'
import type { LinkPanel, Load } from '../link'
import { wordsFor } from '../settings'
import type { Stated } from '../settings'
import { settings } from './settings'

export type DsiPanel = LinkPanel<Stated<typeof settings>>

/** The bits of a pixel on the wire, and those of its coarsest colour. */
export const PIXEL_FORMATS = {
  rgb888: { wireBits: 24, colorBits: 8 },
  rgb666: { wireBits: 24, colorBits: 6 },
  'rgb666-packed': { wireBits: 18, colorBits: 6 },
  rgb565: { wireBits: 16, colorBits: 5 },
  rgb101010: { wireBits: 30, colorBits: 10 }
}
const USUAL_FORMATS = { 6: 'rgb666', 8: 'rgb888', 10: 'rgb101010' } as const
/** A rule of thumb for the packets' overhead and the gaps between frames. */
const COMMAND_OVERHEAD = 1.2

export const pixelFormatOf = ({ link, depthBits }: DsiPanel): keyof typeof PIXEL_FORMATS =>
  link.pixelFormat ?? USUAL_FORMATS[depthBits]

/** The least rate of each data lane. The clock lane runs at half of it, and a host adds headroom. */
export function laneLoad(panel: DsiPanel, timing: Timing): Load {
  const { link } = panel
  const format = pixelFormatOf(panel)
  const lanes = link.channels * (link.ports ?? 1)
  const megapixels =
    link.mode === 'command'
      ? (timing.width * timing.height * refreshHz(timing) * COMMAND_OVERHEAD) / 1e6
      : timing.pixelClockKHz / 1000
  const assumed = (stated: unknown) => (stated ? '' : ' (assumed)')
  return {
    label: `Each DSI lane, with ${countOf(lanes, 'lane')} in ${link.mode ?? 'video'} mode${assumed(link.mode)} and ${wordsFor(settings.pixelFormat, format)}${assumed(link.pixelFormat)}`,
    value: (megapixels * PIXEL_FORMATS[format].wireBits) / lanes,
    unit: 'Mbit/s',
    ...(link.maxLaneMbps && {
      capacity: link.maxLaneMbps,
      against: "the panel's top lane rate",
      isPanelLimit: true
    })
  }
}
