// The part of the timing command that reads a timing, and holds it against a panel and a board.
import { InputError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import type { FoundTimings } from '@shared/timing/found'
import { likeliestOf, reviewTiming } from '@shared/timing/review'
import type { Board } from '@shared/timing/review'
import { includesBeside } from '../../languages/c/includes'
import { readUserFile } from '../../support/files'
import { readTimings, TIMING_FILE_LIMIT_MB } from '../../timings/read'
import { describeTimings } from '../print-timings'
import type { Reviewed } from '../print-timings'
import { EXIT } from '../session'
import type { Session } from '../session'
import { readStandardInput } from '../standard-input'

export async function timingsIn(session: Session, file: string): Promise<FoundTimings> {
  if (file === '-')
    return readTimings(await readStandardInput(session, TIMING_FILE_LIMIT_MB), 'Standard input')
  return readTimings(await readUserFile(file, TIMING_FILE_LIMIT_MB), file, includesBeside(file))
}

function exitCodeOf({ fits, nearest }: Reviewed, hasPanel: boolean, hasClocks: boolean): number {
  if (fits === false || (hasClocks && !nearest)) return EXIT.failed
  return hasPanel && fits === null ? EXIT.incomplete : EXIT.done
}

/** The board's clocks are tried on the chosen timing alone. */
export function reviewTimings(
  found: FoundTimings,
  spec: Spec | undefined,
  options: Board & { index?: number }
) {
  const { index = likeliestOf(found.timings, spec) + 1, clocks, laneRates } = options
  const timings = found.timings.map((timing, at) => ({
    ...timing,
    ...reviewTiming(timing, spec, at === index - 1 ? { clocks, laneRates } : {})
  }))
  const chosen = timings[index - 1]
  if (!chosen)
    throw new InputError(
      `There is no timing ${index} among the ${timings.length} found. Count --index from 1.`
    )
  const ofTimings = timings.flatMap(({ source, findings }) =>
    findings.map((each) =>
      timings.length > 1 ? { ...each, message: `${source}: ${each.message}` } : each
    )
  )
  return {
    chosen,
    document: {
      ...(spec && { model: spec.model, fits: chosen.fits }),
      index,
      timings,
      nearest: chosen.nearest,
      findings: [...found.findings, ...ofTimings]
    },
    text: describeTimings(timings, chosen, found.findings, spec?.model),
    exitCode: exitCodeOf(chosen, spec !== undefined, (clocks ?? laneRates) !== undefined)
  }
}
