import { messageOf } from '../errors'

export const stackOf = (error: unknown): string =>
  (error instanceof Error && error.stack) || messageOf(error)
