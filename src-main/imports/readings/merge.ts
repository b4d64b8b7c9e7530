import { groupBy, upperFirst } from 'es-toolkit'
import { InputError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { meanOf, rangeOf } from '../../analysis/signal'
import { lightStepId } from '../../checks/readings'
import type { Imported } from '../imported'
import type { LightRow } from './light-row'

/** What moving a meter away and back can explain. */
const REPEATABLE = { share: 0.03, xy: 0.005 }
const MOST_LISTED = 6

const valuesOf = (rows: LightRow[], key: 'luminanceCdM2' | 'x' | 'y'): number[] =>
  rows.flatMap(({ light }) => light[key] ?? [])

function spreadOf(values: number[]): number {
  const { min, max } = rangeOf(values)
  return Math.max(0, max - min)
}

function inWords({ source, light: { luminanceCdM2, x, y } }: LightRow): string {
  const color = x === undefined || y === undefined ? '' : `, x ${x.toFixed(4)}, y ${y.toFixed(4)}`
  return `${source} gives ${Number(luminanceCdM2.toPrecision(5))} cd/m²${color}`
}

/** The mean of rows that agree. Rows that do not are refused, since a mean could hide the bad one. */
function combine(rows: LightRow[], title: string): { light: Light; note?: string } {
  const luminances = valuesOf(rows, 'luminanceCdM2')
  const [xs, ys] = [valuesOf(rows, 'x'), valuesOf(rows, 'y')]
  const share = spreadOf(luminances) / meanOf(luminances)
  const colorSpread = rows[0]?.pattern === 'black' ? 0 : Math.max(spreadOf(xs), spreadOf(ys))
  const listed = rows.slice(0, MOST_LISTED).map(inWords).join('; ')
  if (share > REPEATABLE.share || colorSpread > REPEATABLE.xy)
    throw new InputError(
      `${title} is given more than once, and the readings disagree: ${listed}. Layouts share some of their places. Delete or correct the wrong row.`
    )
  return {
    light: {
      luminanceCdM2: share === 0 ? (luminances[0] ?? 0) : meanOf(luminances),
      ...(xs.length > 0 && { x: meanOf(xs), y: meanOf(ys) }),
      ...(rows.some(({ light }) => light.belowFloor) && { belowFloor: true })
    },
    note:
      share + colorSpread > 0
        ? `${title} is the mean of readings that differ: ${listed}.`
        : undefined
  }
}

/** One reading for each pattern at each position. */
export function mergeLights(rows: LightRow[]): Imported {
  const groups = groupBy(rows, (row) => lightStepId(row.pattern, row.position, row.mode))
  const merged = Object.entries(groups).map(([stepId, group]) => {
    const { pattern = '', place, mode } = group[0] ?? {}
    const title = `${upperFirst(pattern)} at ${place}${mode ? `, ${mode}` : ''}`
    const { light, note } = combine(group, title)
    const source = group
      .slice(0, MOST_LISTED)
      .map((row) => row.source)
      .join('; ')
    return { reading: { stepId, title, source, value: { kind: 'light' as const, ...light } }, note }
  })
  return {
    readings: merged.map(({ reading }) => reading),
    notes: merged.flatMap(({ note }) => note ?? [])
  }
}
