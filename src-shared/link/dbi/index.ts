import { refreshHz } from '../../timing/timing'
import type { Link } from '../link'
import { wordsFor } from '../settings'
import { dbiExports } from './exports'
import { dbiFaults } from './faults'
import { settings } from './settings'

const COLOR_BITS = { rgb565: 5, rgb666: 6, rgb888: 8 }

/**
 * The clocks or write strobes for one pixel. RGB666 goes as three bytes, except on the buses that
 * were made for it. 3-wire SPI adds a ninth bit to each byte.
 */
const CLOCKS_PER_PIXEL = {
  'spi-3-wire': { rgb565: 18, rgb666: 27, rgb888: 27 },
  'spi-4-wire': { rgb565: 16, rgb666: 24, rgb888: 24 },
  qspi: { rgb565: 4, rgb666: 6, rgb888: 6 },
  '8080-8': { rgb565: 2, rgb666: 3, rgb888: 3 },
  '8080-9': { rgb565: 2, rgb666: 2, rgb888: 3 },
  '8080-16': { rgb565: 1, rgb666: 1.5, rgb888: 1.5 },
  '8080-18': { rgb565: 1, rgb666: 1, rgb888: 1.5 }
}

/** A command bus, SPI or 8080, to a panel that keeps its own picture. */
export const dbi: Link<typeof settings> = {
  name: 'SPI or 8080 bus',
  settings,
  words: /spi|8080|\bi80\b|mcu|mpu|dbi/i,
  colorBits: ({ link }) => link.pixelFormat && COLOR_BITS[link.pixelFormat],
  load({ link: { bus, pixelFormat, maxClockMHz } }, timing) {
    if (!bus || !pixelFormat) return undefined
    const pixelsPerS = timing.width * timing.height * refreshHz(timing)
    return {
      label: `The write clock for every frame whole, as ${wordsFor(settings.pixelFormat, pixelFormat)} over ${wordsFor(settings.bus, bus)}`,
      value: (pixelsPerS * CLOCKS_PER_PIXEL[bus][pixelFormat]) / 1e6,
      unit: 'MHz',
      ...(maxClockMHz && { capacity: maxClockMHz, against: "the panel's top write clock" })
    }
  },
  wiringCheck: ({ link }) =>
    `The panel's interface pins select ${link.bus ? wordsFor(settings.bus, link.bus) : 'the bus that the source uses'}. Its select, clock or write strobe, data and any data/command line are connected at the panel's logic level. The source sends the panel's init sequence.`,
  faults: dbiFaults,
  exports: dbiExports
}
