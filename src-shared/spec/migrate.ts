import { SPEC_FORMAT_VERSION } from './schema'
import type { Spec } from './schema'

/**
 * Format 2 only adds to format 1, so a spec moves up by its number alone. The copy in a run stays
 * as it was recorded, since stations know a run by the fingerprint of its content.
 */
export const migrateSpec = (spec: Spec): Spec => ({ ...spec, formatVersion: SPEC_FORMAT_VERSION })
