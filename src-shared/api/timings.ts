import { z } from 'zod'
import type { FoundTimings } from '../timing/found'
import { fileSchema, takes } from './procedure'

export const timingsApi = {
  /** Every timing in another program's settings. */
  read: takes(z.object({ file: fileSchema })).gives<FoundTimings>()
}
