import { clamp, range, sumBy } from 'es-toolkit'
import type { Timing } from './timing'
import type { Quantity } from './ranges'

/** An end that the datasheet leaves open is infinite. */
export interface Span {
  min: number
  max: number
}
export type SpanOf = (quantity: Quantity) => Span

/** In the order in which they give or take, when the blanking changes. */
const PARTS = ['back', 'front', 'sync'] as const
type Part = (typeof PARTS)[number]
type Parts = Record<Part, number>

/** Enough to hold totals that make exactly 50 or 60 Hz. */
const NEAR_STEPS = 25

const lengthOf = (parts: Parts): number => sumBy(PARTS, (part) => parts[part])

export const within = (value: number, { min, max }: Span): number => clamp(value, min, max)

/** Rounds both ends inwards, so that neither leaves the span. A hair over is the dust of a product. */
export const inSteps = ({ min, max }: Span, step: number): Span => ({
  min: Math.ceil(min / step - 1e-9) * step,
  max: Math.floor(max / step + 1e-9) * step
})

/** The line or the frame of one mode: how long it may be, and how its blanking is then shared out. */
export class Axis {
  /** The totals that all of the ranges allow together. An open end stays at the usual total. */
  readonly totals: Span
  private readonly active: number
  private readonly usual: Parts

  /** Every total is a multiple of `step`, so that a line divides between the channels. */
  constructor(
    private readonly name: 'h' | 'v',
    timing: Timing,
    private readonly spanOf: SpanOf,
    private readonly step: number
  ) {
    this.active = name === 'h' ? timing.width : timing.height
    this.usual = {
      front: timing[`${name}Front`],
      sync: timing[`${name}Sync`],
      back: timing[`${name}Back`]
    }
    const stated = inSteps(this.statedTotals(), step)
    const usualTotal = this.active + lengthOf(this.usual)
    const shortest = inSteps(
      this.totalsOfParts((part) => this.partSpan(part)),
      step
    ).min
    this.totals = {
      min: Number.isFinite(stated.min) ? Math.max(stated.min, shortest) : usualTotal,
      max: Number.isFinite(stated.max) ? stated.max : usualTotal
    }
  }

  /** The allowed total nearest to this one at which `perSecond` units make an allowed frame rate. */
  keepRate(total: number, perSecond: number): number {
    const { min, max } = this.spanOf('refresh')
    const atRate = { min: perSecond / max, max: min > 0 ? perSecond / min : Infinity }
    return within(within(total, inSteps(atRate, this.step)), this.totals)
  }

  /** The allowed totals within a few steps of this one. */
  totalsNear(total: number): number[] {
    return range(-NEAR_STEPS, NEAR_STEPS + 1)
      .map((steps) => total + steps * this.step)
      .filter((near) => within(near, this.totals) === near)
  }

  partsAt(total: number): Parts {
    const parts = { ...this.usual }
    for (const part of PARTS) parts[part] = within(parts[part], this.partSpan(part))
    for (const part of PARTS) {
      const lacking = total - this.active - lengthOf(parts)
      parts[part] = within(parts[part] + lacking, this.partSpan(part))
    }
    return parts
  }

  /** A datasheet may bound the total, the blanking, its three parts, or any mix of them. */
  private statedTotals(): Span {
    const total = this.spanOf(`${this.name}.total`)
    const blank = this.spanOf(`${this.name}.blank`)
    const parts = this.totalsOfParts((part) => this.spanOf(`${this.name}.${part}`))
    return {
      min: Math.max(total.min, this.active + blank.min, parts.min),
      max: Math.min(total.max, this.active + blank.max, parts.max)
    }
  }

  private totalsOfParts(spanOf: (part: Part) => Span): Span {
    const at = (end: keyof Span) => this.active + sumBy(PARTS, (part) => spanOf(part)[end])
    return { min: at('min'), max: at('max') }
  }

  /** With no stated minimum, a part may shrink to one step. */
  private partSpan(part: Part): Span {
    const { min, max } = inSteps(this.spanOf(`${this.name}.${part}`), 1)
    return { min: Number.isFinite(min) ? min : Math.min(this.step, this.usual[part]), max }
  }
}
