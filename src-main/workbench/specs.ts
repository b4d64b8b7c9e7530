import type { Handlers } from '@shared/api/procedure'
import type { PanelSummary, specsApi } from '@shared/api/specs'
import { InputError } from '@shared/errors'
import { decodeEdid } from '../edid/decode'
import { readEdidFile } from '../edid/read-file'
import { formatSpec, parseSpec } from '../specs/format'
import { specFromEdid } from '../specs/from-edid'
import { specJsonSchema } from '../specs/json-schema'
import { SPEC_LIMIT_MB } from '../specs/library'
import type { LibraryEntry } from '../specs/library'
import { lintSpec } from '../specs/lint'
import { safeFileName } from '../support/files'
import { decodeYaml } from '../support/text'
import { bytesOf, payloadOf } from '../support/payload'
import type { Context } from './context'
import { createPlansService } from './plans'

function summaryOf({ spec, bundled }: Omit<LibraryEntry, 'path'>): PanelSummary {
  const { model, maker, revision, width, height, depthBits, link, backlight } = spec
  const confirmed = spec.imported?.confirmed ?? true
  return { model, maker, revision, width, height, depthBits, link, backlight, bundled, confirmed }
}

export function createSpecsService(context: Context) {
  const library = context.specs
  return {
    ...createPlansService(context),
    list: async () => (await library.overview()).entries.map(summaryOf),
    problems: async () => (await library.overview()).problems,
    get: ({ model }) => library.get(model),
    async existing({ model }) {
      const entry = await library.existing(model)
      return entry ? summaryOf(entry) : null
    },
    history: ({ model }) => library.history(model),
    lint: ({ spec }) => lintSpec(spec),
    async save({ spec, replace }) {
      const existing = await library.existing(spec.model)
      if (existing && !existing.bundled && !replace)
        throw new InputError(
          `The library already has ${existing.spec.model}. Replace it, or give this spec another model name.`
        )
      await library.save(spec)
      return summaryOf({ spec, bundled: false })
    },
    remove: ({ model }) => library.remove(model),
    readYaml: ({ file }) =>
      parseSpec(decodeYaml(bytesOf(file, SPEC_LIMIT_MB), file.name), file.name),
    writeYaml: ({ spec }) => payloadOf(`${safeFileName(spec.model)}.yaml`, formatSpec(spec)),
    jsonSchema: () => payloadOf('spec.schema.json', JSON.stringify(specJsonSchema(), null, 2)),
    fromEdid: ({ file }) => specFromEdid(decodeEdid(readEdidFile(bytesOf(file))), file.name)
  } satisfies Handlers<typeof specsApi>
}
