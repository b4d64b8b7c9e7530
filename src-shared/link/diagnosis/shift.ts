import { clamp } from 'es-toolkit'
import { InputError } from '../../errors'
import { countOf } from '../../format'
import type { Timing } from '../../timing/timing'
import { movedColumns } from './effects'
import type { Effect } from './effects'

/** How far the picture stands from its place: to the right, and down. */
export interface Shift {
  x: number
  y: number
}

/** What tells the panel where the picture starts. */
export type PlacedBy = 'syncs' | 'enable' | 'window'

/** A panel that counts from the start of each sync shows a later picture further on. */
export const shiftBetween = (timing: Timing, expected: Timing): Shift => ({
  x: timing.hSync + timing.hBack - expected.hSync - expected.hBack,
  y: timing.vSync + timing.vBack - expected.vSync - expected.vBack
})

export const shiftedBy =
  (shift: Shift): Effect =>
  (frame) => {
    const { rows } = movedColumns((x) => x - shift.x)(frame)
    const black = new Uint8Array(3 * frame.width)
    return { ...frame, rows: rows.map((_, y) => rows[y - shift.y] ?? black) }
  }

/** From the first tick of the ruler that shows, and the pixels between the panel's edge and it. */
export function shiftFromRuler(tick: number, gapPixels: number): number {
  if (!Number.isInteger(tick / 10) || tick < 0)
    throw new InputError(`There is no tick ${tick}. They stand at 0, 10, 20 and so on.`)
  if (!Number.isInteger(gapPixels) || gapPixels < 0)
    throw new InputError('Count the gap in whole pixels, from 0.')
  if (tick > 0 && gapPixels >= 10)
    throw new InputError(
      `With a gap of ${gapPixels} pixels, tick ${tick - 10} would show too. Read the first tick again.`
    )
  return gapPixels - tick
}

export function shiftInWords({ x, y }: Shift): string {
  const across = x && `${countOf(Math.abs(x), 'pixel')} too far ${x > 0 ? 'right' : 'left'}`
  const down = y && `${countOf(Math.abs(y), 'line')} too ${y > 0 ? 'low' : 'high'}`
  return `The picture is ${[across, down].filter(Boolean).join(' and ') || 'in its place'}.`
}

/** The total stays, and with it the frame rate, for as long as the front porch can give. */
function corrected(front: number, sync: number, back: number, shift: number) {
  const lead = sync + back - shift
  if (shift !== 0 && lead < 2)
    throw new InputError(
      `The sync and the back porch are only ${sync + back} together, so they cannot explain a shift of ${shift}. Read the ruler again, or turn the sync's polarity over.`
    )
  if (shift === 0) return [front, sync, back] as const
  const shorter = clamp(sync, 0, lead - 1)
  return [Math.max(front + shift, 1), shorter, lead - shorter] as const
}

/** The mode that puts a shifted picture in its place. */
export function porchCorrection(timing: Timing, { x, y }: Shift): Timing {
  const [hFront, hSync, hBack] = corrected(timing.hFront, timing.hSync, timing.hBack, x)
  const [vFront, vSync, vBack] = corrected(timing.vFront, timing.vSync, timing.vBack, y)
  return { ...timing, hFront, hSync, hBack, vFront, vSync, vBack }
}

/** For a panel that keeps its own picture. */
export function windowCorrection({ x, y }: Shift): string {
  const change = (shift: number, what: string) =>
    shift &&
    `${shift > 0 ? 'Take' : 'Add'} ${Math.abs(shift)} ${shift > 0 ? 'from' : 'to'} ${what}.`
  return [
    change(x, 'both column addresses (command 2Ah)'),
    change(y, 'both row addresses (command 2Bh)')
  ]
    .filter(Boolean)
    .join(' ')
}
