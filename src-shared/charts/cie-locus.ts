import { label, polygon } from './drawing'
import type { Shape, Xy } from './drawing'
import { blend, hexColor } from './theme'
import type { Theme } from './theme'

/** The spectral locus of the CIE 1931 2° observer: x and y by wavelength in nm. */
const LOCUS: Record<number, Xy> = {
  380: [0.1741, 0.005],
  420: [0.1714, 0.0051],
  440: [0.1644, 0.0109],
  450: [0.1566, 0.0177],
  460: [0.144, 0.0297],
  465: [0.1355, 0.0399],
  470: [0.1241, 0.0578],
  475: [0.1096, 0.0868],
  480: [0.0913, 0.1327],
  485: [0.0687, 0.2007],
  490: [0.0454, 0.295],
  495: [0.0235, 0.4127],
  500: [0.0082, 0.5384],
  505: [0.0039, 0.6548],
  510: [0.0139, 0.7502],
  515: [0.0389, 0.812],
  520: [0.0743, 0.8338],
  525: [0.1142, 0.8262],
  530: [0.1547, 0.8059],
  535: [0.1929, 0.7816],
  540: [0.2296, 0.7543],
  550: [0.3016, 0.6923],
  560: [0.3731, 0.6245],
  570: [0.4441, 0.5547],
  580: [0.5125, 0.4866],
  590: [0.5752, 0.4242],
  600: [0.627, 0.3725],
  620: [0.6915, 0.3083],
  700: [0.7347, 0.2653]
}
const NAMED_NM = [490, 500, 520, 540, 560, 580, 600, 620]
const D65: Xy = [0.3127, 0.329]
const RINGS = 14
const WEDGE_WIDTH = 0.04

const toward = (from: Xy, to: Xy, fraction: number): Xy => [
  from[0] + (to[0] - from[0]) * fraction,
  from[1] + (to[1] - from[1]) * fraction
]

/** The brightest sRGB colour near a chromaticity. It only helps the eye to find its way. */
function hueAt([x, y]: Xy): string {
  const z = 1 - x - y
  const linear = [
    3.2406 * x - 1.5372 * y - 0.4986 * z,
    -0.9689 * x + 1.8758 * y + 0.0415 * z,
    0.0557 * x - 0.204 * y + 1.057 * z
  ]
  const peak = Math.max(...linear)
  return hexColor(linear.map((channel) => 255 * (Math.max(0, channel) / peak) ** (1 / 2.2)))
}

/** The outline in short pieces, the line of purples included. */
function edgePieces(): [Xy, Xy][] {
  const corners = Object.values(LOCUS)
  return corners.flatMap((from, index) => {
    const to = corners[(index + 1) % corners.length] ?? from
    const count = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1]) / WEDGE_WIDTH)
    return Array.from({ length: count }, (_, piece): [Xy, Xy] => [
      toward(from, to, piece / count),
      toward(from, to, (piece + 1) / count)
    ])
  })
}

/** The horseshoe, filled with rings of flat patches around white, which any renderer can draw. */
export function drawLocus(toPixels: (point: Xy) => Xy, theme: Theme): Shape[] {
  const patches = edgePieces().flatMap(([from, to]) =>
    Array.from({ length: RINGS }, (_, ring) => {
      const at = (edge: Xy, rings: number) => toward(D65, edge, rings / RINGS)
      const hue = hueAt(at(toward(from, to, 0.5), ring + 0.5))
      const fill = blend([theme.background, hue], theme.tint)
      const corners = [at(from, ring), at(to, ring), at(to, ring + 1), at(from, ring + 1)]
      return polygon(corners.map(toPixels), { fill, stroke: fill, lineWidth: 0.8 })
    })
  )
  const wavelengths = NAMED_NM.map((nm) => {
    const [x, y] = toPixels(LOCUS[nm] ?? D65)
    const text = nm === 520 ? `${nm} nm` : `${nm}`
    return label([x + 5, y - (nm < 520 ? 0 : 6)], text, { color: theme.muted, size: 9 })
  })
  const outline = polygon(Object.values(LOCUS).map(toPixels), { stroke: theme.muted })
  return [...patches, outline, ...wavelengths]
}
