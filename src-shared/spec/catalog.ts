import { upperFirst } from 'es-toolkit'
import type { Method, MethodOf } from './method'
import type { Coordinate, Layout, Limit } from './schema'
import { unitOf } from './units'

type StandardLimit = Pick<Limit, 'title' | 'unit' | 'method'>

type Spot = [Coordinate, Coordinate]
const row = (y: Coordinate, ...xs: Coordinate[]): Spot[] => xs.map((x) => [x, y])
const edgeRow = (y: Coordinate): Spot[] => row(y, '10mm', 0.5, '-10mm')
const inner = (y: Coordinate): Spot[] => row(y, 0.25, 0.75)

/** The usual measuring points, numbered in reading order. */
export const STANDARD_LAYOUTS = {
  '5': { points: [...inner(0.25), ...row(0.5, 0.5), ...inner(0.75)] },
  '9': { columns: 3, rows: 3 },
  '13': {
    points: [
      ...edgeRow('10mm'),
      ...inner(0.25),
      ...edgeRow(0.5),
      ...inner(0.75),
      ...edgeRow('-10mm')
    ]
  },
  '15': { columns: 5, rows: 3 },
  // The centre, the ring of eight around it, then the eight near the edge.
  '17': {
    points: [
      ...row(0.5, 0.5),
      ...row(0.25, 0.25, 0.5, 0.75),
      ...inner(0.5),
      ...row(0.75, 0.25, 0.5, 0.75),
      ...edgeRow('10mm'),
      ...row(0.5, '10mm', '-10mm'),
      ...edgeRow('-10mm')
    ]
  },
  '25': { columns: 5, rows: 5 },
  '160': { columns: 16, rows: 10 }
} satisfies Record<string, Layout>

export const TIMING_TITLES: Record<MethodOf<'timing'>['quantity'], string> = {
  clock: 'Pixel clock',
  refresh: 'Frame rate',
  'h.total': 'Line total',
  'h.blank': 'Horizontal blanking',
  'h.front': 'Horizontal front porch',
  'h.sync': 'Horizontal sync',
  'h.back': 'Horizontal back porch',
  'v.total': 'Frame total',
  'v.blank': 'Vertical blanking',
  'v.front': 'Vertical front porch',
  'v.sync': 'Vertical sync',
  'v.back': 'Vertical back porch'
}

/** The id that a spec's first timing has unless it names its own. */
export const DEFAULT_TIMING_ID = 'typical'

type Entry = [id: string, title: string, method: Method, unit?: string]

const dimension = (name: string, instruction: string, unit = 'mm'): Entry => [
  `dimension.${name}`,
  `Module ${name}`,
  { kind: 'typed', instruction },
  unit
]

const railEntries = (rail: string): Entry[] => [
  ...(['voltage', 'current', 'power', 'inrush', 'ripple'] as const).map((quantity): Entry => [
    `supply.${rail}.${quantity}`,
    `${rail.toUpperCase()} ${quantity}`,
    { kind: 'supply', rail, quantity }
  ]),
  [`rating.${rail}`, `${rail.toUpperCase()} absolute rating`, { kind: 'rating', rail }]
]

const ENTRIES: Entry[] = [
  ['luminance.white', 'White luminance', { kind: 'luminance' }],
  ...Object.keys(STANDARD_LAYOUTS).map((layout): Entry => [
    `uniformity.${layout}`,
    `Uniformity, ${layout} points`,
    { kind: 'uniformity', layout, formula: 'max/min' }
  ]),
  ['uniformity.neighbor', 'Worst neighbour', { kind: 'neighbor', layout: '160' }],
  ['contrast', 'Contrast ratio', { kind: 'contrast' }],
  ['crosstalk', 'Crosstalk', { kind: 'crosstalk', divideBy: 'a' }],
  ['response.rise', 'Response, rise', { kind: 'response', edge: 'white-to-black' }],
  ['response.fall', 'Response, fall', { kind: 'response', edge: 'black-to-white' }],
  ['response.total', 'Response, rise + fall', { kind: 'response', edge: 'sum' }],
  ['response.gray', 'Response, grey to grey', { kind: 'response', edge: 'gray-mean' }],
  ...(['red', 'green', 'blue', 'white'] as const).flatMap((pattern) =>
    (['x', 'y'] as const).map((axis): Entry => [
      `color.${pattern}.${axis}`,
      `${upperFirst(pattern)} ${axis}`,
      { kind: 'chromaticity', pattern, axis }
    ])
  ),
  ['gamut.ntsc', 'NTSC ratio', { kind: 'gamut', space: 'xy' }],
  ...(['right', 'left', 'up', 'down'] as const).map((direction): Entry => [
    `viewing.${direction}`,
    `Viewing angle, ${direction}`,
    { kind: 'viewing', direction, contrast: 10 }
  ]),
  ...(['horizontal', 'vertical'] as const).map((axis): Entry => [
    `half-luminance.${axis}`,
    `Half-luminance angle, ${axis}`,
    { kind: 'half-luminance', axis, span: 'side' }
  ]),
  ...['vdd', 'vdd5', 'vled'].flatMap(railEntries),
  ['backlight.pwm.frequency', 'PWM frequency', { kind: 'pwm', quantity: 'frequency' }],
  ['backlight.pwm.duty', 'PWM duty', { kind: 'pwm', quantity: 'duty' }],
  ...(['current', 'frequency', 'asymmetry', 'distortion'] as const).map((quantity): Entry => [
    `backlight.lamp.${quantity}`,
    `Lamp ${quantity}`,
    { kind: 'lamp', quantity }
  ]),
  ...(Object.keys(TIMING_TITLES) as (keyof typeof TIMING_TITLES)[]).map((quantity): Entry => [
    `timing.${quantity}`,
    TIMING_TITLES[quantity],
    { kind: 'timing', timing: DEFAULT_TIMING_ID, quantity }
  ]),
  ['rating.temperature.operating', 'Operating temperature', { kind: 'rating' }, '°C'],
  ['rating.temperature.storage', 'Storage temperature', { kind: 'rating' }, '°C'],
  ['rating.humidity.operating', 'Operating humidity', { kind: 'rating' }, '%RH'],
  ['rating.humidity.storage', 'Storage humidity', { kind: 'rating' }, '%RH'],
  dimension('length', 'Measure the long side of the outline with a calliper.'),
  dimension('width', 'Measure the short side of the outline with a calliper.'),
  dimension('thickness', 'Measure the thickest part of the module with a calliper.'),
  dimension('weight', 'Weigh the module without its protective film.', 'g'),
  ['defects.bright', 'Bright dots', { kind: 'defects', type: 'bright' }],
  ['defects.dark', 'Dark dots', { kind: 'defects', type: 'dark' }],
  ['defects.cluster', 'Dot clusters', { kind: 'defects', type: 'cluster' }],
  ['defects.blemish', 'Blemishes', { kind: 'defects', type: 'blemish' }]
]

export const STANDARD_IDS: string[] = ENTRIES.map(([id]) => id)

/**
 * The usual title, unit and method of a standard result id, whatever its `@` suffix. A power
 * sequence has none, because a T-number means something else in each datasheet.
 */
export function standardLimit(id: string): StandardLimit | undefined {
  const [bare = ''] = id.split('@')
  // A panel's rails have names of their own.
  const rail = /^supply\.([^.]+)\./.exec(bare)?.[1]
  const entry = (rail ? railEntries(rail) : ENTRIES).find(([standardId]) => standardId === bare)
  if (!entry) return undefined
  const [, title, method, unit] = entry
  return { title, unit: unit ?? unitOf(method) ?? '', method: structuredClone(method) }
}
