// A datasheet names the active level and the edge on which the panel samples. Each consumer differs.
import { InputError } from '../../errors'
import * as dt from '../../timing/exports/device-tree'
import { espPorches } from '../../timing/exports/esp-idf'
import {
  description,
  displayMode,
  entry,
  PANEL_SIMPLE_USE
} from '../../timing/exports/panel-simple'
import { structure, variableOf } from '../../timing/exports/source-text'
import { hTotal, vTotal } from '../../timing/timing'
import type { Exported, LinkExports } from '../link'
import type { Stated } from '../settings'
import type { settings } from './settings'

type Rgb = Stated<typeof settings>

/** The kernel's bus format, its number in media-bus-format.h, and the Raspberry Pi's pins for it. */
const BUSES = {
  16: { bitsPerColor: 6, format: 'RGB565_1X16', code: '0x1017', pins: 'dpi_16bit_gpio0' },
  18: { bitsPerColor: 6, format: 'RGB666_1X18', code: '0x1009', pins: 'dpi_18bit_gpio0' },
  24: { bitsPerColor: 8, format: 'RGB888_1X24', code: '0x100a', pins: 'dpi_gpio0' }
}

/** The LTDC's counters have 12 and 11 bits. */
const LTDC_TOTALS = { width: 4096, height: 2048 }

function wiresOf({ spec: { link } }: Exported<Rgb>) {
  const { busBits = 24, deActive, sampleEdge } = link
  return { busBits, deLow: deActive === 'low', samplesOnRise: sampleEdge === 'rising' }
}

function panelNode(configuration: Exported<Rgb>, remote?: string, ...properties: string[]) {
  const { spec, timing } = configuration
  const { deLow, samplesOnRise } = wiresOf(configuration)
  return dt.node(
    'panel: panel',
    dt.compatible(spec, 'panel-dpi'),
    dt.label(spec),
    ...dt.size(spec),
    ...dt.supplies(spec),
    ...properties,
    '',
    ...dt.timingNode(timing, {
      'de-active': Number(!deLow),
      'pixelclk-active': Number(!samplesOnRise)
    }),
    '',
    ...dt.inputPort(remote)
  )
}

const drivingEdge = ({ spec }: Exported<Rgb>, name: string): string =>
  `The panel samples on the ${spec.link.sampleEdge} edge. ${name} names the other one, on which the data is driven.`

