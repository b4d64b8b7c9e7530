import { InvalidArgumentError } from 'commander'
import type { Command } from 'commander'
import type { ShowRequest } from '@shared/api/generator'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { BenchError, InputError } from '@shared/errors'
import {
  FLASHING_LIMIT_SECONDS,
  FLASHING_WARNING,
  SHORTEST_STEP_SECONDS,
  flashes,
  programSchema
} from '@shared/patterns/program'
import { PNG_LIMIT_MB } from '../../imports/png'
import { systemClock } from '../../support/clock'
import { readUserFile } from '../../support/files'
import { payloadOf } from '../../support/payload'
import { prepare } from '../../workbench/generator'
import { examples } from '../session'
import type { Session } from '../session'

const POLL_MS = 50

interface ShowOptions {
  panel: string
  bench: string
  each: number
  repeat?: boolean
  seconds?: number
}

export const isPngFile = (name: string): boolean => /\.png$/i.test(name)

function parseSeconds(text: string): number {
  const seconds = Number(text.replace(',', '.'))
  if (seconds >= SHORTEST_STEP_SECONDS && seconds <= 86_400) return seconds
  throw new InvalidArgumentError(`Give a number of seconds from ${SHORTEST_STEP_SECONDS} to 86400.`)
}

async function programOf(names: string[], options: ShowOptions): Promise<ShowRequest['program']> {
  const [name = ''] = names
  if (names.length > 1) {
    const steps = names.map((pattern) => ({ pattern, seconds: options.each }))
    return programSchema.parse({ kind: 'sequence', steps, repeat: options.repeat })
  }
  if (name === 'moving-box') return programSchema.parse({ kind: name })
  if (!isPngFile(name)) return { kind: 'still', pattern: name }
  return { kind: 'image', file: payloadOf(name, await readUserFile(name, PNG_LIMIT_MB)) }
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
  const program = await programOf(names, options)
  if (program.kind !== 'image' && flashes(program, spec)) {
    const { most } = FLASHING_LIMIT_SECONDS
    if (seconds === undefined || seconds > most)
      throw new InputError(`${FLASHING_WARNING} To go ahead, add --seconds, of ${most} at most.`)
    session.stderr(`${FLASHING_WARNING}\n`)
  }
  const { generator } = session.workbench.generator
  const prepared = await prepare(spec, { program, flashingSeconds: seconds })
  await generator.show({ ...prepared, bench })
  if (prepared.timeline.length === Infinity && seconds === undefined)
    session.stderr('Playing. Press Ctrl+C to stop.\n')
  await watch(session, seconds)

  const { state, output, picture, framesShown, framesDropped, notice } = generator.status()
  if (state === 'unplugged') throw new BenchError('disconnected', 'The output is still unplugged.')
  const left = await generator.stop({ leavePicture: state === 'holding' && seconds === undefined })
  const simulated = output?.simulated
  const lines = [
    `${left ? 'Showing' : 'Showed'} ${picture} on ${output?.model} (${output?.format}).${simulated ? ' SIMULATED' : ''}`,
    prepared.timeline.length > 1 && `${framesShown} frames shown, ${framesDropped} dropped.`,
    notice
  ]
  session.print(
    { pattern: picture, model: spec.model, simulated, output, framesShown, framesDropped, notice },
    lines.filter(Boolean).join('\n')
  )
}

export function addShowCommand(program: Command, session: Session): void {
  program
    .command('show')
    .description('put a pattern on the panel; a still one stays up after the command ends')
    .argument(
      '<names...>',
      'a pattern, a PNG file, moving-box, or several patterns to play in turn'
    )
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .requiredOption('--bench <bench>', 'sim, a saved bench, or a bench file')
    .option('--each <seconds>', 'how long each of several patterns stays', parseSeconds, 2)
    .option('--repeat', 'play several patterns round and round')
    .option('--seconds <seconds>', 'stop the video after this long; needed to flash', parseSeconds)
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
