import type { Place } from '@shared/spec/schema'
import type { Fact } from '../facts/fact'

/** That of the spec format. */
const LONGEST_MESSAGE = 2000

/** Collects where each value stands, and all that a person must confirm. */
export class Review {
  readonly places: Record<string, Place> = {}
  private readonly doubts = new Map<string, Set<string>>()

  ask(id: string, message: string): void {
    this.doubts.set(id, (this.doubts.get(id) ?? new Set<string>()).add(message))
  }

  has(id: string): boolean {
    return this.doubts.has(id)
  }

  /** Records a fact under the fields that it fills, and gives its value. */
  take<Taken extends Fact<unknown>>(
    { value, place, doubt }: Taken,
    ...ids: string[]
  ): Taken['value'] {
    for (const id of ids) {
      if (place) this.places[id] = place
      if (doubt) this.ask(id, doubt)
    }
    return value
  }

  /** One item for each id. */
  items(): { id: string; message: string }[] {
    return [...this.doubts].map(([id, messages]) => ({
      id,
      message: [...messages].join(' ').slice(0, LONGEST_MESSAGE)
    }))
  }
}
