import type { recordsApi } from '@shared/api/records'
import type { Handlers } from '@shared/api/procedure'
import type { Context } from './context'

export function createRecordsService({ store }: Context) {
  return {
    openRuns: () => store().interruptedRuns(),
    runsOfSerial: ({ serial }) => (serial.trim() ? store().history.page({ serial, limit: 50 }) : [])
  } satisfies Handlers<typeof recordsApi>
}
