import { trialOf } from '@shared/bringup/proof'
import type { Proof } from '@shared/bringup/proof'
import type { Mapping } from '@shared/link/slots'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing'
import { timingProblems } from '@shared/timing-rules'

/** All that an export says. */
export interface Configuration {
  spec: Spec
  timing: Timing
  mapping: Mapping
  proof?: Proof
}

/** Users' text with nothing that could end a string or a comment, in C or a device tree. */
export const plainText = (text: string): string =>
  text
    .replace(/[^\w .,:;()+=@&-]+/g, ' ')
    .replace(/ +/g, ' ')
    .trim()

/** Lower-case letters and digits joined by one separator, starting with a letter. */
export function identifier(text: string, separator: '-' | '_', fallback: string): string {
  const words = text.toLowerCase().match(/[a-z0-9]+/g) ?? []
  return (/^[a-z]/.test(words[0] ?? '') ? words : [fallback, ...words]).join(separator)
}

/** As in `auo,b116xw03-v0`. */
export const compatibleOf = ({ maker, model }: Spec): string =>
  `${identifier(maker ?? '', '-', 'vendor')},${identifier(model, '-', 'panel')}`

/** How far the mode and the mapping can be trusted, a sentence each. */
export function provenanceOf({ spec, timing, mapping, proof }: Configuration): string[] {
  const where = (seenAt: string) =>
    `${proof?.simulated ? 'the virtual bench (SIMULATED)' : `the bench ${proof?.bench}`}, ${seenAt.slice(0, 10)}`
  const trial = trialOf(proof, timing)
  const mode = trial
    ? `${trial.holds ? 'Mode proven' : 'The picture did NOT hold in this mode'} on ${where(trial.seenAt)}.`
    : 'Mode not proven on a panel.'
  const link =
    proof?.link?.mapping === mapping
      ? `Mapping ${mapping} proven on ${where(proof.link.seenAt)}.`
      : `Mapping ${mapping} not proven on a panel.`
  const outside = timingProblems(spec, timing).map((problem) => `Outside the datasheet: ${problem}`)
  return [mode, ...(spec.link.type === 'lvds' ? [link] : []), ...outside]
}

export function headerComment(configuration: Configuration, ...remarks: string[]): string[] {
  const { maker = '', model } = configuration.spec
  const lines = [`${maker} ${model}, from Panelbench.`, ...provenanceOf(configuration), ...remarks]
  return ['/*', ...lines.map((line) => ` * ${plainText(line)}`), ' */']
}
