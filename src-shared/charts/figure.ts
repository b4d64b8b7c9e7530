import type { Point } from '../spec/positions'

export interface Axis {
  label: string
  log?: boolean
  min?: number
  max?: number
}

export interface Series {
  name: string
  x: number[]
  y: number[]
  style?: 'line' | 'dots' | 'dashed' | 'bars'
}

/** `pass` and `fail` colour a part by its verdict; its label must say the same in words. */
export type Tone = 'neutral' | 'pass' | 'fail'

/** A line across a plot, such as the 10 % level or a limit. */
export interface Rule {
  axis: 'x' | 'y'
  at: number
  label?: string
  tone?: Tone
}

/** A measured interval along x, drawn as a labelled bracket. */
export interface Span {
  from: number
  to: number
  label: string
  tone?: Tone
}

export interface PlotFigure {
  kind: 'plot'
  x: Axis
  y: Axis
  series: Series[]
  rules?: Rule[]
  spans?: Span[]
  /** Gives each series a lane of its own, as on a logic analyser. */
  stacked?: boolean
}

/** Values at places on the panel, or defects where a point has no value. */
export interface MapFigure {
  kind: 'map'
  /** Width over height. */
  aspect: number
  unit: string
  points: (Point & { value?: number })[]
}

export interface CieFigure {
  kind: 'cie'
  colors: {
    name: string
    measured?: { x: number; y: number }
    limit?: { xMin?: number; xMax?: number; yMin?: number; yMax?: number }
  }[]
}

export interface MatrixFigure {
  kind: 'matrix'
  unit: string
  rowTitle: string
  columnTitle: string
  labels: string[]
  /** By row, then column; null where there is no value. */
  cells: (number | null)[][]
}

interface PhotoFigure {
  kind: 'photo'
  dataUrl: string
}

/** A plot as data. Screens and reports draw the same figure. */
export type Figure = { id: string; title: string; caption?: string } & (
  PlotFigure | MapFigure | CieFigure | MatrixFigure | PhotoFigure
)
