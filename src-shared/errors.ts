/** The user's file, setting or command is at fault. The message names the cause and the fix. */
export class InputError extends Error {
  override name = 'InputError'
}

export type BenchFault =
  | 'absent'
  | 'permission'
  | 'busy'
  | 'unsupported'
  | 'disconnected'
  | 'timeout'
  | 'protocol'
  | 'range'
  | 'storage'

/** The bench broke, which is never a verdict on the panel. The message names the cause and the fix. */
export class BenchError extends Error {
  override name = 'BenchError'

  constructor(
    readonly fault: BenchFault,
    message: string,
    options?: ErrorOptions
  ) {
    super(message, options)
  }
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** For the log, where a bug needs more than its message. */
export const stackOf = (error: unknown): string =>
  (error instanceof Error && error.stack) || messageOf(error)
