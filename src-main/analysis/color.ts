export interface Xy {
  x: number
  y: number
}
export type Xyz = readonly [number, number, number]

export const PRIMARIES = ['red', 'green', 'blue']

/** Red, green and blue in CIE 1931 xy. NTSC is the 1953 set. */
export const GAMUTS = {
  ntsc: [
    { x: 0.67, y: 0.33 },
    { x: 0.21, y: 0.71 },
    { x: 0.14, y: 0.08 }
  ],
  srgb: [
    { x: 0.64, y: 0.33 },
    { x: 0.3, y: 0.6 },
    { x: 0.15, y: 0.06 }
  ],
  'dci-p3': [
    { x: 0.68, y: 0.32 },
    { x: 0.265, y: 0.69 },
    { x: 0.15, y: 0.06 }
  ]
} satisfies Record<string, Xy[]>

export const toXyz = ({ x, y }: Xy, luminance: number): Xyz => [
  (x * luminance) / y,
  luminance,
  ((1 - x - y) * luminance) / y
]

export const fromXyz = ([bigX, bigY, bigZ]: Xyz): Xy => ({
  x: bigX / (bigX + bigY + bigZ),
  y: bigY / (bigX + bigY + bigZ)
})

/** CIE 1976 u', v', returned as x and y so that the plane geometry below serves both. */
export function toUv({ x, y }: Xy): Xy {
  const divisor = -2 * x + 12 * y + 3
  return { x: (4 * x) / divisor, y: (9 * y) / divisor }
}

export function fromUv({ x: u, y: v }: Xy): Xy {
  const divisor = 6 * u - 16 * v + 12
  return { x: (9 * u) / divisor, y: (4 * v) / divisor }
}

/** Twice the area of the triangle; positive when it runs anticlockwise. */
export const turn = (a: Xy, b: Xy, c: Xy): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)

const sides = (polygon: Xy[]): [Xy, Xy][] =>
  polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length] ?? corner])

const area = (polygon: Xy[]): number =>
  Math.abs(sides(polygon).reduce((sum, [a, b]) => sum + a.x * b.y - b.x * a.y, 0)) / 2

/** The part of a polygon on the left of the line from a to b. */
function leftOf(polygon: Xy[], [a, b]: [Xy, Xy]): Xy[] {
  return sides(polygon).flatMap(([from, to]) => {
    const [start, end] = [turn(a, b, from), turn(a, b, to)]
    const kept = start >= 0 ? [from] : []
    if (start * end >= 0) return kept
    const share = start / (start - end)
    return [...kept, { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }]
  })
}

/** The panel's triangle as a share of NTSC's by area, wherever it lies. It can exceed 100. */
export function ntscRatioPercent(primaries: Xy[], space: 'xy' | 'uv'): number {
  const areaOf = (corners: Xy[]) => area(space === 'uv' ? corners.map(toUv) : corners)
  return (100 * areaOf(primaries)) / areaOf(GAMUTS.ntsc)
}

/** The share of an anticlockwise reference triangle that the panel's triangle covers, in xy. */
export const coveragePercent = (primaries: Xy[], reference: Xy[]): number =>
  (100 * area(sides(reference).reduce(leftOf, primaries))) / area(reference)
