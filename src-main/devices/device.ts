export interface Identity {
  model: string
  serial?: string
  firmware?: string
  /** Its driver does not list this model. */
  untested?: boolean
}

/** Throws for a model that may not be used. A driver calls it before it changes any setting. */
export type Admit = (model: string, listed: boolean) => Pick<Identity, 'untested'>

/** An open device. Its methods reject with a BenchError, and each has a deadline. */
export interface Device {
  readonly identity: Identity
  /** Safe to call twice, and after an unplug. */
  close(): Promise<void>
}
