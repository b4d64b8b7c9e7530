// The choice of range in Linux's vc4_hdmi.c, which drives a Raspberry Pi's HDMI port.
import type { Frame } from '@shared/patterns/frame'
import { hTotal, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'

/** Two of the modes that Linux takes for television: 720p60 and 1080p60. */
const TELEVISION = ['1280/1650 720/750 74250', '1920/2200 1080/1125 148500']
/** The vendor block of an HDMI sink starts with this, in an extension of its EDID. */
const HDMI_OUI = Buffer.of(0x03, 0x0c, 0x00)

/** An HDMI sink gets a television mode in the range 16 to 235. */
export function onHdmi(video: { timing: Timing; frame: Frame }, edid: Uint8Array | undefined) {
  const { timing, frame } = video
  const mode = `${timing.width}/${hTotal(timing)} ${timing.height}/${vTotal(timing)} ${timing.pixelClockKHz}`
  if (!TELEVISION.includes(mode) || !edid || !Buffer.from(edid).includes(HDMI_OUI, 128))
    return video
  const rows = frame.rows.map((row) => row.map((code) => Math.round(16 + (code * 219) / 255)))
  return { timing, frame: { ...frame, rows } }
}
