import type { ImportedSpec } from '@shared/api/datasheets'
import { DEFAULT_TIMING_ID } from '@shared/spec/catalog'
import type { Method } from '@shared/spec/method'
import { SPEC_FORMAT_VERSION } from '@shared/spec/schema'
import type { Connector, Spec } from '@shared/spec/schema'
import { validateSpec } from '@shared/spec/validate'
import { timingSchema } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { decodeEdid } from '../../edid/decode'
import { fromHex } from '../../edid/bytes'
import { readEdid } from '../edid/read-edid'
import { readBacklight } from '../facts/backlight'
import { readGeometry } from '../facts/geometry'
import { readDepth, readLink, readNormallyWhite, readWarmUp } from '../facts/interface'
import { readMaker, readModel } from '../facts/model'
import { readPinout } from '../facts/pinout'
import { readSummary } from '../facts/summary'
import { chooseRows } from '../limits/choose'
import { sectionsOf } from '../sections'
import type { Sheet } from '../sheet'
import { crossCheck } from './cross-checks'
import { layoutsFor } from './layouts'
import { askAboutLeftOut } from './left-out'
import { buildLimits } from './limits'
import type { Limits } from './limits'
import { askForMissing } from './missing'
import { Review } from './review'
import { askAboutOtherModes, channelsOf, perChannelOf, timingsFor } from './timings'

const UNKNOWN_SIZE = { width: 0, height: 0 }

const RAILS: Spec['rails'] = [
  { id: 'vdd', title: 'Logic supply', role: 'logic' },
  { id: 'vdd5', title: '5 V logic supply', role: 'logic' },
  { id: 'vled', title: 'Backlight supply', role: 'backlight' }
]

function timingsIn(edid: string | undefined): Timing[] {
  const timings = edid ? decodeEdid(fromHex(edid)).timings : []
  return timings.flatMap(
    (timing) => (timing.usable && timingSchema.strip().safeParse(timing).data) || []
  )
}

function railNamedBy(method: Method): string | undefined {
  if (method.kind === 'interval') return method.from.signal
  return 'rail' in method ? method.rail : undefined
}

function railsOf(limits: Limits, pins: Connector['pins'] = []): Spec['rails'] {
  const named = [
    'vdd',
    ...Object.values(limits).map(({ method }) => railNamedBy(method)),
    ...pins.map(({ rail }) => rail)
  ]
  return RAILS.filter(({ id }) => named.includes(id))
}

function modesOf(limits: Limits, review: Review): Spec['modes'] {
  const id = Object.keys(limits).find((id) => id.endsWith('@3d'))
  if (!id) return {}
  review.ask(id, 'The 3D mode is driven with the usual timing. Add its own.')
  return {
    '3d': {
      title: '3D',
      timing: DEFAULT_TIMING_ID,
      instruction: 'Switch the panel to its 3D mode.'
    }
  }
}

/** Whatever would stop the spec from being saved is asked about too. */
function askAboutProblems(spec: Spec, review: Review): void {
  for (const { path, message } of validateSpec(spec).problems) {
    const id = String(path[0] === 'limits' ? path[1] : path[0])
    if (!review.has(id)) review.ask(id, `It ${message}.`)
  }
}

/** Makes a spec of all that a sheet says, with a review item for all that is doubtful or missing. */
export function draftSpec(sheet: Sheet, file: string): ImportedSpec {
  const review = new Review()
  const sections = sectionsOf(sheet.lines)
  const lines = sheet.lines.filter((_, index) => sections[index]?.topic !== 'revisions')
  const model = review.take(readModel(lines, sheet.picturePages.includes(1)), 'model') ?? ''
  const edid = readEdid(lines)
  const edidTimings = timingsIn(edid.value)
  const { pixels, areaMm } = readGeometry(lines, edidTimings[0])
  const { width, height } = review.take(pixels, 'width', 'height') ?? UNKNOWN_SIZE
  const activeAreaMm = review.take(areaMm, 'activeAreaMm') ?? UNKNOWN_SIZE
  const pinout = readPinout(lines)
  const depthBits = review.take(readDepth(lines, pinout.value), 'depthBits')
  const link = review.take(readLink(lines, pinout.value), 'link')
  const { rows, passedOver } = chooseRows(sheet, sections, pixels.value ?? {})
  const limits = buildLimits(rows, readSummary(sheet.lines, sections), review)
  const pins = review.take(pinout, 'connectors')

  const spec: Spec = {
    formatVersion: SPEC_FORMAT_VERSION,
    model,
    maker: readMaker(lines),
    width,
    height,
    depthBits,
    activeAreaMm,
    normallyWhite: readNormallyWhite(lines),
    link: { ...link, perChannel: [] },
    backlight: review.take(readBacklight(lines, limits, pins), 'backlight'),
    warmUpMinutes: review.take(readWarmUp(lines), 'warmUpMinutes'),
    modes: modesOf(limits, review),
    layouts: layoutsFor(limits, review),
    timings: [],
    rails: railsOf(limits, pins),
    limits,
    connectors: pins ? [{ name: 'Signal connector', pins }] : [],
    reliability: [],
    notes: [],
    edid: review.take(edid, 'edid')
  }
  spec.link.channels = channelsOf(spec, review)
  spec.link.perChannel = perChannelOf(spec)
  spec.timings = timingsFor(spec, edidTimings, review)
  askAboutOtherModes(spec, rows, edidTimings, review)
  crossCheck(spec, review)
  askForMissing(spec, sheet, sections, review)
  askAboutLeftOut(passedOver, spec, review)
  askAboutProblems(spec, review)
  return {
    ...spec,
    imported: { file, confirmed: false, review: review.items(), places: review.places }
  }
}
