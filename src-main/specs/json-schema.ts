import { z } from 'zod'
import { SPEC_FORMAT_VERSION, specSchema } from '@shared/spec/schema'

/** For completion and checking in a text editor. Units and references are beyond a JSON Schema. */
export function specJsonSchema(): object {
  const schema = z.toJSONSchema(specSchema, {
    io: 'input',
    target: 'draft-7',
    override({ jsonSchema, path }) {
      const field = path.at(-1)
      // A file is allowed more than the parsed spec: an EDID in lines, and names without quotes.
      if (field === 'edid') jsonSchema.pattern = '^[0-9A-Fa-f\\s]+$'
      if (field === 'section' || field === 'revision' || field === 'layout')
        Object.assign(jsonSchema, { type: ['string', 'number'] })
    }
  })
  return { title: `Panelbench spec, format ${SPEC_FORMAT_VERSION}`, ...schema }
}
