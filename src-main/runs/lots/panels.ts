import { compact, uniq } from 'es-toolkit'
import { formatLimits, withUnit } from '@shared/format'
import { NO_SERIAL } from '@shared/records/history'
import type { LotResult, LotRun } from '@shared/records/history'
import type { LotPanel } from '@shared/records/lot'
import { isUnjudged } from '@shared/runs/result'
import { isBounded } from '@shared/spec/limits'
import { keyOf } from '../store/summary'

export interface Standing {
  panel: LotPanel
  passedFirst: boolean
  results: Map<string, LotResult>
  /** Each limit that a retest had looser than an earlier run, in words. */
  loosened: string[]
}

/** A verdict outranks a bare value, which outranks nothing at all. */
const weight = ({ verdict, value }: LotResult): number =>
  verdict === 'pass' || verdict === 'fail' ? 2 : Number(value !== null)

/** Limits in another unit cannot be compared, so they may be looser too. */
const isLooser = (later: LotResult, earlier: LotResult): boolean =>
  (later.min ?? -Infinity) < (earlier.min ?? -Infinity) ||
  (later.max ?? Infinity) > (earlier.max ?? Infinity) ||
  (isBounded(earlier) && later.unit !== earlier.unit && !sameLimits(later, earlier))

/** Other points, another grey or another formula may pass what failed. */
const mayBeEasier = (later: LotResult, earlier: LotResult): boolean =>
  earlier.verdict === 'fail' && uniq(compact([later.methodKey, earlier.methodKey])).length > 1

const sameLimits = (a: LotResult, b: LotResult): boolean => a.min === b.min && a.max === b.max

const limitsInWords = (result: LotResult): string =>
  isBounded(result) ? withUnit(formatLimits(result), result.unit) : 'no limit'

function loosenedIn(runs: LotRun[]): string[] {
  const last = new Map<string, LotResult>()
  return runs
    .flatMap(({ results }) => results)
    .flatMap((result) => {
      const earlier = last.get(result.id)
      last.set(result.id, result)
      if (!earlier) return []
      if (!isLooser(result, earlier))
        return mayBeEasier(result, earlier) ? [`${result.title}, by another method`] : []
      return [`${result.title}, from ${limitsInWords(earlier)} to ${limitsInWords(result)}`]
    })
}

/**
 * Where a panel stands after all its runs. For each result the latest verdict counts, so a retest
 * clears a failure or a gap only by judging that same result again, and only if it ran to its end.
 */
function standingOf(first: LotRun, runs: LotRun[]): Standing {
  const results = new Map<string, LotResult>()
  let latest = first
  let lastFinished = first
  for (const run of runs) {
    const finished = run.state === 'finished'
    latest = run
    if (finished) lastFinished = run
    for (const result of run.results) {
      const held = results.get(result.id)
      const replaces = finished || result.verdict === 'fail'
      if (!held || (replaces && weight(result) >= weight(held))) results.set(result.id, result)
    }
  }
  const failures = [...results.values()].filter(({ verdict }) => verdict === 'fail')
  const settled = lastFinished.verdict === 'pass' && ![...results.values()].some(isUnjudged)
  const unlessFailed = settled ? 'pass' : 'incomplete'
  const panel: LotPanel = {
    serial: latest.serial,
    verdict: failures.length ? 'fail' : unlessFailed,
    runId: latest.id,
    startedAt: latest.startedAt,
    runs: runs.length,
    failures: failures.map(({ title }) => title),
    deviations: uniq(runs.flatMap(({ deviations }) => deviations ?? []))
  }
  const passedFirst = first.verdict === 'pass' && panel.verdict === 'pass'
  return { panel, passedFirst, results, loosened: uniq(loosenedIn(runs)) }
}

/** One standing for each serial number, from ended runs that are given oldest first. */
export function standingsOf(runs: LotRun[]): Standing[] {
  const bySerial = new Map<string | LotRun, { first: LotRun; all: LotRun[] }>()
  for (const run of runs) {
    // Taking runs with no serial number for retests would let one panel's pass clear another's failure.
    const key = run.serial === NO_SERIAL ? run : keyOf(run.serial)
    const tested = bySerial.get(key) ?? { first: run, all: [] }
    tested.all.push(run)
    bySerial.set(key, tested)
  }
  return [...bySerial.values()].map(({ first, all }) => standingOf(first, all))
}
