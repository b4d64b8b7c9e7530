import type { ApiHandlers } from '@shared/api/contract'
import { bytesOf } from '../support/payload'
import { readTimings, TIMING_FILE_LIMIT_MB } from '../timings/read'

export const createTimingsService = (): ApiHandlers['timings'] => ({
  read: ({ file }) => readTimings(bytesOf(file, TIMING_FILE_LIMIT_MB), file.name)
})
