import { ESP_SOURCES_MHZ } from '@shared/link/dsi/esp-idf'
import type { Collector } from './collector'

/** For the timing that was added last, on the ESP32-P4's DSI. */
export function noteEspClock(found: Collector): void {
  const timing = found.timings.at(-1)
  const sourceMHz = ESP_SOURCES_MHZ.DEFAULT
  const divider = timing ? (1000 * sourceMHz) / timing.pixelClockKHz : 1
  if (Number.isInteger(divider) || divider < 1) return
  const [above, below] = [Math.floor(divider), Math.ceil(divider)].map((whole) =>
    Number((sourceMHz / whole).toFixed(3))
  )
  found.note(
    'timing-clock',
    `${timing?.source}: the ESP32-P4 divides ${sourceMHz} MHz by a whole number, so the real clock is ${above} or ${below} MHz. Ask for the nearest mode with the clocks ${sourceMHz}/n.`
  )
}
