import { join } from 'node:path'
import { InputError } from '@shared/errors'
import { fromSaved, lastingPartOf, savedMappingSchema } from '@shared/imports/mapping'
import type { Mapping, SavedMapping } from '@shared/imports/mapping'
import { NamedList, isNamed } from '../support/named-list'

/** The user's mappings, in `mappings.json` in the data folder. */
export class MappingLibrary extends NamedList<SavedMapping> {
  constructor(dataDir: string) {
    const format = { noun: 'mapping', version: 1, schema: savedMappingSchema }
    super(join(dataDir, 'mappings.json'), format)
  }

  override save({ name, mapping }: SavedMapping): Promise<void> {
    return super.save({ name, mapping: lastingPartOf(mapping) })
  }

  async get(name: string): Promise<Mapping> {
    const saved = await this.list()
    const found = saved.find(isNamed(name))
    if (found) return fromSaved(found.mapping)
    const names = saved.map((each) => each.name).join(', ')
    throw new InputError(
      `There is no saved mapping "${name}". ${names ? `Use one of: ${names}.` : 'Save one with --save-mapping.'}`
    )
  }
}
