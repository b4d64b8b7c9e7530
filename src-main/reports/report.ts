import { SIMULATED_NOTICE } from '@shared/records/wording'
import type { Document } from './document'
import type { Sheet } from './sheets'

/** One subject in the three shapes that the five formats are written from. */
export interface Report {
  /** What a file of it is named after. */
  nameParts: string[]
  simulated: boolean
  document(): Document
  /** The first stands alone as the CSV file, so each of its rows says what it belongs to. */
  sheets(): [Sheet, ...Sheet[]]
  data(): object
}

/** Who issues a report, and when. */
export type Imprint = Pick<Document, 'lab' | 'issuedAt'>

export const REPORT_FORMAT_VERSION = 1

/** For a column of its own, so that a row copied out of a sheet still says it. */
export const originOf = ({ simulated }: { simulated: boolean }): string =>
  simulated ? 'SIMULATED' : 'measured'

/** How the JSON of a lot or a comparison begins. */
export const jsonHead = (simulated: boolean) => ({
  formatVersion: REPORT_FORMAT_VERSION,
  simulated,
  notice: simulated ? SIMULATED_NOTICE : undefined
})
