import { BenchError } from '@shared/errors'
import type { Waveform } from '@shared/waveform'
import type { CaptureSetup } from '../devices/scopes/scope'
import type { StepContext } from './check'

/** Arms the bench's scope, does `stimulus`, and gives what the scope saw. */
export async function captureWithScope(
  { bench: { scope }, during }: Pick<StepContext, 'bench' | 'during'>,
  setup: CaptureSetup,
  deadlineMs: number,
  stimulus?: () => Promise<void>
): Promise<Waveform> {
  if (!scope) throw new BenchError('absent', 'The bench has no scope. Add one in its set-up.')
  return during(`${scope.identity.model} to capture`, deadlineMs, () =>
    scope.capture(setup, stimulus)
  )
}
