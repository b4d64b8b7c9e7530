import { groupBy, upperFirst } from 'es-toolkit'
import { InputError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import { meanOf, rangeOf } from '../../analysis/signal'
import { lightStepId } from '../../checks/readings'
import type { Imported } from '../imported'
import type { LightRow } from './light-row'

/** What moving a meter away and back can explain. */
const REPEATABLE = { share: 0.03, xy: 0.005 }
/** A meter's last digit, which on black is more than that share. */
const BLACK_NOISE_CD_M2 = 0.02
/** Every 8-bit grey at 13 points is 3,328. */
const MOST_READINGS = 5000
const MOST_LISTED = 6
const MOST_NOTES = 30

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
  const noisy = rows[0]?.pattern === 'black' && spreadOf(luminances) <= BLACK_NOISE_CD_M2 + 1e-9
  if (noisy && share > REPEATABLE.share) {
    const { max } = rangeOf(luminances)
    const light = rows.find((row) => row.light.luminanceCdM2 === max)?.light
    if (light)
      return { light, note: `${title} is the brightest of readings that differ: ${listed}.` }
  }
  if (share > REPEATABLE.share || colorSpread > REPEATABLE.xy)
    throw new InputError(
      `${title} is given more than once, and the readings disagree: ${listed}. Layouts share some of their places. Correct the wrong row, or leave it out.`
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
  if (Object.keys(groups).length > MOST_READINGS)
    throw new InputError(
      `The tables hold over ${MOST_READINGS.toLocaleString('en')} different readings of one panel, which is the limit for a run. Leave out the greys that are not at the centre.`
    )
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
  const notes = merged.flatMap(({ note }) => note ?? [])
  const more = notes.splice(MOST_NOTES).length
  if (more > 0) notes.push(`${more} more readings are means of readings that differ.`)
  return { readings: merged.map(({ reading }) => reading), notes }
}
