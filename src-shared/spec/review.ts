import { cloneDeep } from 'es-toolkit'
import { set, unset } from 'es-toolkit/compat'
import { countOf } from '../format'
import type { ImportRecord, ReviewCandidate, ReviewItem } from './imported'
import type { Spec } from './schema'

/** What can damage the panel and is still open. `confirmed` alone does not settle these. */
export const awaitingOwnTick = ({ imported }: Pick<Spec, 'imported'>): ReviewItem[] =>
  imported?.review.filter(({ needsOwnTick }) => needsOwnTick) ?? []

export function withCandidate<Edited extends Spec>(
  spec: Edited,
  { changes }: ReviewCandidate
): Edited {
  const edited = cloneDeep(spec)
  for (const { path, value } of changes) {
    if (value === undefined) unset(edited, path)
    else set(edited, path, cloneDeep(value))
  }
  return edited
}

/** A ticked item leaves the review, and the last one confirms the spec. */
export function withTicks(imported: ImportRecord, ids: string[]): ImportRecord {
  const review = imported.review.filter(({ id }) => !ids.includes(id))
  return { ...imported, review, confirmed: imported.confirmed || review.length === 0 }
}

export const describeRows = ({
  found,
  taken,
  leftOut
}: NonNullable<ImportRecord['rows']>): string =>
  `The import found ${countOf(found, 'row')} in the datasheet's tables of limits: ${taken} in the spec, ${leftOut} left out.`
