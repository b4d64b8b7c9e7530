import { Option } from 'commander'
import { pick } from 'es-toolkit'
import { provenTiming } from '@shared/bringup/proof'
import type { Proof } from '@shared/bringup/proof'
import { EXPORT_FORMATS } from '@shared/bringup/views'
import type { ExportFormat } from '@shared/bringup/views'
import { InputError } from '@shared/errors'
import { mappingOf } from '@shared/link/lvds/mapping'
import { MAPPINGS } from '@shared/link/lvds/slots'
import type { Mapping } from '@shared/link/lvds/slots'
import type { Spec } from '@shared/spec/schema'
import type { Finding } from '@shared/finding'
import { configurationOf } from '@shared/timing/convert'
import type { Configuration } from '@shared/timing/exports/configuration'
import type { FoundTimings } from '@shared/timing/found'
import { genericTiming, GUESS, isGuess } from '@shared/timing/generic'
import { NO_CLOCK_FITS } from '@shared/timing/review'
import type { Board } from '@shared/timing/review'
import type { Timing } from '@shared/timing/timing'
import { writeFileAtomic } from '../../support/files'
import { ProofStore } from '../../workbench/bringup/proof-store'
import { exportConfiguration } from '../../workbench/bringup/export'
import type { Context } from '../../workbench/context'
import { toWholeNumber } from '../flags'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { printable } from '../table'
import { reviewTimings, timingsIn } from './timing-review'

interface Options extends Board {
  format?: ExportFormat
  from?: string
  index?: number
  nearest?: boolean
  mode?: string
  proven?: string
  mapping?: Mapping
  set?: Record<string, string>
  output?: string
}

function listedTiming(spec: Spec, id?: string): Timing {
  const { model, timings } = spec
  if (timings.length === 0 && id === undefined) return genericTiming(spec)
  if (timings.length === 0)
    throw new InputError(`${model} has no modes. Add one under "timings" in the spec.`)
  const mode =
    id === undefined
      ? timings[0]
      : timings.find((entry) => entry.id.toLowerCase() === id.toLowerCase())
  if (!mode)
    throw new InputError(
      `${model} has no mode "${id}". Choose one of: ${timings.map((entry) => entry.id).join(', ')}.`
    )
  return mode.timing
}

/** A proof is kept under its bench's own spelling, and outlives the bench. */
async function proofOn({ benches, dataDir }: Context, spec: Spec, bench: string): Promise<Proof> {
  const saved = await benches.get(bench).catch(() => undefined)
  return new ProofStore(dataDir).load(spec.model, saved?.name ?? bench)
}

function timingFrom(proof: Proof): Timing {
  const timing = provenTiming(proof)
  if (timing) return timing
  throw new InputError(
    `No mode of ${proof.model} is proven on the bench "${proof.bench}". Prove one on the Bring-up screen, or leave out --proven.`
  )
}

/** The spec's own mode, in the shape of one that was read from a file. */
function ownTiming(spec: Spec, timing: Timing): FoundTimings {
  const stated =
    spec.link.type === 'rgb'
      ? pick(spec.link, ['hSyncActive', 'vSyncActive', 'deActive', 'sampleEdge'])
      : {}
  const guessed = isGuess(spec, timing)
  const form = guessed ? 'guess' : 'spec'
  return {
    timings: [
      { ...timing, form, source: spec.model, interlaced: false, doubleScan: false, stated }
    ],
    findings: guessed ? [{ code: 'timing-guess', ids: [], message: GUESS }] : []
  }
}

async function printExport(
  session: Session,
  given: Configuration,
  options: Options,
  review?: { findings: Finding[] }
): Promise<void> {
  const { format = 'modeline', output } = options
  const { spec, proof } = given
  const mapping = options.mapping ?? proof?.link?.mapping ?? given.mapping
  const exported = exportConfiguration({ ...given, mapping, answers: options.set }, format)
  const { text, provenance, warnings } = exported
  if (output) await writeFileAtomic(output, exported.bytes)
  const remarks =
    review?.findings.map(({ message }) => message) ?? provenance.filter((line) => line === GUESS)
  if (!session.json)
    for (const warning of [...remarks, ...warnings])
      session.stderr(printable(`Warning: ${warning}\n`))
  session.print(
    {
      ...review,
      model: spec.model,
      format,
      timing: exported.timing,
      ...(spec.link.type === 'lvds' && { mapping }),
      provenance,
      warnings,
      text,
      file: output
    },
    output ? `Wrote ${output}` : text
  )
}

