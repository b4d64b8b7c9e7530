import { expect, test } from 'vitest'
import { formatSpec, parseSpec } from '@main/specs/format'
import { resultOf, virtualRun } from '../../support/runs'
import { specOf } from '../../support/specs'

// A virtual panel is built from its spec, so it must meet specs that are not like the bundled ones.

const base = specOf('B116XW03')
const limit = (method, unit, bounds) => ({ title: 'Test', section: '1', method, unit, ...bounds })
const specWith = (limits, more = {}) =>
  parseSpec(formatSpec({ ...base, limits, ...more }), 'test.yaml')
const unmet = ({ score }) =>
  score.results
    .filter(({ verdict }) => verdict !== 'pass' && verdict !== 'info')
    .map(({ id, value, reason }) => `${id} ${value} ${reason}`)
const color = (pattern, axis, bounds) => limit({ kind: 'chromaticity', pattern, axis }, '', bounds)
const response = (edge, bounds) => limit({ kind: 'response', edge }, 'ms', bounds)
const viewing = (contrast, min) =>
  limit({ kind: 'viewing', direction: 'left', contrast }, 'degrees', { min })

const TIGHT = specWith(
  {
    'luminance.white': limit({ kind: 'luminance' }, 'cd/m²', { min: 396, max: 404 }),
    'luminance.edge': limit({ kind: 'luminance', at: { layout: 'edge' } }, 'cd/m²', { min: 380 }),
    'uniformity.grid': limit({ kind: 'uniformity', layout: 'grid', formula: 'spread' }, '%', {
      max: 8
    }),
    'uniformity.neighbor': limit({ kind: 'neighbor', layout: 'grid' }, '', { max: 1.02 }),
    contrast: limit({ kind: 'contrast' }, '', { min: 2980, max: 3020 }),
    'color.white.x': color('white', 'x', { min: 0.32 }),
    'color.white.y': color('white', 'y', { max: 0.33, typ: 0.33 }),
    'color.red.x': color('red', 'x', { min: 0.66 }),
    'gamut.ntsc': limit({ kind: 'gamut', space: 'xy' }, '%', { min: 90 }),
    'response.rise': response('white-to-black', { max: 30 }),
    'response.sum': response('sum', { typ: 32, max: 35 }),
    'response.fall': response('black-to-white', { max: 4 }),
    'viewing.left': viewing(10, 85),
    'viewing.left.100': viewing(100, 70)
  },
  {
    depthBits: 8,
    crosstalkLevel: 127,
    backlight: 'ccfl',
    warmUpMinutes: 0,
    rails: [],
    connectors: [],
    layouts: {
      grid: { columns: 3, rows: 2 },
      edge: { points: [['5mm', '-5mm']] }
    }
  }
)
const CHECKS = [
  'warm-up',
  'luminance',
  'uniformity',
  'contrast',
  'chromaticity',
  'ntsc',
  'response',
  'viewing'
]

test.each([0, -1, Number.MAX_SAFE_INTEGER])(
  'tight, one-sided and overlapping limits are met on seed %d',
  async (seed) => expect(unmet(await virtualRun({ spec: TIGHT, checks: CHECKS, seed }))).toEqual([])
)

test('a slow panel fails a spec that limits each edge and not their sum', async () => {
  const spec = specWith(
    { 'response.fall': response('black-to-white', { typ: 30, max: 40 }) },
    { rails: [], connectors: [] }
  )
  const run = await virtualRun({ spec, checks: ['response'], faults: ['slow'] })
  expect(resultOf(run, 'response.fall').verdict).toBe('fail')
})

test('every method can be limited for a further operating mode, and is measured in it', async () => {
  const inEco = Object.entries(base.limits)
    .filter(([id, { method }]) => method.kind !== 'timing' && id !== 'uniformity.13')
    .map(([id, entry]) => [`${id}@eco`, entry])
  const spec = specWith(
    {
      ...base.limits,
      ...Object.fromEntries(inEco),
      'contrast@eco': limit({ kind: 'contrast' }, '', { min: 900 }),
      'viewing.left@eco': viewing(10, 70),
      'backlight.pwm.frequency@eco': limit({ kind: 'pwm', quantity: 'frequency' }, 'Hz', {
        min: 4000,
        max: 5000
      }),
      'defects.bright@eco': limit({ kind: 'defects', type: 'bright' }, '', { max: 0 })
    },
    {
      modes: { eco: { title: 'Eco', timing: base.timings[0].id, instruction: 'Close the jumper.' } }
    }
  )
  const checks = [
    'contrast',
    'modes',
    'response',
    'viewing',
    'defects',
    'supply',
    'backlight',
    'sequence',
    'typed'
  ]
  const run = await virtualRun({ spec, checks })
  expect(unmet(run)).toEqual([])
  expect(resultOf(run, 'contrast').value).toBeLessThan(900)
  expect(resultOf(run, 'viewing.left').value).toBeLessThan(70)
  expect(run.readings.map(({ stepId }) => stepId)).toEqual(
    expect.arrayContaining([
      'backlight/pwm@eco',
      'sequence/vdd+video+backlight+pwm@eco',
      'defects/black@eco'
    ])
  )
})

test('rails with no operating range are not powered, but are measured by hand', async () => {
  const limits = Object.entries(base.limits).filter(([id]) => !/^supply\..*\.voltage$/.test(id))
  const spec = specWith(Object.fromEntries(limits))
  const run = await virtualRun({ spec, checks: ['supply', 'sequence'] })
  expect(unmet(run)).toEqual([])
  expect(run.readings[0].source).toBe('typed in')
})

test('a current with a minimum is met on every pattern', async () => {
  const method = { kind: 'supply', rail: 'vled', quantity: 'current' }
  const spec = specWith({
    'supply.vled.voltage': base.limits['supply.vled.voltage'],
    'supply.vled.current': limit(method, 'mA', { min: 370, typ: 392, max: 417 })
  })
  expect(unmet(await virtualRun({ spec, checks: ['supply'] }))).toEqual([])
})
