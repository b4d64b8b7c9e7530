import { compact } from 'es-toolkit'
import type { ImportedSpec } from '@shared/api/datasheets'
import { countOf } from '@shared/format'
import { DEFAULT_TIMING_ID, standardLimit } from '@shared/spec/catalog'
import type { Method } from '@shared/spec/method'
import { SPEC_FORMAT_VERSION } from '@shared/spec/schema'
import type { Connector, Spec } from '@shared/spec/schema'
import { validateSpec } from '@shared/spec/validate'
import { timingSchema } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { decodeEdid } from '../../edid/decode'
import { fromHex } from '../../edid/bytes'
import { inEnglishTerms } from '../chinese'
import { readEdid } from '../edid/read-edid'
import { readBacklight } from '../facts/backlight'
import { readGeometry } from '../facts/geometry'
import { readControlLines, readDepth, readNormallyWhite, readWarmUp } from '../facts/interface'
import { readLink } from '../facts/link'
import type { LinkKind } from '../facts/link'
import { readLinkSettings } from '../facts/link-settings'
import type { LinkSettings } from '../facts/link-settings'
import { readMaker, readModel } from '../facts/model'
import { readPinouts } from '../facts/pinout'
import { readDefects, readReliability } from '../facts/reliability'
import { readSummary } from '../facts/summary'
import { chooseRows } from '../limits/choose'
import { tablesOf } from '../limits/entries'
import { nameRails } from '../limits/rail-rows'
import { railsWith } from '../rails'
import { sectionsOf } from '../sections'
import type { Section } from '../sections'
import { describePlace } from '../sheet'
import type { Line, Sheet } from '../sheet'
import { connectorsOf, placedPins } from './connectors'
import { crossCheck } from './cross-checks'
import { layoutsFor } from './layouts'
import { accountForRows } from './left-out'
import { buildLimits } from './limits'
import type { Limits } from './limits'
import { askForMissing } from './missing'
import { askAboutPower, mendCurrentUnits } from './power'
import { Review } from './review'
import { channelsOf, perChannelOf, timingsFor } from './timings'

const UNKNOWN_SIZE = { width: 0, height: 0 }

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

function railsOf(limits: Limits, connectors: Connector[]): Spec['rails'] {
  return railsWith([
    'vdd',
    ...Object.values(limits).map(({ method }) => railNamedBy(method)),
    ...connectors.flatMap(({ pins }) => pins.map(({ rail }) => rail))
  ])
}

function linkOf(kind: LinkKind, settings: LinkSettings, review: Review): Spec['link'] {
  const stated = Object.entries(settings)
    .map(([name, fact]) => [name, review.take(fact, `link.${name}`)] as const)
    .filter(([, value]) => value !== undefined)
  return { ...kind, ...Object.fromEntries(stated), perChannel: [] } as Spec['link']
}

/** The stresses and the dot counts, which stand in tables with no Min or Max. */
function addOtherTables(spec: Spec, lines: Line[], sections: Section[], review: Review) {
  const { tests, place, leftOut } = readReliability(lines, sections)
  const defects = readDefects(lines, sections)
  spec.reliability = tests
  if (tests.length > 0) {
    const doubt = `Check the ${countOf(tests.length, 'reliability test')} against their table before you run one.`
    review.take({ place, doubt }, 'reliability')
  }
  for (const { id, max, section, place } of defects.dots) {
    const standard = standardLimit(id)
    if (standard) spec.limits[id] = { ...standard, max, section }
    review.take({ place, doubt: `The inspection standard was read as allowing ${max}.` }, id)
  }
  return { taken: tests.length + defects.dots.length, leftOut: [...leftOut, ...defects.leftOut] }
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
export function draftSpec(printed: Sheet, file: string): ImportedSpec {
  const sheet = inEnglishTerms(printed)
  const review = new Review()
  const sections = sectionsOf(sheet.lines)
  const lines = sheet.lines.filter((_, index) => sections[index]?.topic !== 'revisions')
  const model = review.take(readModel(lines, sheet.picturePages.includes(1)), 'model') ?? ''
  const edid = readEdid(lines)
  const edidTimings = timingsIn(edid.value)
  const { pixels, areaMm } = readGeometry(lines, edidTimings[0])
  const { width, height } = review.take(pixels, 'width', 'height') ?? UNKNOWN_SIZE
  const activeAreaMm = review.take(areaMm, 'activeAreaMm') ?? UNKNOWN_SIZE

  const pinouts = readPinouts(lines)
  const signalPins = pinouts[0]?.pins ?? []
  const link = review.take(readLink(lines, signalPins), 'link')
  const depthBits = review.take(readDepth(lines, signalPins, link), 'depthBits')
  const settings = readLinkSettings(link.type, lines, signalPins, depthBits)
  const tables = tablesOf(sheet, sections)
  const rails = nameRails(tables, compact(signalPins.map(({ kind }) => kind)))
  const connectors = connectorsOf(pinouts, rails, review)
  const pins = placedPins(pinouts, connectors)
  const backlight = review.take(readBacklight(lines, tables.flat(), pins), 'backlight')
  const choice = chooseRows({ ...pixels.value, lines: sheet.lines, tables, rails, backlight })
  const limits = buildLimits(choice.rows, readSummary(sheet.lines, sections), review)

  const spec: Spec = {
    formatVersion: SPEC_FORMAT_VERSION,
    model,
    maker: readMaker(lines),
    width,
    height,
    depthBits,
    activeAreaMm,
    normallyWhite: readNormallyWhite(lines),
    link: linkOf(link, settings, review),
    backlight,
    warmUpMinutes: review.take(readWarmUp(lines), 'warmUpMinutes'),
    modes: modesOf(limits, review),
    layouts: layoutsFor(limits, review),
    timings: [],
    rails: railsOf(limits, connectors),
    controlLines: readControlLines(lines, signalPins),
    limits,
    connectors,
    reliability: [],
    notes: Object.values(settings).flatMap(({ note, place = {} }) =>
      note ? [{ text: note, section: describePlace(place) }] : []
    ),
    edid: review.take(edid, 'edid')
  }
  spec.link.channels = channelsOf(spec, review)
  spec.link.perChannel = perChannelOf(spec)
  spec.timings = timingsFor(spec, edidTimings, review)
  mendCurrentUnits(spec, review)
  crossCheck(spec, review)
  askForMissing(spec, sheet, sections, review)
  const otherTables = addOtherTables(spec, sheet.lines, sections, review)
  const account = accountForRows(spec, choice, rails, otherTables, review)
  askAboutPower(spec, pins, review)
  askAboutProblems(spec, review)
  const { places } = review
  return {
    ...spec,
    imported: { file, confirmed: false, review: review.items(), places, ...account }
  }
}