export const rgbExports: LinkExports<Rgb> = {
  usual: ({ depthBits }, timing) => ({
    busBits: depthBits === 6 ? 18 : 24,
    hSyncActive: timing.hSyncPositive ? 'high' : 'low',
    vSyncActive: timing.vSyncPositive ? 'high' : 'low',
    deActive: 'high',
    sampleEdge: 'rising'
  }),

  deviceTree: (configuration) => ({
    lines: dt.tree(...panelNode(configuration)),
    remarks: [
      drivingEdge(configuration, 'pixelclk-active'),
      `panel-dpi has no bus width. Set the ${wiresOf(configuration).busBits} bits at the display controller, or use the panel-simple export.`,
      dt.NO_WAITS
    ],
    warnings: dt.leftToTheBoard(configuration.spec)
  }),

  panelSimple(configuration) {
    const { spec, timing } = configuration
    const { busBits, deLow, samplesOnRise } = wiresOf(configuration)
    const edge = samplesOnRise ? 'POSEDGE' : 'NEGEDGE'
    return {
      lines: entry(spec, displayMode(spec, timing), {
        ...description(spec, BUSES[busBits].bitsPerColor),
        bus_format: `MEDIA_BUS_FMT_${BUSES[busBits].format}`,
        bus_flags: `DRM_BUS_FLAG_DE_${deLow ? 'LOW' : 'HIGH'} | DRM_BUS_FLAG_PIXDATA_SAMPLE_${edge} | DRM_BUS_FLAG_SYNC_SAMPLE_${edge}`,
        connector_type: 'DRM_MODE_CONNECTOR_DPI'
      }),
      remarks: [PANEL_SIMPLE_USE],
      warnings: dt.leftToTheBoard(spec)
    }
  },

  espIdf(configuration) {
    const { spec, timing } = configuration
    const { busBits, deLow, samplesOnRise } = wiresOf(configuration)
    const timings = structure('esp_lcd_rgb_timing_t', `${variableOf(spec)}_timing`, {
      pclk_hz: Math.round(timing.pixelClockKHz * 1000),
      h_res: timing.width,
      v_res: timing.height,
      ...espPorches(timing),
      flags: {
        hsync_idle_low: Number(timing.hSyncPositive),
        vsync_idle_low: Number(timing.vSyncPositive),
        de_idle_high: Number(deLow),
        pclk_active_neg: Number(samplesOnRise)
      }
    })
    return {
      lines: ['#include "esp_lcd_panel_rgb.h"', '', ...timings],
      remarks: [
        `Use it as .timings of esp_lcd_rgb_panel_config_t. The panel has ${busBits} data lines; on a narrower bus, wire the top bits of each colour.`,
        'ESP-IDF names the idle level of a signal, which is the opposite of its active level.',
        drivingEdge(configuration, 'pclk_active_neg')
      ]
    }
  },

  stm32Ltdc(configuration) {
    const { spec, timing } = configuration
    const { width, height, hSync, hBack, vSync, vBack } = timing
    const { deLow, samplesOnRise } = wiresOf(configuration)
    if (hTotal(timing) > LTDC_TOTALS.width || vTotal(timing) > LTDC_TOTALS.height)
      throw new InputError(
        `The LTDC counts up to ${LTDC_TOTALS.width}x${LTDC_TOTALS.height}, and this mode is ${hTotal(timing)}x${vTotal(timing)} with its blanking. Choose a smaller mode.`
      )
    if (Math.min(hSync, vSync) < 1)
      throw new InputError('The LTDC cannot leave out a sync. Take 1 from each back porch for it.')
    const level = (high: boolean) => (high ? 'AH' : 'AL')
    const lessOne = (...parts: number[]) => `${parts.join(' + ')} - 1`
    const init = structure('LTDC_InitTypeDef', `${variableOf(spec)}_ltdc`, {
      HSPolarity: `LTDC_HSPOLARITY_${level(timing.hSyncPositive)}`,
      VSPolarity: `LTDC_VSPOLARITY_${level(timing.vSyncPositive)}`,
      DEPolarity: `LTDC_DEPOLARITY_${level(deLow)}`,
      PCPolarity: `LTDC_PCPOLARITY_${samplesOnRise ? 'IIPC' : 'IPC'}`,
      HorizontalSync: lessOne(hSync),
      VerticalSync: lessOne(vSync),
      AccumulatedHBP: lessOne(hSync, hBack),
      AccumulatedVBP: lessOne(vSync, vBack),
      AccumulatedActiveW: lessOne(hSync, hBack, width),
      AccumulatedActiveH: lessOne(vSync, vBack, height),
      TotalWidth: lessOne(hSync, hBack, width, timing.hFront),
      // The HAL spells it so.
      TotalHeigh: lessOne(vSync, vBack, height, timing.vFront)
    })
    return {
      lines: init,
      remarks: [
        `Include it after the HAL, and copy it to hltdc.Init before HAL_LTDC_Init(). Set the LTDC's clock to ${timing.pixelClockKHz / 1000} MHz in the clock tree.`,
        `DE is active ${spec.link.deActive}. The LTDC's bit inverts DE, so the HAL's name for it reads the other way. This and the clock's polarity follow Linux's LTDC driver.`
      ]
    }
  },

  raspberryPi(configuration) {
    const { busBits } = wiresOf(configuration)
    const { code, format, pins } = BUSES[busBits]
    const output = dt.node(
      '&dpi',
      'status = "okay";',
      'pinctrl-names = "default";',
      `pinctrl-0 = <&${pins}>;`,
      '',
      ...dt.node('port', ...dt.endpoint('dpi_out', 'panel_in'))
    )
    const panel = panelNode(configuration, 'dpi_out', `bus-format = <${code}>; /* ${format} */`)
    return {
      lines: dt.piOverlay(output, panel),
      remarks: [
        dt.PI_USE,
        `It takes GPIO 0 to ${busBits + 3}, with blue on the lowest data pins, so turn off I2C and SPI there. Only Raspberry Pi's kernel reads bus-format.`,
        drivingEdge(configuration, 'pixelclk-active')
      ],
      warnings: dt.leftToTheBoard(configuration.spec)
    }
  }
}
