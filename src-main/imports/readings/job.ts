import type { Mapping } from '@shared/imports/mapping'
import type { Spec } from '@shared/spec/schema'
import type { Ledger } from './ledger'

/** The reading of one file. */
export interface Job {
  name: string
  spec: Spec
  mapping: Mapping
  /** Picks one panel's rows from a table of several. */
  serial?: string
  ledger: Ledger
}
