import { EDID_COLORS } from '@shared/edid'
import type { Edid, EdidTiming } from '@shared/edid'
import { InputError } from '@shared/errors'
import { DEPTHS } from '@shared/patterns/frame'
import { blankSpec } from '@shared/spec/blank'
import { DEFAULT_TIMING_ID, standardLimit } from '@shared/spec/catalog'
import type { Spec } from '@shared/spec/schema'
import { refreshHz, timingSchema } from '@shared/timing/timing'
import { BLOCK_BYTES } from '../edid/bytes'
import { isPartNumber, makerOfId } from './makers'

/** One LVDS channel carries up to about this clock. */
const SINGLE_CHANNEL_KHZ = 85_000
/** The usual pitch of a 96 dpi screen, for an EDID that gives no size. */
const USUAL_PITCH_MM = 0.265

/** An EDID gives typical values alone, so none of these is a limit until a person bounds it. */
function colorLimits({ colors }: Edid): Spec['limits'] {
  const limits: Spec['limits'] = {}
  for (const color of EDID_COLORS)
    for (const axis of ['x', 'y'] as const) {
      const id = `color.${color}.${axis}`
      const [standard, typ] = [standardLimit(id), Number(colors[color][axis].toFixed(3))]
      if (standard && typ > 0) limits[id] = { ...standard, typ, section: 'EDID' }
    }
  return limits
}

function timingsOf(edid: Edid, native: EdidTiming): Spec['timings'] {
  return edid.timings.flatMap((timing, index) => {
    const parsed = timingSchema.strip().safeParse(timing)
    const isNative = timing.width === native.width && timing.height === native.height
    if (!parsed.success || !isNative || !timing.usable || timing.interlaced) return []
    const id = timing === native ? DEFAULT_TIMING_ID : `edid-${index + 1}`
    const title = `${Math.round(refreshHz(timing))} Hz`
    return [{ id, title, timing: parsed.data, edidTiming: index + 1 }]
  })
}

function modelOf({ name, texts, manufacturer, productCode }: Edid): string {
  const code = productCode.toString(16).toUpperCase().padStart(4, '0')
  return [name ?? '', ...texts].find(isPartNumber) ?? `${manufacturer} ${code}`
}

/** All that an EDID says of a panel, as an unconfirmed spec that lists what was guessed. */
export function specFromEdid(edid: Edid, source: string): Spec {
  const native = edid.timings.find(({ usable, interlaced }) => usable && !interlaced)
  if (!native)
    throw new InputError(
      "The EDID has no usable detailed timing, so the panel's size is unknown. Start from a blank spec."
    )
  const { width, height } = native
  const sized = [native, edid].find(({ widthMm, heightMm }) => widthMm && heightMm)
  const isEdp = edid.interface === 'DisplayPort'
  const depthBits = DEPTHS.find((bits) => bits === edid.depthBits)
  const review = {
    limits: 'An EDID holds no limits. Add them from the datasheet.',
    activeAreaMm: sized ? 'The EDID rounds the size.' : 'The EDID gives no size; this is a guess.',
    link: `The EDID does not give the ${isEdp ? 'number of lanes' : 'link'}; this is a guess.`,
    backlight: 'The EDID does not give the backlight; this is a guess.',
    warmUpMinutes: 'The EDID does not give the warm-up; this is the usual one.',
    ...(depthBits ? {} : { depthBits: 'The EDID gives none of 6, 8 and 10 bits; this is a guess.' })
  }
  return {
    ...blankSpec(),
    model: modelOf(edid),
    maker: makerOfId(edid.manufacturer) ?? edid.manufacturer,
    width,
    height,
    depthBits: depthBits ?? (edid.depthBits ? 10 : 6),
    activeAreaMm: {
      width: sized?.widthMm ?? Math.round(width * USUAL_PITCH_MM),
      height: sized?.heightMm ?? Math.round(height * USUAL_PITCH_MM)
    },
    link: {
      type: isEdp ? 'edp' : 'lvds',
      channels: native.pixelClockKHz > SINGLE_CHANNEL_KHZ ? 2 : 1,
      perChannel: []
    },
    timings: timingsOf(edid, native),
    limits: colorLimits(edid),
    edid: edid.hex.slice(0, 2 * BLOCK_BYTES * edid.blocks.length).match(/^(.{256})+/)?.[0],
    imported: {
      file: source,
      confirmed: false,
      review: Object.entries(review).map(([id, message]) => ({ id, message })),
      places: {}
    }
  }
}
