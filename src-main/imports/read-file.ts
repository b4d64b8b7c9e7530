import { InputError } from '@shared/errors'
import { countOf } from '@shared/format'
import type { Account, FileAccount } from '@shared/imports/account'
import { FILE_KINDS, flagsOf, isSaved, tableMappingSchema } from '@shared/imports/mapping'
import type { Mapping } from '@shared/imports/mapping'
import type { Imported } from './imported'
import { QuestionError } from './question'
import type { Job } from './readings/job'
import { Ledger } from './readings/ledger'
import type { LightFile } from './readings/light-row'
import { readLights } from './readings/read-lights'
import type { Source } from './source'
import type { Capture } from './waveforms/capture'
import { KnownFormatError, readCapture } from './waveforms/read'
import { useCapture } from './waveforms/readings'
import type { Candidate } from './waveforms/readings'

/** What one file gives: readings of light, whole captures, or edges that compete with other files'. */
interface Yield extends Imported {
  summary: string
  account?: Account
  lights?: LightFile
  candidates: Candidate[]
}

export type ReadFile = Omit<Yield, 'summary' | 'account' | 'notes'> & { account: FileAccount }

const NOTHING = { summary: '', readings: [], notes: [], candidates: [] }

async function asLights(source: Source, job: Job): Promise<Yield | undefined> {
  const { name, mapping, ledger } = job
  const lights = await readLights(source, job)
  if (!lights) return undefined
  if (lights.rows.length === 0) {
    const dropped = (mapping.only ?? mapping.skipRows) ? 'Check which rows you left out' : ''
    throw new InputError(`${name} holds no readings. ${dropped || 'Fill in its luminance column'}.`)
  }
  const corrections = flagsOf(tableMappingSchema.parse(mapping))
  if (corrections) ledger.notes.add(`${name} was read with these corrections: ${corrections}.`)
  return { ...NOTHING, lights, summary: `${countOf(lights.rows.length, 'reading')} of light` }
}

/** A saved interval was that of another capture, so it serves only where this one has no time base. */
async function captureIn(source: Source, mapping: Mapping): Promise<Capture> {
  if (!isSaved(mapping, 'intervalS')) return readCapture(source, mapping)
  return readCapture(source, { ...mapping, intervalS: undefined }).catch(() =>
    readCapture(source, mapping)
  )
}

async function asCapture(source: Source, { name, spec, mapping, ledger }: Job): Promise<Yield> {
  const capture = await captureIn(source, mapping).catch((error: unknown) => {
    if (error instanceof KnownFormatError) throw error
    // It may be a table whose headings are not known.
    if (!(error instanceof InputError) || error instanceof QuestionError || mapping.as) throw error
    throw new QuestionError(
      `${error.message} If it is a table of readings, give it the headings pattern, layout, point, luminance, x, y.`,
      [{ label: 'Read it as a table, and say what its columns are', answer: { as: 'table' } }]
    )
  })
  ledger.takenFor = FILE_KINDS.capture
  const used = useCapture(capture, spec, mapping)
  return {
    ...used,
    summary: used.readings[0]?.title ?? `${countOf(used.candidates.length, 'transition')} of light`,
    notes: [...capture.notes.map((note) => `${name}: ${note}`), ...used.notes]
  }
}

async function yieldOf(source: Source, job: Job): Promise<Yield> {
  const lights = await asLights(source, job)
  if (lights) return lights
  try {
    return await asCapture(source, job)
  } catch (error) {
    // Whoever says which column is the luminance has said that it is a table.
    const named = Object.values(job.mapping.columns ?? {}).includes('luminance')
    if (!named || job.mapping.as || !(error instanceof InputError)) throw error
    const table = await asLights(source, { ...job, mapping: { ...job.mapping, as: 'table' } })
    if (table) return table
    throw error
  }
}

/** Reads a file of any kind. One that cannot be read still gets its account, with the problem. */
export async function readFile(
  source: Source,
  given: Omit<Job, 'name' | 'ledger'>
): Promise<ReadFile> {
  const { name } = source
  const ledger = new Ledger()
  try {
    const { summary, notes, account, ...rest } = await yieldOf(source, { ...given, name, ledger })
    const allNotes = [...ledger.notes, ...notes]
    return {
      ...rest,
      account: { name, summary, ...(account ?? ledger.account()), notes: allNotes }
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const question = error instanceof QuestionError ? error.question : undefined
    const account = { name, summary: '', ...ledger.account(), notes: [...ledger.notes] }
    return {
      readings: [],
      candidates: [],
      account: { ...account, problem: error.message, question }
    }
  }
}
