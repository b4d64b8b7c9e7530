import fc from 'fast-check'
import { expect, it } from 'vitest'
import { correct, correctionSchema } from '@shared/benches/correction'

/** The XYZ of the sRGB primaries at 200 cd/m² of white, and a meter whose filters are a little off. */
const PRIMARIES = [
  [82.48, 42.52, 3.86],
  [71.52, 143.04, 23.84],
  [36.1, 14.44, 190.1]
]
const ERROR = [
  [1.04, 0.02, -0.01],
  [0.03, 0.93, 0.005],
  [-0.01, 0.02, 1.06]
]
const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0)
const trueXyz = (drive) =>
  [0, 1, 2].map((axis) =>
    dot(
      drive,
      PRIMARIES.map((xyz) => xyz[axis])
    )
  )
const seenXyz = (drive) => ERROR.map((row) => dot(row, trueXyz(drive)))
const light = ([X, Y, Z]) => ({ x: X / (X + Y + Z), y: Y / (X + Y + Z), luminanceCdM2: Y })

function fourColors(xyzOf) {
  const xy = (drive) => ({ ...light(xyzOf(drive)), luminanceCdM2: undefined })
  const colors = { red: xy([1, 0, 0]), green: xy([0, 1, 0]), blue: xy([0, 0, 1]) }
  return JSON.parse(JSON.stringify({ ...colors, white: light(xyzOf([1, 1, 1])) }))
}
const correction = correctionSchema.parse({
  measured: fourColors(seenXyz),
  reference: fourColors(trueXyz)
})

it('undoes a linear error of the meter for every colour of the display', () => {
  const level = fc.double({ min: 0.001, max: 1, noNaN: true })
  fc.assert(
    fc.property(fc.tuple(level, level, level), (drive) => {
      const corrected = correct(correction, light(seenXyz(drive)))
      for (const [name, value] of Object.entries(light(trueXyz(drive))))
        expect(corrected[name]).toBeCloseTo(value, 9)
    })
  )
})

it('scales a reading without a colour as it scales white', () => {
  // The meter sees 0.03 x 190.1 + 0.93 x 200 + 0.005 x 217.8 = 192.792 for 200.
  expect(correct(correction, { luminanceCdM2: 192.792 }).luminanceCdM2).toBeCloseTo(200, 6)
})

it.each([
  [{ red: correction.measured.green, green: correction.measured.red }, /readings of red/],
  [{ white: { ...correction.measured.white, luminanceCdM2: 56 } }, /both are in cd\/m²/],
  [{ red: correction.measured.blue }, /inside the triangle/]
])('refuses a slip in the entries', (slip, message) => {
  const { error } = correctionSchema.safeParse({
    ...correction,
    measured: { ...correction.measured, ...slip }
  })
  expect(error.message).toMatch(message)
})
