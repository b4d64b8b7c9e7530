import type { Figure } from '../charts/figure'
import type { Reading } from '../runs/reading'
import type { Result, RunVerdict, Score } from '../runs/result'
import type { Run } from '../runs/run'
import type { RunSummary } from './history'
import type { Details } from './record'

export interface ComparedResult {
  id: string
  title: string
  unit: string
  reference?: Result
  subject?: Result
  /** The subject's value less the reference's, where both are exact and in one unit. */
  change?: number
  changePercent?: number
}

/** A run beside another: an earlier one, the one before a stress, or the golden unit. */
export interface Comparison {
  reference: RunSummary
  subject: RunSummary
  results: ComparedResult[]
  cautions: string[]
}

export interface ReadingLine extends Omit<Reading, 'value'> {
  kind: Reading['value']['kind']
  text: string
  /** A later attempt at the same step counts instead. */
  superseded: boolean
}

export interface RevisionLine {
  number: number
  createdAt: string
  author?: string
  text: string
  /** Present on a re-score. */
  verdict?: RunVerdict
}

/** A stored run as the results screen and every report show it. */
export interface RunView {
  /** With the spec and the decision rule of the re-score, if one is shown. */
  run: Omit<Run, 'readings' | 'score'>
  station: string
  score: Score
  /** The number of the re-score shown, or 0 for the run as it was recorded. */
  revision: number
  revisions: RevisionLine[]
  details: Details
  /** What must be read together with the verdict. */
  cautions: string[]
  figures: Figure[]
  readings: ReadingLine[]
  /** The run before the reliability stress, beside this one. */
  stressPair?: Comparison
}
