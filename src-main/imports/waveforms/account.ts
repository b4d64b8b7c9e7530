import type { Account, LeftOut } from '@shared/imports/account'
import type { Capture, CaptureChannel } from './capture'

/** More would hide the rest of the account. */
const MOST_RANGES = 8

/** Row numbers, added in order, that were left out for one reason. */
export class RowRanges {
  count = 0
  private readonly ranges: [first: number, last: number][] = []

  constructor(private readonly why: string) {}

  add(row: number): this {
    const last = this.ranges.at(-1)
    if (last?.[1] === row - 1) last[1] = row
    else if (this.ranges.length < MOST_RANGES) this.ranges.push([row, row])
    this.count++
    return this
  }

  leftOut(): LeftOut[] {
    if (this.count === 0) return []
    const named = this.ranges.map(([first, last]) => (first < last ? `${first} to ${last}` : first))
    const more = this.ranges.reduce((rest, [first, last]) => rest - (last - first + 1), this.count)
    const what = `${this.count > 1 ? 'Rows' : 'Row'} ${named.join(', ')}${more ? ` and ${more} more` : ''}`
    return [{ what, why: this.why }]
  }
}

/** What a capture served for. A channel with no meaning in that was left out. */
export interface Use {
  purpose: string
  meaningOf(channel: CaptureChannel): string | undefined
  whyNot: string
}

/** Accounts for the whole file: what its reader found, and what became of each channel. */
export function accountOf({ account, channels }: Capture, use?: Use): Account {
  const { takenFor = 'A capture', columns = [], leftOut = [] } = account ?? {}
  const placed = channels.flatMap((channel) => {
    const meaning = use ? use.meaningOf(channel) : `the channel ${channel.name}`
    return channel.place ? [{ ...channel.place, meaning, name: channel.name }] : []
  })
  return {
    takenFor: use ? `${takenFor}, used for ${use.purpose}` : takenFor,
    columns: [
      ...columns,
      ...placed.flatMap(({ column, heading, unit, meaning }) =>
        meaning ? [{ column, heading, meaning, unit }] : []
      )
    ],
    leftOut: [
      ...leftOut,
      ...placed
        .filter(({ meaning }) => !meaning)
        .map(({ name }) => ({ what: `Channel ${name}`, why: use?.whyNot ?? '' }))
    ]
  }
}

export const accountOfLight = (
  capture: Capture,
  purpose: string,
  light?: CaptureChannel
): Account =>
  accountOf(capture, {
    purpose,
    meaningOf: (channel) => (channel === light ? 'light' : undefined),
    whyNot: `The light was taken to be on ${light?.name}. Choose another with --channel`
  })
