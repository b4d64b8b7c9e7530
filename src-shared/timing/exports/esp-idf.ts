import type { Timing } from '../timing'
import type { Fields } from './source-text'

/** ESP-IDF names these alike for RGB and for DSI. */
export const espPorches = (timing: Timing): Fields => ({
  hsync_pulse_width: timing.hSync,
  hsync_back_porch: timing.hBack,
  hsync_front_porch: timing.hFront,
  vsync_pulse_width: timing.vSync,
  vsync_back_porch: timing.vBack,
  vsync_front_porch: timing.vFront
})
