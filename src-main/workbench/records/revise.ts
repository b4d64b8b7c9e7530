import { randomUUID } from 'node:crypto'
import { InputError } from '@shared/errors'
import type { Revision, RunRecord } from '@shared/records/record'
import type { DecisionRule, Run } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { scoreCancelled, scoreRun } from '../../runs/score'
import type { RunStore } from '../../runs/store/store'
import { changedConditions, readingsFor } from '../../runs/taken-under'

type Content<Kind = Revision> = Kind extends Revision ? Omit<Kind, 'id' | 'createdAt'> : never

/** Gives the new revision's number. Another station's run is first copied to this one. */
export function revise(store: RunStore, record: RunRecord, content: Content): { revision: number } {
  const { id } = record.run
  if (!store.findSummary(id)) store.addRecord(record)
  const stamp = { id: randomUUID(), createdAt: new Date().toISOString() }
  return { revision: store.addRevision(id, { ...stamp, ...content }) }
}

const rasterOf = ({ width, height, depthBits }: Spec): string =>
  `${width} x ${height} at ${depthBits} bits`

export function rescored(run: Run, spec: Spec, decisionRule: DecisionRule = run.decisionRule) {
  if (rasterOf(spec) !== rasterOf(run.spec))
    throw new InputError(
      `${spec.model} is another panel: it is ${rasterOf(spec)}, and the run was on ${rasterOf(run.spec)}. Choose a revision of the ${run.spec.model} spec.`
    )
  const scoreOf = run.state === 'finished' ? scoreRun : scoreCancelled
  const score = scoreOf({ ...run, spec, decisionRule }, readingsFor(run, spec))
  score.deviations.push(...changedConditions(run.spec, spec, score.results))
  return { kind: 'rescore' as const, spec, decisionRule, score }
}
