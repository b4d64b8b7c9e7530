export interface Identity {
  model: string
  serial?: string
  firmware?: string
}

/** An open device. Its methods reject with a BenchError, and each has a deadline. */
export interface Device {
  readonly identity: Identity
  /** Safe to call twice, and after an unplug. */
  close(): Promise<void>
}
