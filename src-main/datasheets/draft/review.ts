import { HARMS } from '@shared/spec/imported'
import type { Harm, ReviewCandidate, ReviewItem } from '@shared/spec/imported'
import type { Place } from '@shared/spec/schema'
import type { Fact } from '../facts/fact'

/** That of the spec format. */
const LONGEST_MESSAGE = 2000
const FROM_PICTURE = 'It was read from a picture. Check it against the page.'

const DAMAGING =
  /^(supply\.\w+\.voltage|rating\.(?!humidity)|rails|pins\.|connectors|backlight$|backlight\.(led|lamp)\.current|limits\.)/
const HARMLESS = /^(model|maker|edid|reliability|controlLines|rating\.humidity)/

function harmOf(id: string): Harm {
  if (DAMAGING.test(id)) return 'damage'
  return HARMLESS.test(id) ? 'other' : 'verdict'
}

/** Collects where each value stands, and all that a person must confirm. */
export class Review {
  readonly places: Record<string, Place> = {}
  private readonly doubts = new Map<string, Set<string>>()
  private readonly candidates = new Map<string, ReviewCandidate[]>()
  private readonly ownTicks = new Set<string>()

  ask(id: string, message: string, candidates?: ReviewCandidate[]): void {
    this.doubts.set(id, (this.doubts.get(id) ?? new Set<string>()).add(message))
    if (candidates && !this.candidates.has(id)) this.candidates.set(id, candidates)
  }

  /** For what can harm a panel, which is never taken on trust. The statement comes first. */
  askForTick(id: string, statement: string): void {
    this.doubts.set(id, new Set([statement, ...(this.doubts.get(id) ?? [])]))
    this.ownTicks.add(id)
  }

  has(id: string): boolean {
    return this.doubts.has(id)
  }

  /** Records a fact under the fields that it fills, and gives its value. */
  take<Taken extends Fact<unknown>>(
    { value, place, doubt, candidates }: Taken,
    ...ids: string[]
  ): Taken['value'] {
    for (const id of ids) {
      if (place) this.places[id] = place
      if (doubt) this.ask(id, doubt, candidates)
      else if (place?.fromPicture) this.ask(id, FROM_PICTURE)
    }
    return value
  }

  /** Moves all that is known of one id to another, or with none forgets it. */
  rename(from: string, to?: string): void {
    const [place, doubts] = [this.places[from], this.doubts.get(from)]
    if (to && place) this.places[to] = place
    if (to && doubts) this.doubts.set(to, doubts)
    Reflect.deleteProperty(this.places, from)
    this.doubts.delete(from)
    this.candidates.delete(from)
  }

  /** One item for each id, the most harmful first. */
  items(): ReviewItem[] {
    const items = [...this.doubts].map(([id, messages]) => ({
      id,
      message: [...messages].join(' ').slice(0, LONGEST_MESSAGE),
      harm: this.ownTicks.has(id) ? 'damage' : harmOf(id),
      ...(this.places[id] && { place: this.places[id] }),
      ...(this.candidates.has(id) && { candidates: this.candidates.get(id) }),
      ...(this.ownTicks.has(id) && { needsOwnTick: true })
    }))
    return items.sort((a, b) => HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm))
  }
}
