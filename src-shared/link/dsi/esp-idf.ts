// After ESP-IDF's esp_lcd_mipi_dsi.h for the ESP32-P4, with the limits of its mipi_dsi_ll.h,
// mipi_dsi_phy_ll.h and mipi_dsi_hal.c.
import { clamp, range } from 'es-toolkit'
import { InputError } from '../../errors'
import { espPorches } from '../../timing/exports/esp-idf'
import { structure, variableOf } from '../../timing/exports/source-text'
import type { Source } from '../../timing/exports/source-text'
import { refreshHz } from '../../timing/timing'
import type { Exported } from '../link'
import type { Stated } from '../settings'
import { laneLoad } from './load'
import type { settings } from './settings'

const MOST_LANES = 2
const LANE_MBPS = { min: 80, max: 1500 }
/** A burst needs time left over in each line. */
const HEADROOM = 1.2

export const ESP_SOURCES_MHZ = { DEFAULT: 240, PLL_F160M: 160 }

/** ESP-IDF takes whole MHz and rounds its divider down, so the clock can be far above what is asked. */
function nearestClock(wantedKHz: number) {
  const clocks = Object.entries(ESP_SOURCES_MHZ).flatMap(([source, sourceMHz]) =>
    range(sourceMHz, 0, -1).map((askedMHz) => {
      const divider = Math.floor(sourceMHz / askedMHz)
      return { source, sourceMHz, askedMHz, divider, kHz: Math.round((1000 * sourceMHz) / divider) }
    })
  )
  return clocks.reduce((best, each) =>
    Math.abs(each.kHz - wantedKHz) < Math.abs(best.kHz - wantedKHz) ? each : best
  )
}

export function espIdf({ spec, timing: asked }: Exported<Stated<typeof settings>>): Source {
  const { channels, ports, mode, videoMode, pixelFormat, maxLaneMbps = Infinity } = spec.link
  if (channels > MOST_LANES || ports === 2)
    throw new InputError(
      `The ESP32-P4 has one DSI port of ${MOST_LANES} lanes. If the panel can be set to that, set channels=${MOST_LANES}.`
    )
  if (mode !== 'video' || (pixelFormat !== 'rgb565' && pixelFormat !== 'rgb888'))
    throw new InputError(
      'The ESP-IDF export is for video mode, with RGB565 or RGB888. If the panel takes those, set mode=video and pixelFormat=rgb565 or rgb888.'
    )
  const clock = nearestClock(asked.pixelClockKHz)
  const timing = { ...asked, pixelClockKHz: clock.kHz }
  const leastMbps = Math.ceil(laneLoad(spec, timing).value)
  const topMbps = Math.floor(Math.min(LANE_MBPS.max, maxLaneMbps))
  if (leastMbps > topMbps)
    throw new InputError(
      `This mode needs ${leastMbps} Mbit/s a lane, and the ESP32-P4 with this panel reaches ${topMbps}. Lower the clock, or set pixelFormat=rgb565.`
    )

  const name = variableOf(spec)
  const format = pixelFormat.toUpperCase()
  const bus = structure('esp_lcd_dsi_bus_config_t', `${name}_bus`, {
    bus_id: 0,
    num_data_lanes: channels,
    phy_clk_src: 'MIPI_DSI_PHY_CLK_SRC_DEFAULT',
    lane_bit_rate_mbps: clamp(Math.ceil(leastMbps * HEADROOM), LANE_MBPS.min, topMbps)
  })
  const panel = structure('esp_lcd_dpi_panel_config_t', `${name}_dpi`, {
    virtual_channel: 0,
    dpi_clk_src: `MIPI_DSI_DPI_CLK_SRC_${clock.source}`,
    dpi_clock_freq_mhz: clock.askedMHz,
    in_color_format: `LCD_COLOR_FMT_${format}`,
    video_timing: { h_size: timing.width, v_size: timing.height, ...espPorches(timing) }
  })
  return {
    lines: ['#include "esp_lcd_mipi_dsi.h"', '', ...bus, '', ...panel],
    timing,
    withoutSyncs: true,
    remarks: [
      "For esp_lcd_new_dsi_bus() and esp_lcd_new_panel_dpi(). Send the panel's init sequence too.",
      'The lane rate has up to 20 % of headroom. DSI sends the syncs as packets, so they have no polarity here.',
      `If your ESP-IDF has no in_color_format, write .pixel_format = LCD_COLOR_PIXEL_FORMAT_${format}.`
    ],
    warnings: [
      ...(timing.pixelClockKHz === asked.pixelClockKHz
        ? []
        : [
            `The clock is rounded from ${asked.pixelClockKHz / 1000} to ${clock.kHz / 1000} MHz (${clock.sourceMHz} / ${clock.divider}) for the ESP32-P4, which gives ${refreshHz(timing).toFixed(2)} Hz.`
          ]),
      ...(videoMode === 'burst'
        ? []
        : ['The panel asks for non-burst video, which these settings cannot choose.'])
    ]
  }
}
