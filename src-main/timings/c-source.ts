// Modes in C: Linux's drm_display_mode, display_timing and videomode, and ESP-IDF's RGB and DSI panels.
import { mapValues, memoize, uniq } from 'es-toolkit'
import type { FoundTiming, StatedLink, TimingField } from '@shared/timing/found'
import { TIMING_FIELDS } from '@shared/timing/found'
import { evaluate } from '../languages/c/expression'
import type { Preprocessed } from '../languages/c/preprocess'
import { closingOf, placeOf, spell, splitAt } from '../languages/c/tokens'
import type { Token } from '../languages/c/tokens'
import { constantsIn, fieldsIn } from './c-fields'
import type { Fields } from './c-fields'
import { dsiFormatNamed, fromPositions, levelBy, levelOf, scaled } from './collector'
import type { Collector, Draft, Values } from './collector'
import { noteEspClock } from './esp-clock'
import { flagsIn, flagWordsOf } from './mode-lines'

interface Struct {
  has(field: string): boolean
  text(field: string): string
  /** `part` picks from { min, typ, max }. */
  value(field: string, part?: number): number | string
  /** A value that the whole file sets only once, such as the lanes of its DSI bus. */
  only(field: string): number | undefined
  /** The same, as it is written. */
  onlyText(field: string): string
}

const DRM_POSITIONS = [
  'hdisplay',
  'hsync_start',
  'hsync_end',
  'htotal',
  'vdisplay',
  'vsync_start',
  'vsync_end',
  'vtotal'
]
const namesOf = (...names: string[]) =>
  Object.fromEntries(TIMING_FIELDS.map((field, index) => [field, names[index]])) as Record<
    TimingField,
    string
  >
const VIDEOMODE = namesOf(
  'pixelclock',
  'hactive',
  'hfront_porch',
  'hsync_len',
  'hback_porch',
  'vactive',
  'vfront_porch',
  'vsync_len',
  'vback_porch'
)
export const ESP_RGB = namesOf(
  'pclk_hz',
  'h_res',
  'hsync_front_porch',
  'hsync_pulse_width',
  'hsync_back_porch',
  'v_res',
  'vsync_front_porch',
  'vsync_pulse_width',
  'vsync_back_porch'
)
const ESP_DSI = {
  ...ESP_RGB,
  pixelClockKHz: 'dpi_clock_freq_mhz',
  width: 'h_size',
  height: 'v_size'
}

function valuesOf(
  struct: Struct,
  names: Record<TimingField, string>,
  toKHz: number,
  part?: number
): Values {
  const values = mapValues(names, (name) => struct.value(name, part))
  return { ...values, pixelClockKHz: scaled(values.pixelClockKHz, toKHz) }
}

function drmMode(struct: Struct): Omit<Draft, 'source'> {
  const bits = struct.value('flags')
  const flags = flagsIn(typeof bits === 'number' ? flagWordsOf(bits) : struct.text('flags'))
  // A file of many panels, as panel-simple.c is, has several formats, and so states none.
  const pixelFormat = dsiFormatNamed(struct.onlyText('format'))
  return {
    form: 'drm_display_mode',
    values: fromPositions(
      struct.value('clock'),
      DRM_POSITIONS.map((name) => struct.value(name))
    ),
    ...flags,
    stated: { ...flags.stated, ...(pixelFormat && { lanes: struct.only('lanes'), pixelFormat }) }
  }
}

function videomode(struct: Struct): Omit<Draft, 'source'> {
  const has = (flag: string) => struct.text('flags').includes(`DISPLAY_FLAGS_${flag}`)
  const level = (signal: string) => levelBy(has(`${signal}_HIGH`), has(`${signal}_LOW`))
  const [least, most] = [valuesOf(struct, VIDEOMODE, 1e-3, 0), valuesOf(struct, VIDEOMODE, 1e-3, 2)]
  const spans: FoundTiming['spans'] = {}
  for (const field of TIMING_FIELDS) {
    const [min, max] = [Number(least[field]), Number(most[field])]
    if (min < max) spans[field] = { min, max }
  }
  const sampleEdge = has('PIXDATA_POSEDGE')
    ? 'falling'
    : has('PIXDATA_NEGEDGE')
      ? 'rising'
      : undefined
  return {
    form: 'display_timing',
    values: valuesOf(struct, VIDEOMODE, 1e-3),
    ...(Object.keys(spans).length > 0 && { spans }),
    interlaced: has('INTERLACED'),
    doubleScan: has('DOUBLESCAN'),
    stated: {
      hSyncActive: level('HSYNC'),
      vSyncActive: level('VSYNC'),
      deActive: level('DE'),
      sampleEdge
    }
  }
}

