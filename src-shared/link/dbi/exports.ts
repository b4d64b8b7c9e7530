// After Linux's binding panel-mipi-dbi-spi.yaml and its driver panel-mipi-dbi.c.
import { mapValues } from 'es-toolkit'
import { InputError } from '../../errors'
import * as dt from '../../timing/exports/device-tree'
import { compatibleOf } from '../../timing/exports/source-text'
import type { LinkExports } from '../link'
import type { Stated } from '../settings'
import type { settings } from './settings'

/** The only two that the driver has. */
const FORMATS = { rgb565: 'r5g6b5', rgb666: 'b6x2g6x2r6x2' }
const SAFE_CLOCK_MHZ = 10

export const dbiExports: LinkExports<Stated<typeof settings>> = {
  usual: () => ({ bus: 'spi-4-wire', pixelFormat: 'rgb565' }),

  deviceTree({ spec, timing }) {
    const { bus, pixelFormat = 'rgb565', maxClockMHz = SAFE_CLOCK_MHZ } = spec.link
    if (!bus?.startsWith('spi') || pixelFormat === 'rgb888')
      throw new InputError(
        "Linux's generic driver takes 3-wire or 4-wire SPI, with RGB565 or RGB666. If the panel takes those, set bus=spi-4-wire and pixelFormat=rgb565."
      )
    const hasDcLine = bus === 'spi-4-wire'
    const noBlanking = mapValues(dt.timingCells(timing), () => 0)
    const display = dt.node(
      'panel: display@0',
      dt.compatible(spec, 'panel-mipi-dbi-spi'),
      ...dt.cells({ reg: 0, 'spi-max-frequency': Math.round(maxClockMHz * 1e6) }),
      `format = "${FORMATS[pixelFormat]}";`,
      ...dt.size(spec),
      ...dt.supplies(spec),
      ...(hasDcLine ? ['/* dc-gpios = <&your_gpio 0 0>; */'] : []),
      '/* reset-gpios = <&your_gpio 1 0>; */',
      '',
      ...dt.node(
        'panel-timing',
        ...dt.cells({ ...noBlanking, hactive: timing.width, vactive: timing.height })
      )
    )
    return {
      lines: dt.tree(...dt.node('spi', ...dt.ADDRESS_CELLS, '', ...display)),
      withoutSyncs: true,
      remarks: [
        "Move the display node into the board's SPI controller. The back porches are the picture's offset in the panel's memory, and the other lengths must stay 0.",
        `The driver loads the init sequence from /lib/firmware/${compatibleOf(spec)}.bin.`,
        ...(pixelFormat === 'rgb666'
          ? ['The driver sends blue first, so that sequence must choose BGR.']
          : []),
        dt.addToBinding(spec, 'panel-mipi-dbi-spi.yaml')
      ],
      warnings: [
        ...(spec.link.maxClockMHz
          ? []
          : [`Assumed, as the spec does not say: a clock of ${SAFE_CLOCK_MHZ} MHz.`]),
        ...(hasDcLine ? ['Fill in dc-gpios. Without it, the driver sends 3-wire SPI.'] : []),
        ...dt.leftToTheBoard(spec)
      ]
    }
  }
}
