import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { ReviewItem } from '@shared/spec/imported'
import { awaitingOwnTick, withCandidate, withTicks } from '@shared/spec/review'
import type { Spec } from '@shared/spec/schema'
import { formatSpec, parseSpec } from '../../specs/format'
import { writeFileAtomic } from '../../support/files'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { paragraphs } from '../table'

export function describeItem({ id, message, place, candidates, needsOwnTick }: ReviewItem): string {
  const where = place?.page ? ` (page ${place.page})` : place?.line ? ` (line ${place.line})` : ''
  const choices = candidates?.map(({ label }, index) => `    ${index + 1}: ${label}`) ?? []
  return [`${needsOwnTick ? '!' : '?'} ${id}${where}`, `    ${message}`, ...choices].join('\n')
}

/** `answer` is an item's id, with `=N` to take its Nth candidate. */
function answered(spec: Spec, answer: string): Spec {
  const [id = '', choice] = answer.split('=')
  const item = spec.imported?.review.find((each) => each.id === id)
  if (!spec.imported || !item)
    throw new InputError(`No item "${id}" is open. Run the command without --tick to list them.`)
  const ticked = { ...spec, imported: withTicks(spec.imported, [id]) }
  if (choice === undefined) return ticked
  const candidate = item.candidates?.[Number(choice) - 1]
  if (candidate) return withCandidate(ticked, candidate)
  throw new InputError(
    `"${id}" has no candidate ${choice}. Choose a listed one, or edit the value and tick it without a number.`
  )
}

async function keep(session: Session, panel: string, spec: Spec, output?: string): Promise<void> {
  const text = formatSpec(spec)
  // A candidate may not fit what was edited since.
  parseSpec(text, output ?? panel)
  if (output !== undefined) return writeFileAtomic(output, text)
  if (/\.(ya?ml|json)$/i.test(panel))
    throw new InputError(
      'Add -o FILE for the ticked spec. It may be the same file, but comments in it are not kept.'
    )
  await session.workbench.specs.save({ spec, replace: true })
}

export const addSpecReviewCommand: AddCommands = (program, session) => {
  program.commands
    .find((command) => command.name() === 'spec')
    ?.command('review')
    .description('list what is still to check in an imported spec, and tick items')
    .argument('<panel>', 'a model in the library, or a spec file')
    .option('--tick <items...>', 'ids that you have checked; ID=N takes candidate N')
    .option('-o, --output <spec>', 'write the ticked spec to this file, not to the library')
    .addHelpText(
      'after',
      examples(
        'spec review panel.yaml',
        'spec review panel.yaml --tick supply.vdd.voltage link=2 -o panel.yaml'
      )
    )
    .action(async (panel: string, { tick = [], output }: { tick?: string[]; output?: string }) => {
      const spec = tick.reduce(answered, await session.workbench.context.specs.find(panel))
      if (tick.length > 0) await keep(session, panel, spec, output)
      const { review = [], confirmed = true } = spec.imported ?? {}
      session.print(
        { model: spec.model, confirmed, review },
        paragraphs(
          [`${spec.model}: ${countOf(review.length, 'item')} to check`]
            .concat(review.map(describeItem))
            .join('\n'),
          awaitingOwnTick(spec).length > 0
            ? 'No real supply is switched on until each item marked ! is ticked.'
            : ''
        )
      )
    })
}