function espRgb(struct: Struct): Omit<Draft, 'source'> {
  // C sets a flag that is left out to 0. One whose value is not known stays unstated.
  const flag = (name: string) => {
    const leftOut = /^\W*0?\W*$/.test(struct.text('flags')) ? 0 : undefined
    const value = struct.has(name) ? struct.value(name) : leftOut
    return typeof value === 'number' ? value !== 0 : undefined
  }
  const [deIdlesHigh, drivesOnFall] = [flag('de_idle_high'), flag('pclk_active_neg')]
  return {
    form: 'ESP-IDF',
    values: valuesOf(struct, ESP_RGB, 1e-3),
    stated: {
      hSyncActive: levelOf(flag('hsync_idle_low')),
      vSyncActive: levelOf(flag('vsync_idle_low')),
      deActive: deIdlesHigh === undefined ? undefined : levelOf(!deIdlesHigh),
      sampleEdge: drivesOnFall === undefined ? undefined : drivesOnFall ? 'rising' : 'falling'
    }
  }
}

function espDsi(struct: Struct): Omit<Draft, 'source'> {
  const format = ['out_color_format', 'in_color_format', 'pixel_format'].map(struct.text).join(' ')
  const stated: StatedLink = {
    lanes: struct.only('num_data_lanes'),
    laneMbps: struct.only('lane_bit_rate_mbps'),
    pixelFormat: /RGB(888|666|565)/.exec(format)?.[0].toLowerCase() as StatedLink['pixelFormat'],
    mode: 'video'
  }
  return { form: 'ESP-IDF', values: valuesOf(struct, ESP_DSI, 1000), stated }
}

/** Each form with the fields that only it has. */
const FORMS = [
  { read: drmMode, marks: DRM_POSITIONS },
  { read: videomode, marks: Object.values(VIDEOMODE) },
  { read: espDsi, marks: ['dpi_clock_freq_mhz', 'h_size'] },
  { read: espRgb, marks: Object.values(ESP_RGB).filter((name) => !name.endsWith('_res')) }
]

export const C_MARKS = new RegExp(
  `(\\.|->)\\s*(${FORMS.flatMap(({ marks }) => marks).join('|')})\\s*=|DRM_MODE\\s*\\(`
)

/** DRM_MODE(name, type, clock, four positions, skew, four positions, scan, flags) as its fields. */
function drmMacrosIn(tokens: Token[]): Fields[] {
  const names = [
    'name',
    'type',
    'clock',
    ...DRM_POSITIONS.slice(0, 4),
    'hskew',
    ...DRM_POSITIONS.slice(4),
    'vscan',
    'flags'
  ]
  return tokens.flatMap((start, at) => {
    if (start.text !== 'DRM_MODE' || tokens[at + 1]?.text !== '(') return []
    const call = tokens.slice(at + 1, at + 200)
    const parts = splitAt(call.slice(1, closingOf(call, 0)), ',')
    return [
      {
        name: spell(parts[0] ?? []),
        start,
        byName: new Map(parts.map((part, index) => [names[index] ?? '', part]))
      }
    ]
  })
}

export function readCTimings({ tokens, macros }: Preprocessed, found: Collector): void {
  const constants = constantsIn(tokens)
  const used = [...fieldsIn(tokens), ...drmMacrosIn(tokens)]
  // A header often holds a panel's whole initialiser in a macro that it never uses.
  const inMacros = macros.unused().flatMap(({ name, body }) => fieldsIn(macros.expand(body), name))
  const groups = [...used, ...inMacros]

  function valueIn({ byName }: Fields, field: string, part = 1): number | string {
    const given = byName.get(field)
    if (!given) return `.${field} is missing`
    const parts = given[0]?.text === '{' ? splitAt(given.slice(1, -1), ',') : []
    const value = evaluate(parts[part] ?? given, (name) => constants.get(name))
    return value === undefined
      ? `.${field} is "${spell(given).slice(0, 60)}", whose value the file does not give`
      : Number(value)
  }

  function only(field: string): number | undefined {
    const [first, ...others] = groups
      .filter(({ byName }) => byName.has(field))
      .map((group) => valueIn(group, field))
    return typeof first === 'number' && others.every((other) => other === first) ? first : undefined
  }

  const onlyText = memoize((field: string): string => {
    const texts = uniq(groups.map(({ byName }) => spell(byName.get(field) ?? []))).filter(Boolean)
    return texts.length === 1 ? texts.join() : ''
  })

  for (const group of groups) {
    const { name, start, byName } = group
    const form = FORMS.find(({ marks }) => marks.some((mark) => byName.has(mark)))
    const draft = form?.read({
      has: (field) => byName.has(field),
      text: (field) => spell(byName.get(field) ?? []),
      value: (field, part) => valueIn(group, field, part),
      only,
      onlyText
    })
    const isAdded =
      draft && found.add({ ...draft, source: `${name ? `${name}, ` : ''}${placeOf(start)}` })
    const isUsualSource = /^$|DEFAULT|F240M/.test(spell(byName.get('dpi_clk_src') ?? []))
    if (isAdded && form?.read === espDsi && isUsualSource) noteEspClock(found)
  }
}
