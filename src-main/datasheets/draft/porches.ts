import { clamp, sum } from 'es-toolkit'
import type { Range } from '@shared/spec/limits'
import type { Limit } from '@shared/spec/schema'
import { describeRange, mapRange } from '../values'
import type { Limits } from './limits'
import type { Review } from './review'

type Part = 'total' | 'blank' | 'front' | 'sync' | 'back' | 'start'
/** In the order in which they give or take. */
const PORCHES = ['back', 'front', 'sync'] as const
export type Porches = Record<(typeof PORCHES)[number], number>
const USUAL_SHARES: Porches = { front: 1 / 4, sync: 1 / 4, back: 1 / 2 }

export const nominal = (limit?: Range): number | undefined => limit?.typ ?? limit?.min ?? limit?.max

const within = (value: number, { min = 1, max = Infinity }: Range = {}): number =>
  clamp(value, Math.min(min, max), max)

/** What one mode's table says of the line or the frame, in the table's own units. */
export class PrintedAxis {
  /** Chosen where the table gives the sync only together with the back porch. */
  private sync?: number

  constructor(
    private readonly limits: Limits,
    private readonly idOf: (part: Part) => string,
    readonly active: number
  ) {}

  /** The blanking that the typical figures give. */
  typicalBlanking(): number | undefined {
    const [front, back] = [this.typ('front'), this.typ('back')]
    const ofParts = front === undefined || back === undefined ? undefined : this.sumOfParts()
    return this.statedBlanking() ?? ofParts
  }

  /** The least blanking that all of the bounds allow, where there are no typical figures. */
  leastBlanking(): number | undefined {
    const total = (nominal(this.limit('total')) ?? NaN) - this.active
    const known = [total, nominal(this.limit('blank')) ?? NaN, this.sumOfParts()]
    const least = Math.max(...known.filter((blanking) => blanking > 0))
    return least > 0 ? least : undefined
  }

  /**
   * Some makers count the sync in the back porch, or call the two together the blanking. The totals
   * tell, and the back porch is then what is left of that figure beside the mode's sync.
   */
  settleSync(review: Review): void {
    const part = this.partWithSync()
    const both = part && this.limit(part)
    const length = nominal(both)
    if (!part || !both || length === undefined) return
    Reflect.deleteProperty(this.limits, this.idOf(part))
    if (this.limit('back')) return review.rename(this.idOf(part))
    const sync = this.typ('sync') ?? within(Math.max(1, Math.round(length / 4)), this.limit('sync'))
    const axis = this.idOf('back').includes('.h.') ? 'h' : 'v'
    this.sync = sync
    this.limits[this.idOf('back')] = {
      ...both,
      ...mapRange(both, (value) => Math.max(0, value - sync)),
      title: both.title.replace('blanking', 'back porch'),
      method:
        both.method.kind === 'timing' ? { ...both.method, quantity: `${axis}.back` } : both.method,
      assumption: `The datasheet's ${describeRange(both)} includes the sync, so the mode's sync of ${sync} was taken off.`
    }
    if (part !== 'back') review.rename(this.idOf(part), this.idOf('back'))
  }

  /** Typical figures stay as they are while the others can make up the blanking. */
  porches(blanking: number): Porches {
    const fixed = (part: keyof Porches) =>
      this.typ(part) ?? (part === 'sync' ? this.sync : undefined)
    const first = (part: keyof Porches) =>
      fixed(part) ?? within(Math.floor(blanking * USUAL_SHARES[part]), this.limit(part))
    const parts = { front: first('front'), sync: first('sync'), back: first('back') }
    const stretch = (part: keyof Porches, range?: Range) =>
      (parts[part] = within(parts[part] + blanking - sum(Object.values(parts)), range))
    for (const part of PORCHES) if (fixed(part) === undefined) stretch(part, this.limit(part))
    for (const part of ['front', 'back', 'sync'] as const) stretch(part, this.limit(part))
    for (const part of PORCHES) if (sum(Object.values(parts)) !== blanking) stretch(part)
    return parts
  }

  private limit(part: Part): Limit | undefined {
    return this.limits[this.idOf(part)]
  }

  private typ(part: Part): number | undefined {
    return this.limit(part)?.typ
  }

  private statedBlanking(): number | undefined {
    const total = this.typ('total')
    return total === undefined ? this.typ('blank') : total - this.active
  }

  private sumOfParts(): number {
    const [front = NaN, back = NaN] = [nominal(this.limit('front')), nominal(this.limit('back'))]
    return front + back + (this.sync ?? nominal(this.limit('sync')) ?? 1)
  }

  private partWithSync(): Part | undefined {
    if (this.limit('start')) return 'start'
    const rest = (this.statedBlanking() ?? NaN) - (this.typ('front') ?? NaN)
    if (this.typ('total') !== undefined && nominal(this.limit('blank')) === rest) return 'blank'
    return nominal(this.limit('back')) === rest ? 'back' : undefined
  }
}
