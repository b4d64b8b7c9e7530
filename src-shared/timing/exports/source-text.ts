// Names and comments that are safe in C and in a device tree, whatever a user called the panel.
import type { Spec } from '../../spec/schema'
import { provenanceOf } from './configuration'
import type { Configuration } from './configuration'

/** Users' text with nothing that could end a string or a comment. */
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

export function headerComment(configuration: Configuration, ...remarks: string[]): string[] {
  const { maker = '', model } = configuration.spec
  const lines = [`${maker} ${model}, from Panelbench.`, ...provenanceOf(configuration), ...remarks]
  return ['/*', ...lines.map((line) => ` * ${plainText(line)}`), ' */']
}
