import { Option } from 'commander'
import { provenTiming } from '@shared/bringup/proof'
import type { Proof } from '@shared/bringup/proof'
import { EXPORT_FORMATS } from '@shared/bringup/views'
import type { ExportFormat } from '@shared/bringup/views'
import { InputError } from '@shared/errors'
import { mappingOf } from '@shared/link/lvds/mapping'
import { MAPPINGS } from '@shared/link/lvds/slots'
import type { Mapping } from '@shared/link/lvds/slots'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { writeFileAtomic } from '../../support/files'
import { ProofStore } from '../../workbench/bringup/proof-store'
import { exportConfiguration } from '../../workbench/bringup/export'
import type { Context } from '../../workbench/context'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'

interface Options {
  format: ExportFormat
  mode?: string
  proven?: string
  mapping?: Mapping
  set?: Record<string, string>
  output?: string
}

function listedTiming({ model, timings }: Spec, id?: string): Timing {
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

async function printExport(session: Session, panel: string, options: Options): Promise<void> {
  const { context } = session.workbench
  const spec = await context.specs.find(panel)
  const proof =
    options.proven === undefined ? undefined : await proofOn(context, spec, options.proven)
  const timing = proof ? timingFrom(proof) : listedTiming(spec, options.mode)
  const mapping = options.mapping ?? proof?.link?.mapping ?? mappingOf(spec)
  const configuration = { spec, timing, mapping, proof, answers: options.set }
  const { format, output } = options
  const exported = exportConfiguration(configuration, format)
  const { text, provenance, warnings } = exported
  if (output) await writeFileAtomic(output, exported.bytes)
  if (!session.json) for (const warning of warnings) session.stderr(`Warning: ${warning}\n`)
  session.print(
    {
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

function addAnswer(text: string, earlier: Options['set']): Options['set'] {
  const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? []
  if (!name || !value)
    throw new InputError(`--set takes NAME=VALUE, such as sampleEdge=falling, not "${text}".`)
  return { ...earlier, [name]: value }
}

export const addTimingCommand: AddCommands = (program, session) => {
  program
    .command('timing')
    .description("export a panel's mode for X11, Linux, ESP-IDF, STM32, a Raspberry Pi or an EDID")
    .argument('<panel>', 'a model, with or without its version, or a spec file')
    .addOption(
      new Option('--format <format>', 'an EDID prints as hex')
        .choices(EXPORT_FORMATS)
        .default('modeline')
    )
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
        'timing B160HW02 --mode 3d-120 --format edid -o panel.bin'
      )
    )
    .action((panel: string, options: Options) => printExport(session, panel, options))
}
