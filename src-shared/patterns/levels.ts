import { range, upperFirst } from 'es-toolkit'
import {
  BLACK,
  WHITE,
  atLevel,
  byteToLevel,
  makeFrame,
  solidFrame,
  solidRow,
  stackRows,
  topLevel
} from './frame'
import type { Frame, Raster, Rgb } from './frame'
import { HUES, choice, count, level, midLevel, required } from './kind'
import type { PatternKind } from './kind'

const HUE = choice('Colour', Object.keys(HUES))
const hueOf = (index: number): Rgb => Object.values(HUES)[index] ?? WHITE

const field = (name: string, hue: Rgb): PatternKind => ({
  name,
  title: upperFirst(name),
  group: 'Fields',
  use: 'A full field, for luminance, colour and pixel defects.',
  parameters: name === 'white' || name === 'black' ? [] : [level('Level')],
  build: (raster, at = topLevel(raster)) => solidFrame(raster, atLevel(raster, at, hue))
})

const everyLevel = (raster: Raster): number[] => range(topLevel(raster) + 1)

/** Every level in a band of equal width, from 0 at the left. */
function rampAcross(raster: Raster, colorOf: (level: number) => Rgb): Frame {
  const colors = everyLevel(raster).map(colorOf)
  return makeFrame(
    raster,
    () => 0,
    (x) => colors[Math.floor((x * colors.length) / raster.width)] ?? BLACK
  )
}

export const LEVEL_PATTERNS: PatternKind[] = [
  field('black', BLACK),
  ...Object.entries(HUES).map(([name, hue]) => field(name, hue)),
  {
    name: 'gray',
    title: 'Grey',
    group: 'Fields',
    use: "A full field at one of the panel's own levels, for gamma and blemishes.",
    parameters: [required(level('Level', midLevel))],
    build: (raster, at) => solidFrame(raster, atLevel(raster, at))
  },
  {
    name: 'rgb',
    title: 'Any colour',
    group: 'Fields',
    use: "A full field with each channel at one of the panel's own levels.",
    parameters: ['Red', 'Green', 'Blue'].map((label) => required(level(label, midLevel))),
    build(raster, red, green, blue) {
      const byte = (at: number): number => atLevel(raster, at)[0]
      return solidFrame(raster, [byte(red), byte(green), byte(blue)])
    }
  },
  {
    name: 'code',
    title: 'Raw byte',
    group: 'Fields',
    use: 'A full field with the same byte on each channel, whatever the depth of the panel.',
    parameters: [required(count('Byte', 0, 255, 16))],
    levels: (raster, byte) => [byteToLevel(byte, raster.depthBits)],
    build: (raster, byte) => solidFrame(raster, [byte, byte, byte])
  },
  {
    name: 'ramp-h',
    title: 'Ramp across',
    group: 'Ramps',
    use: 'Every level from left to right. Bits in the wrong places break it into repeats.',
    parameters: [HUE],
    levels: everyLevel,
    build: (raster, hue) => rampAcross(raster, (at) => atLevel(raster, at, hueOf(hue)))
  },
  {
    name: 'ramp-v',
    title: 'Ramp down',
    group: 'Ramps',
    use: 'Every level from top to bottom.',
    parameters: [HUE],
    levels: everyLevel,
    build: (raster, hue) =>
      stackRows(
        raster,
        (y) => Math.floor((y * (topLevel(raster) + 1)) / raster.height),
        (at) => solidRow(raster.width, atLevel(raster, at, hueOf(hue)))
      )
  },
  {
    name: 'bit',
    title: 'Single-bit ramp',
    group: 'Ramps',
    use: 'The ramp with every other bit held at 0. Its stripes vanish if that data bit is stuck.',
    parameters: [
      required({
        label: 'Bit',
        least: 0,
        most: (raster) => raster.depthBits - 1,
        usual: (raster) => raster.depthBits - 1
      }),
      HUE
    ],
    levels: (_, bit) => [1 << bit],
    build: (raster, bit, hue) =>
      rampAcross(raster, (at) => atLevel(raster, at & (1 << bit), hueOf(hue)))
  }
]
