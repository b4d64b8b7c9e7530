import { uniq } from 'es-toolkit'
import { InputError } from '@shared/errors'
import type { FileAccount } from '@shared/imports/account'
import { mergeMappings } from '@shared/imports/mapping'
import type { Mapping } from '@shared/imports/mapping'
import type { Spec } from '@shared/spec/schema'
import type { Imported } from './imported'
import { readFile } from './read-file'
import type { ReadFile } from './read-file'
import { mergeLights } from './readings/merge'
import type { Source } from './source'
import { mergeEdges } from './waveforms/readings'

/** Its own mapping holds for every file. */
export interface ImportOptions extends Mapping {
  /** Picks one panel's rows from a table of several. */
  serial?: string
  /** Further corrections for each file, in the order of the files. */
  mappings?: Mapping[]
}

export interface Gathered extends Imported {
  files: FileAccount[]
  /** The serial number, if the tables state one. */
  serial?: string
}

/** The files make no run. Their accounts show how far each was understood. */
export class ImportError extends InputError {
  constructor(
    message: string,
    readonly files: FileAccount[]
  ) {
    super(message)
  }
}

function serialOf(files: ReadFile[]): string | undefined {
  const serials = uniq(files.flatMap(({ lights }) => lights?.serial ?? []))
  if (serials.length <= 1) return serials[0]
  throw new InputError(
    `The tables are of different panels: ${serials.join(', ')}. Evaluate one panel at a time.`
  )
}

function refuseDoubled(captures: Imported['readings']): void {
  const stepIds = captures.map(({ stepId }) => stepId)
  const doubled = captures.find(({ stepId }, index) => stepIds.indexOf(stepId) < index)
  if (doubled)
    throw new InputError(
      `${doubled.source} would replace another capture as "${doubled.title}". Give only one of them, or rename it.`
    )
}

function merge(files: ReadFile[], spec: Spec): Omit<Gathered, 'files'> {
  const problems = files.flatMap(({ account }) => account.problem ?? [])
  if (problems.length > 0) throw new InputError(problems.join('\n'))
  const serial = serialOf(files)
  const lights = mergeLights(files.flatMap((file) => file.lights?.rows ?? []))
  const edges = mergeEdges(
    files.flatMap(({ candidates }) => candidates),
    spec
  )
  const captures = files.flatMap(({ readings }) => readings)
  refuseDoubled(captures)
  return {
    serial,
    readings: [...lights.readings, ...edges.readings, ...captures],
    notes: [...files.map(({ account }) => account), lights, edges].flatMap(({ notes }) => notes)
  }
}

/** Turns any mix of tables, meters' files and captures into the readings of one run. */
export async function gatherReadings(
  sources: Source[],
  spec: Spec,
  options: ImportOptions
): Promise<Gathered> {
  const read: ReadFile[] = []
  // One at a time, since a capture may take most of the memory.
  for (const [index, source] of sources.entries()) {
    const mapping = mergeMappings(options, options.mappings?.[index])
    read.push(await readFile(source, { spec, mapping, serial: options.serial }))
  }
  const files = read.map(({ account }) => account)
  try {
    return { files, ...merge(read, spec) }
  } catch (error) {
    throw error instanceof InputError ? new ImportError(error.message, files) : error
  }
}
