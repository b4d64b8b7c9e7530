import type { Figure } from '../charts/figure'
import type { Reading } from '../runs/reading'
import type { RunVerdict, Score } from '../runs/result'
import type { Run } from '../runs/run'
import type { Comparison } from './comparison'
import type { Details } from './record'

export interface ReadingLine extends Omit<Reading, 'value'> {
  kind: Reading['value']['kind']
  text: string
  /** False for an earlier attempt, a failed retake, and the progress of a long step. */
  counts: boolean
  /** It is one of several attempts at its step. */
  retaken: boolean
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
