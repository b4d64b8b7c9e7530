import { trialOf } from '../../bringup/proof'
import type { Proof } from '../../bringup/proof'
import { InputError } from '../../errors'
import { provenSettings, settingsInWords } from '../../link/diagnosis/source-settings'
import type { Mapping } from '../../link/lvds/slots'
import type { Spec } from '../../spec/schema'
import type { Timing } from '../timing'
import { GUESS, isGuess } from '../generic'
import { timingProblems } from '../ranges'

/** All that an export says. */
export interface Configuration {
  spec: Spec
  timing: Timing
  mapping: Mapping
  proof?: Proof
  /** What else a reader must know of where it came from. */
  notes?: string[]
  /** The user's own values for settings of the link, by their names in a spec. */
  answers?: Record<string, string>
}

export function requirePanelSize({ model, width, height }: Spec, timing: Timing): void {
  if (timing.width !== width || timing.height !== height)
    throw new InputError(
      `The mode is ${timing.width}x${timing.height}, and ${model} is ${width}x${height}. Choose a mode of the panel's size.`
    )
}

/** What a proof says of a link that has no mapping. */
function linkProof({ spec, proof, answers = {} }: Configuration, where: string): string {
  const settings = provenSettings(spec, proof)
  const seen: Record<string, unknown> = { ...spec.link, ...settings }
  const changed = Object.keys(answers).filter(
    (name) => name !== 'type' && seen[name] !== undefined && String(seen[name]) !== answers[name]
  )
  if (changed.length > 0) return `Link not proven with this ${changed.join(' and ')}.`
  return [
    `Link proven on ${where}.`,
    ...settingsInWords(spec, settings).map((words) => `${words}.`)
  ].join(' ')
}

/** How far the mode and the link can be trusted, a sentence each. */
export function provenanceOf(configuration: Configuration): string[] {
  const { spec, timing, mapping, proof, notes = [] } = configuration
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
  const other = proof?.link ? [linkProof(configuration, where(proof.link.seenAt))] : []
  const guess = !trial?.holds && notes.length === 0 && isGuess(spec, timing) ? [GUESS] : []
  return [...guess, ...notes, mode, ...(spec.link.type === 'lvds' ? [link] : other), ...outside]
}
