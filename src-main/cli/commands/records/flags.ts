import { InvalidArgumentError } from 'commander'
import { z } from 'zod'
import { toWholeNumber } from '../../flags'
import type { Session } from '../../session'

export const RUN = 'an id, the unique start of one, or "latest"'

export function toDay(text: string): string {
  if (!z.iso.date().safeParse(text).success)
    throw new InvalidArgumentError('Give a date as YYYY-MM-DD.')
  return text
}

/** A script's unset variable must not turn "this panel's passes" into every panel's. */
export function toFilter(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('Give a value, or leave the option out.')
  return text
}

export const REVISION = ['--revision <n>', 'a re-score, by its number', toWholeNumber, 0] as const
export const SHARED = ['--shared', 'read the shared database of all stations'] as const

export const scopeOf = ({ shared }: { shared?: boolean }) => (shared ? 'shared' : 'station')

/** `--real` and `--simulated`; neither, or both, choose nothing. */
export const simulatedOf = ({ real, simulated }: { real?: boolean; simulated?: boolean }) =>
  real === simulated ? undefined : Boolean(simulated)

/** The library's name for a model that was typed without its version, if it has the model. */
export const modelOf = async (session: Session, panel: string | undefined) =>
  panel &&
  session.workbench.context.specs.find(panel).then(
    ({ model }) => model,
    () => panel
  )
