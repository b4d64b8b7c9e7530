import { extname } from 'node:path'
import { Option } from 'commander'
import { InputError } from '@shared/errors'
import { bitsNeeded, buildDeepPattern } from '@shared/patterns/depth'
import type { DeepPicture } from '@shared/patterns/depth'
import { FRAME_BITS } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import { PATTERNS, buildPattern, usageOf } from '@shared/patterns/patterns'
import type { Spec } from '@shared/spec/schema'
import { timingOf } from '@shared/timing/of-spec'
import { wireBytes } from '../../devices/outputs'
import type { AdapterName } from '../../devices/outputs'
import { isPngName, PNG_LIMIT_MB, readPng } from '../../imports/png'
import { readUserFile, writeFileAtomic } from '../../support/files'
import { encodePng, encodePpm } from '../../workbench/generator/picture-files'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { formatTable } from '../table'
import { addShowCommand } from './show'

interface PatternOptions {
  panel: string
  output: string
  wire?: AdapterName
}

async function encode(frame: Frame | DeepPicture, spec: Spec, { output, wire }: PatternOptions) {
  if (wire && 'rows' in frame)
    return { format: wire, bytes: await wireBytes(wire, timingOf(spec), frame) }
  if (wire)
    throw new InputError(
      `This pattern needs ${spec.depthBits} bits a colour, and an adapter carries ${FRAME_BITS}. Choose levels that are multiples of 4, or leave out --wire.`
    )
  const format = extname(output).slice(1).toLowerCase()
  if (format === 'png') return { format, bytes: await encodePng(frame) }
  if (format === 'ppm') return { format, bytes: encodePpm(frame) }
  throw new InputError(
    `Cannot tell a format from "${output}". End the name in .png or .ppm, or add --wire.`
  )
}

async function writePattern(session: Session, name: string, options: PatternOptions) {
  const spec = await session.workbench.context.specs.find(options.panel)
  const frame = isPngName(name)
    ? await readPng(await readUserFile(name, PNG_LIMIT_MB), name, spec)
    : (bitsNeeded(name, spec) > FRAME_BITS ? buildDeepPattern : buildPattern)(name, spec)
  const { format, bytes } = await encode(frame, spec, options)
  await writeFileAtomic(options.output, bytes)
  const { width, height } = frame
  session.print(
    {
      pattern: name,
      model: spec.model,
      width,
      height,
      format,
      file: options.output,
      bytes: bytes.length
    },
    `Wrote ${options.output}: ${name} at ${width}x${height}, ${bytes.length} bytes.`
  )
}

function listPatterns(session: Session): void {
  const patterns = PATTERNS.map((kind) => ({ name: kind.name, form: usageOf(kind), use: kind.use }))
  session.print(patterns, formatTable(patterns.map(({ form, use }) => [form, use])))
}

export const addPatternsCommands: AddCommands = (program, session) => {
  program
    .command('patterns')
    .description('list the patterns and the values that each takes')
    .addHelpText('after', examples('patterns'))
    .action(() => listPatterns(session))
  program
    .command('pattern')
    .description("write a pattern at a panel's native size, as a picture or as an adapter's bytes")
    .argument('<name>', 'a pattern, such as white or gray:32 (see "patterns"), or a PNG file')
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .requiredOption('-o, --output <file>', 'the file to write: PNG or binary PPM, by its ending')
    .addOption(
      new Option(
        '--wire <adapter>',
        'write the bulk bytes that draw it on a fresh adapter'
      ).choices(['displaylink', 'gud'] satisfies AdapterName[])
    )
    .addHelpText(
      'after',
      examples(
        'pattern gray:32 --panel B116XW03 -o gray.png',
        'pattern checker:1 --panel B116XW03 --wire displaylink -o checker.bin'
      )
    )
    .action((name: string, options: PatternOptions) => writePattern(session, name, options))
  addShowCommand(program, session)
}
