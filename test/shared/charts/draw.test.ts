import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawFigure } from '@shared/charts/draw'
import { DARK, PRINT, blend, channelsOf } from '@shared/charts/theme'
import { thin } from '@shared/charts/thin'

const draw = (figure, width = 600) => drawFigure({ id: 'f', title: 'F', ...figure }, PRINT, width)
const texts = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text')
const words = (drawing) => texts(drawing).map(({ text }) => text)
const plot = (series, rest = {}) => ({
  kind: 'plot',
  x: { label: 'x' },
  y: { label: 'y' },
  series,
  ...rest
})
const curves = ({ shapes }) =>
  shapes
    .filter(({ stroke }) => stroke === PRINT.series[0])
    .map(({ outline }) =>
      outline
        .slice(1)
        .split('L')
        .map((pair) => pair.split(' ').map(Number))
    )

describe('thinning', () => {
  it('keeps the ends and the extremes of every pixel column, in order', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer(), { minLength: 1, maxLength: 300, size: 'max' }),
        (values) => {
          const points = values.map((y, index) => [index / 50, y])
          const kept = thin(points)
          expect(kept).toEqual(points.filter((point) => kept.includes(point)))
          expect([kept[0], kept.at(-1)]).toEqual([points[0], points.at(-1)])
          for (let start = 0; start < values.length; start += 50) {
            const column = values.slice(start, start + 50)
            const left = kept.filter(([x]) => Math.floor(x) === start / 50).map(([, y]) => y)
            expect(left.length).toBeLessThanOrEqual(4)
            expect([Math.min(...left), Math.max(...left)]).toEqual([
              Math.min(...column),
              Math.max(...column)
            ])
          }
        }
      )
    )
  })

  it('shows a spike one sample wide among 300,000, at the height of its axis label', () => {
    const x = Array.from({ length: 300_000 }, (_, index) => index)
    const drawing = draw(plot([{ name: 'I', x, y: x.map((index) => (index === 123_457 ? 8 : 1)) }]))
    const [curve] = curves(drawing)
    expect(curve.length).toBeLessThan(2400)
    const tick = texts(drawing).find(({ text }) => text === '8')
    expect(Math.abs(Math.min(...curve.map(([, y]) => y)) - (tick.y - 4))).toBeLessThan(0.5)
  })
})

describe('plots', () => {
  it('leaves a gap where a value is missing', () => {
    const drawing = draw(plot([{ name: 'a', x: [0, 1, 2, 3, 4], y: [1, 2, null, 2, 1] }]))
    expect(curves(drawing).map(({ length }) => length)).toEqual([2, 2])
  })

  it('widens its axis to hold a limit', () => {
    const rules = [{ axis: 'y', at: 500, label: 'Max 500' }]
    expect(words(draw(plot([{ name: 'a', x: [0, 1], y: [1, 2] }], { rules })))).toContain('Max 500')
  })

  it('draws any data with finite coordinates', () => {
    const numbers = fc.array(
      fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(NaN, 1e9, 1e-9)),
      { maxLength: 6 }
    )
    const series = fc.record({
      name: fc.string(),
      x: numbers,
      y: numbers,
      style: fc.constantFrom('line', 'dots', 'bars')
    })
    fc.assert(
      fc.property(
        fc.array(series, { maxLength: 3 }),
        fc.boolean(),
        fc.boolean(),
        (all, log, stacked) => {
          const marks = {
            rules: [{ axis: 'x', at: 0, label: 'r' }],
            spans: [{ from: 0, to: 1, label: 's' }]
          }
          const { shapes } = draw(plot(all, { y: { label: 'y', log }, stacked, ...marks }))
          for (const { outline, x, y } of shapes)
            expect(`${outline} ${x} ${y}`).not.toMatch(/NaN|Infinity/)
        }
      )
    )
  })
})

it('prints every value of a 160-point map legibly, and outlines the extremes', () => {
  const points = Array.from({ length: 160 }, (_, index) => ({
    label: `${index + 1}`,
    x: ((index % 16) + 0.5) / 16,
    y: (Math.floor(index / 16) + 0.5) / 10,
    value: 200.5 + index
  }))
  const drawing = draw({ kind: 'map', aspect: 16 / 9, unit: 'cd/m²', points }, 720)
  const values = texts(drawing).filter(({ text }) => /^\d+\.5$/.test(text))
  expect(values.map(({ text }) => Number(text))).toEqual(points.map(({ value }) => value))
  expect(Math.min(...values.map(({ size }) => size))).toBeGreaterThanOrEqual(10)
  expect(values.filter(({ bold }) => bold).map(({ text }) => text)).toEqual(['200.5', '359.5'])
})

it('gives the figures of a limit box, and says in words that a colour is outside it', () => {
  const limit = { xMin: 0.283, xMax: 0.343, yMin: 0.299, yMax: 0.359 }
  const drawing = draw({
    kind: 'cie',
    colors: [{ name: 'white', measured: { x: 0.34302, y: 0.33 }, limit }]
  })
  expect(words(drawing)).toEqual(
    expect.arrayContaining([
      'white: outside',
      'x 0.34302, y 0.3300',
      '0.283',
      '0.343',
      '0.299',
      '0.359'
    ])
  )
})

it.each([DARK, PRINT])('keeps text at the WCAG contrast of 4.5 on every map colour', (theme) => {
  const luminance = (color) => {
    const [r, g, b] = channelsOf(color).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4)
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
  }
  for (let step = 0; step <= 10; step++) {
    const ratio = luminance(theme.text) / luminance(blend(theme.heat, step / 10))
    expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(4.5)
  }
})

it('draws a steady rail flat in its lane, however it ripples', () => {
  const rail = { name: 'vdd', x: [0, 1, 2, 3], y: [3.3, 3.33, 3.27, 3.3] }
  const [curve] = curves(draw(plot([rail], { stacked: true })))
  const heights = curve.map(([, y]) => y)
  expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(3)
})
