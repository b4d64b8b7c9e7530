import { specSchema } from '@shared/spec/schema'
import { mappingOf } from '@shared/link/lvds/mapping'
import { specOf } from './specs'

/** The example RGB panel with another link. */
export const specWithLink = (link, more = {}) =>
  specSchema.parse({ ...specOf('EXAMPLE-RGB'), link, ...more })

/** What the command exports for a spec when it is given no options. */
export const configurationOf = (spec, more = {}) => ({
  spec,
  timing: spec.timings[0].timing,
  mapping: mappingOf(spec),
  ...more
})