async function runTiming(
  session: Session,
  panel: string | undefined,
  options: Options
): Promise<void> {
  const { context } = session.workbench
  const { from, proven } = options
  const spec = panel === undefined ? undefined : await context.specs.find(panel)
  const proof = spec && proven !== undefined ? await proofOn(context, spec, proven) : undefined
  const hasClocks = (options.clocks ?? options.laneRates) !== undefined

  let found: FoundTimings
  if (from !== undefined) found = await timingsIn(session, from)
  else if (!spec) throw new InputError('Name a panel, or give a timing with --from FILE.')
  else {
    const timing = proof ? timingFrom(proof) : listedTiming(spec, options.mode)
    if (!hasClocks)
      return printExport(session, { spec, timing, mapping: mappingOf(spec), proof }, options)
    found = ownTiming(spec, timing)
  }

  const { chosen, document, text, exitCode } = reviewTimings(found, spec, options)
  if (!options.format && !options.output) {
    session.exitCode = exitCode
    return session.print(document, text)
  }
  if (hasClocks && !chosen.nearest) throw new InputError(NO_CLOCK_FITS)
  const timing = ((hasClocks || options.nearest) && chosen.nearest?.timing) || chosen
  if (!session.json && found.timings.length > 1 && options.index === undefined)
    session.stderr(
      printable(
        `Converting ${chosen.source}. Choose another of the ${found.timings.length} with --index.\n`
      )
    )
  const findings = [...found.findings, ...chosen.findings]
  return printExport(session, { ...configurationOf(chosen, timing, spec), proof }, options, {
    ...document,
    findings
  })
}

function addAnswer(text: string, earlier: Options['set']): Options['set'] {
  const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? []
  if (!name || !value)
    throw new InputError(`--set takes NAME=VALUE, such as sampleEdge=falling, not "${text}".`)
  return { ...earlier, [name]: value }
}

export const addTimingCommand: AddCommands = (program, session) => {
  program
    .command('timing')
    .description("export a panel's mode, or hold a timing from elsewhere against its datasheet")
    .argument('[panel]', 'a model, with or without its version, or a spec file')
    .addOption(
      new Option('--format <format>', 'modeline by default; an EDID prints as hex').choices(
        EXPORT_FORMATS
      )
    )
    .addOption(
      new Option(
        '--from <file>',
        'read a modeline, a device tree, C source or other settings; - for standard input'
      ).conflicts(['mode', 'proven'])
    )
    .option('--index <n>', 'which timing, where the file has several', toWholeNumber)
    .option(
      '--clocks <clocks>',
      'the pixel clocks that the board can make, as "25, 33.3" or 3GHz/n'
    )
    .addOption(
      new Option('--lane-rates <rates>', 'the same for the bit rate of a DSI lane').conflicts(
        'clocks'
      )
    )
    .option('--nearest', 'convert the nearest mode inside the ranges, not the one that was read')
    .option('--mode <id>', "one of the spec's modes; the first by default")
    .addOption(
      new Option(
        '--proven <bench>',
        'the mode and mapping proven on this bench in Bring-up'
      ).conflicts('mode')
    )
    .addOption(
      new Option('--mapping <mapping>', "the LVDS mapping, if not the spec's").choices(MAPPINGS)
    )
    .option(
      '--set <name=value>',
      'a setting of the link, such as sampleEdge=falling; repeatable',
      addAnswer
    )
    .option('-o, --output <file>', 'write to a file; an EDID is then binary')
    .addHelpText(
      'after',
      examples(
        'timing B116XW03 --format modeline',
        'timing B164RW01 --format dts --proven "Bench 1" -o panel.dts',
        'timing EXAMPLE-RGB --format esp-idf --set sampleEdge=rising',
        'timing --from board.dtb EXAMPLE-RGB',
        'timing EXAMPLE-DSI --lane-rates 3GHz/n --format dts',
        'timing B160HW02 --mode 3d-120 --format edid -o panel.bin'
      )
    )
    .action((panel: string | undefined, options: Options) => runTiming(session, panel, options))
}
