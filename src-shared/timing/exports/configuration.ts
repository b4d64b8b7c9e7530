import { trialOf } from '../../bringup/proof'
import type { Proof } from '../../bringup/proof'
import { InputError } from '../../errors'
import type { Mapping } from '../../link/lvds/slots'
import type { Spec } from '../../spec/schema'
import type { Timing } from '../timing'
import { timingProblems } from '../ranges'

/** All that an export says. */
export interface Configuration {
  spec: Spec
  timing: Timing
  mapping: Mapping
  proof?: Proof
  /** The user's own values for settings of the link, by their names in a spec. */
  answers?: Record<string, string>
}

export function requirePanelSize({ model, width, height }: Spec, timing: Timing): void {
  if (timing.width !== width || timing.height !== height)
    throw new InputError(
      `The mode is ${timing.width}x${timing.height}, and ${model} is ${width}x${height}. Choose a mode of the panel's size.`
    )
}

/** How far the mode and the mapping can be trusted, a sentence each. */
export function provenanceOf({ spec, timing, mapping, proof }: Configuration): string[] {
  const where = (seenAt: string) =>
    `${proof?.simulated ? 'the virtual bench (SIMULATED)' : `the bench ${proof?.bench}`}, ${seenAt.slice(0, 10)}`
  const trial = trialOf(proof, timing)
  const seen = trial?.holds ? 'Mode proven' : 'The picture did NOT hold in this mode'
  const mode = trial ? `${seen} on ${where(trial.seenAt)}.` : 'Mode not proven on a panel.'
  const link =
    proof?.link?.mapping === mapping
      ? `Mapping ${mapping} proven on ${where(proof.link.seenAt)}.`
      : `Mapping ${mapping} not proven on a panel.`
  const outside = timingProblems(spec, timing).map((problem) => `Outside the datasheet: ${problem}`)
  return [mode, ...(spec.link.type === 'lvds' ? [link] : []), ...outside]
}
