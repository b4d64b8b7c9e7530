import { topLevel } from './frame'
import type { Frame, Raster, Rgb } from './frame'

/** One value after the colon in a pattern's name. */
export interface Parameter {
  label: string
  least: number
  most(raster: Raster): number
  /** The value where the name leaves it out, or the one that the generator starts from. */
  usual(raster: Raster): number
  /** The name must give it. */
  required?: boolean
  /** It is one of the panel's levels. */
  isLevel?: boolean
  /** Words that stand for the values 0, 1, 2 and so on. */
  choices?: string[]
}

export interface PatternKind {
  name: string
  title: string
  group: 'Fields' | 'Ramps' | 'Load' | 'Geometry' | 'Flicker'
  /** What it is good for. */
  use: string
  parameters: Parameter[]
  /** It is meant to make a panel flicker, so it gets a warning and a time limit. */
  flickers?: boolean
  /** The levels that decide how many bits it needs, where they are not its level parameters. */
  levels?(raster: Raster, ...values: number[]): number[]
  /** Gets one value for each parameter, each within its range. */
  build(raster: Raster, ...values: number[]): Frame
}

export const HUES = {
  white: [255, 255, 255],
  red: [255, 0, 0],
  green: [0, 255, 0],
  blue: [0, 0, 255],
  cyan: [0, 255, 255],
  magenta: [255, 0, 255],
  yellow: [255, 255, 0]
} as const satisfies Record<string, Rgb>

export const midLevel = (raster: Raster): number => 2 ** (raster.depthBits - 1)

export const count = (label: string, least: number, most: number, usual: number): Parameter => ({
  label,
  least,
  most: () => most,
  usual: () => usual
})

export const level = (label: string, usual: Parameter['usual'] = topLevel): Parameter => ({
  label,
  least: 0,
  most: topLevel,
  isLevel: true,
  usual
})

export const choice = (label: string, choices: string[]): Parameter => ({
  ...count(label, 0, choices.length - 1, 0),
  choices
})

export const required = (parameter: Parameter): Parameter => ({ ...parameter, required: true })
