import type { Method, MethodKind } from '@shared/spec/method'
import type { Spec } from '@shared/spec/schema'
import { TIMING_TITLES } from '@shared/spec/catalog'
import { sequenceSignalsOf } from '@shared/spec/signals'
import { OPTIONAL, number, prose, select, text } from './field'
import type { Choice, Field } from './field'

export const METHOD_TITLES: Record<MethodKind, string> = {
  luminance: 'Luminance',
  uniformity: 'Uniformity',
  neighbor: 'Worst neighbour',
  contrast: 'Contrast',
  chromaticity: 'Chromaticity',
  gamut: 'NTSC ratio',
  crosstalk: 'Crosstalk',
  response: 'Response time',
  viewing: 'Viewing angle',
  'half-luminance': 'Half-luminance angle',
  supply: 'Supply',
  pwm: 'Backlight PWM',
  lamp: 'CCFL lamp',
  interval: 'Power-sequence interval',
  timing: 'Timing range',
  sticking: 'Image sticking',
  defects: 'Defect count',
  typed: 'Typed in',
  rating: 'Absolute rating',
  untestable: 'Not testable'
}

const idsOf = (entries: { id: string }[]): string[] => entries.map(({ id }) => id)
const quantity = (...choices: Choice[]): Field => select('quantity', 'Quantity', choices)

function siteFields(spec: Spec, method: Method): Field[] {
  const layouts = Object.keys(spec.layouts).map((name): Choice => [name, `Layout ${name}`])
  const where = select('at.layout', 'Measured at', [[undefined, 'The centre'], ...layouts])
  if (!('at' in method && method.at)) return [where]
  const hint = 'Empty for all'
  return [where, { path: 'at.points', label: 'Mean of points', type: 'points', hint, ...OPTIONAL }]
}

const edgeFields = (spec: Spec, end: string, label: string): Field[] => [
  select(`${end}.signal`, `${label} signal`, sequenceSignalsOf(spec)),
  select(`${end}.direction`, `${label} edge`, ['rising', 'falling']),
  number(`${end}.percent`, `${label} level (%)`)
]

/** The settings of each kind of method. */
export function methodFields(spec: Spec, method: Method): Field[] {
  const layout = select('layout', 'Layout', Object.keys(spec.layouts))
  const sites = siteFields(spec, method)
  const fields: Record<MethodKind, Field[]> = {
    luminance: sites,
    uniformity: [
      layout,
      select('formula', 'Formula', [
        ['max/min', 'Lmax / Lmin'],
        ['min/max', 'Lmin / Lmax, %'],
        ['spread', '(Lmax − Lmin) / Lmax, %']
      ])
    ],
    neighbor: [layout],
    contrast: sites,
    chromaticity: [
      select('pattern', 'Colour', ['white', 'red', 'green', 'blue']),
      select('axis', 'Coordinate', ['x', 'y']),
      ...sites
    ],
    gamut: [
      select('space', 'Colour space', [
        ['xy', 'CIE 1931 xy'],
        ['uv', "CIE 1976 u'v'"]
      ]),
      ...sites
    ],
    crosstalk: [
      select('divideBy', 'Divided by', [
        ['a', 'Pattern A, no box'],
        ['b', 'Pattern B, with box']
      ])
    ],
    response: [select('edge', 'Edge', ['white-to-black', 'black-to-white', 'sum', 'gray-mean'])],
    viewing: [
      select('direction', 'Direction', ['left', 'right', 'up', 'down']),
      number('contrast', 'Out to a contrast of')
    ],
    'half-luminance': [
      select('axis', 'Axis', ['horizontal', 'vertical']),
      select('span', 'Angle', [
        ['side', 'Normal to one side'],
        ['full', 'Side to side']
      ])
    ],
    supply: [
      select('rail', 'Rail', idsOf(spec.rails)),
      quantity('voltage', 'current', 'power', 'inrush', 'ripple'),
      text('pattern', 'Pattern', OPTIONAL),
      text('typPattern', 'Pattern for typical', OPTIONAL),
      number('riseMs', 'Rise for inrush (ms)', OPTIONAL)
    ],
    pwm: [quantity('frequency', 'duty')],
    lamp: [quantity('current', 'frequency', 'asymmetry', 'distortion')],
    interval: [
      ...edgeFields(spec, 'from', 'From'),
      ...edgeFields(spec, 'to', 'To'),
      select('to.nextCycle', 'It ends in', [
        [undefined, 'The same cycle'],
        [true, 'The next power-up']
      ])
    ],
    timing: [
      select('timing', 'Timing', idsOf(spec.timings)),
      quantity(...Object.entries(TIMING_TITLES))
    ],
    sticking: [number('agingHours', 'Ageing (h)'), text('agingPattern', 'Ageing pattern')],
    defects: [select('type', 'Defect', ['bright', 'dark', 'cluster', 'blemish'])],
    typed: [prose('instruction', 'What the operator does')],
    rating: [select('rail', 'Rail', [[undefined, 'None'], ...idsOf(spec.rails)])],
    untestable: [prose('reason', 'Why no bench can test it')]
  }
  return fields[method.kind]
}
