import { InvalidArgumentError } from 'commander'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { BenchError, InputError } from '@shared/errors'
import {
  FLASHING_LIMIT_SECONDS,
  FLASHING_WARNING,
  STEP_SECONDS,
  flashes,
  programSchema
} from '@shared/patterns/program'
import type { Program } from '@shared/patterns/program'
import type { Spec } from '@shared/spec/schema'
import { isPngName, PNG_LIMIT_MB } from '../../imports/png'
import { systemClock } from '../../support/clock'
import { readUserFile } from '../../support/files'
import { showingOfPng, showingOfProgram } from '../../workbench/generator/showing'
import type { Showing } from '../../workbench/generator/showing'
import { toNumber } from '../flags'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'

const POLL_MS = 50

interface ShowOptions {
  panel: string
  bench: string
  each: number
  repeat?: boolean
  seconds?: number
}

function toSeconds(text: string): number {
  const seconds = toNumber(text)
  const { least, most } = STEP_SECONDS
  if (seconds >= least && seconds <= most) return seconds
  throw new InvalidArgumentError(`Give a number of seconds from ${least} to ${most}.`)
}

function programOf(names: string[], { each, repeat = false }: ShowOptions): Program {
  const [name = ''] = names
  if (names.length > 1)
    return { kind: 'sequence', steps: names.map((pattern) => ({ pattern, seconds: each })), repeat }
  if (name.toLowerCase() === 'moving-box') return programSchema.parse({ kind: 'moving-box' })
  return { kind: 'still', pattern: name }
}

async function prepare(
  session: Session,
  spec: Spec,
  names: string[],
  options: ShowOptions
): Promise<Showing> {
  const png = names.find(isPngName)
  if (png && names.length > 1)
    throw new InputError(`A sequence takes only patterns. Show ${png} by itself.`)
  if (png) return showingOfPng(spec, png, await readUserFile(png, PNG_LIMIT_MB))
  const program = programOf(names, options)
  if (flashes(program, spec)) {
    const { most } = FLASHING_LIMIT_SECONDS
    if ((options.seconds ?? Infinity) > most)
      throw new InputError(`${FLASHING_WARNING} To go ahead, add --seconds, of ${most} at most.`)
    session.stderr(`${FLASHING_WARNING}\n`)
  }
  return showingOfProgram(spec, program, options.seconds)
}

/** Waits out `--seconds` if given, and otherwise for as long as there is more to play. */
async function watch(session: Session, seconds: number | undefined): Promise<void> {
  const { generator } = session.workbench.generator
  const endMs = systemClock.nowMs() + (seconds ?? Infinity) * 1000
  let unplugged = false
  while (!session.signal.aborted && systemClock.nowMs() < endMs) {
    const { state, error } = generator.status()
    if (error) throw new BenchError('protocol', error)
    if (state === 'off' || (state === 'holding' && seconds === undefined)) return
    if (state === 'unplugged' && !unplugged)
      session.stderr('The output is unplugged. Plug it in again, or press Ctrl+C.\n')
    unplugged = state === 'unplugged'
    await systemClock.sleep(POLL_MS)
  }
}

async function show(session: Session, names: string[], options: ShowOptions): Promise<void> {
  const { seconds } = options
  const { specs, benches } = session.workbench.context
  const spec = await specs.find(options.panel)
  const bench = options.bench === VIRTUAL_BENCH ? VIRTUAL_BENCH : await benches.find(options.bench)
  const showing = await prepare(session, spec, names, options)
  const { generator } = session.workbench.generator
  await generator.show(showing, bench)
  if (showing.timeline.length === Infinity && seconds === undefined)
    session.stderr('Playing. Press Ctrl+C to stop.\n')
  await watch(session, seconds)

  const { state, output, picture, framesShown, framesDropped, notice } = generator.status()
  if (state === 'unplugged') throw new BenchError('disconnected', 'The output is still unplugged.')
  const left = await generator.stop({ leavePicture: state === 'holding' && seconds === undefined })
  const simulated = output?.simulated
  const lines = [
    `${left ? 'Showing' : 'Showed'} ${picture} on ${output?.model} (${output?.format}).${simulated ? ' SIMULATED' : ''}`,
    showing.timeline.length > 1 && `${framesShown} frames shown, ${framesDropped} dropped.`,
    notice
  ]
  session.print(
    { pattern: picture, model: spec.model, simulated, output, framesShown, framesDropped, notice },
    lines.filter(Boolean).join('\n')
  )
}

export const addShowCommand: AddCommands = (program, session) => {
  program
    .command('show')
    .description('put a pattern on the panel; a still one stays up after the command ends')
    .argument(
      '<names...>',
      'a pattern, a PNG file, moving-box, or several patterns to play in turn'
    )
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .requiredOption('--bench <bench>', 'sim, a saved bench, or a bench file')
    .option('--each <seconds>', 'how long each of several patterns stays', toSeconds, 2)
    .option('--repeat', 'play several patterns round and round')
    .option('--seconds <seconds>', 'stop the video after this long; needed to flash', toSeconds)
    .addHelpText(
      'after',
      examples(
        'show gray:32 --panel B116XW03 --bench sim',
        'show red green blue --each 5 --repeat --panel B116XW03 --bench line-1.yaml',
        'show inversion:dot --seconds 60 --panel B116XW03 --bench line-1.yaml'
      )
    )
    .action((names: string[], options: ShowOptions) => show(session, names, options))
}
