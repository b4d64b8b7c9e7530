import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { InputError } from '@shared/errors'
import { labSchema } from '@shared/records/settings'
import type { Lab } from '@shared/records/settings'
import { readUserFile, writeFileAtomic } from '../support/files'
import { parseJson } from '../support/json'
import { decodeText } from '../support/text'
import { printableImage } from './image'

const FORMAT_VERSION = 1
const FILE_LIMIT_MB = 10

const pathOf = (dataDir: string): string => join(dataDir, 'lab.json')

export async function readLab(dataDir: string): Promise<Lab> {
  const path = pathOf(dataDir)
  if (!existsSync(path)) return labSchema.parse({})
  const stored = parseJson(decodeText(await readUserFile(path, FILE_LIMIT_MB)))
  const version = z.object({ formatVersion: z.number() }).safeParse(stored).data?.formatVersion
  if (version !== undefined && version > FORMAT_VERSION)
    throw new InputError(`${path} was written by a newer Panelbench. Update this one.`)
  const lab = labSchema.safeParse(stored).data
  if (lab && version) return lab
  throw new InputError(`${path} is damaged. Delete it, then enter the lab's details again.`)
}

export async function saveLab(dataDir: string, lab: Lab): Promise<void> {
  // Refuses to write over a newer version's file.
  await readLab(dataDir)
  if (lab.logo && !(await printableImage(lab.logo)))
    throw new InputError(
      'The logo cannot be read. Save it again as a PNG or a JPEG of at most 25 megapixels.'
    )
  await writeFileAtomic(
    pathOf(dataDir),
    JSON.stringify({ formatVersion: FORMAT_VERSION, ...lab }, null, 2)
  )
}
