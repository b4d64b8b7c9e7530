import { mapValues } from 'es-toolkit'
import type { Spec } from '@shared/spec/schema'

/** The document that `spec show` and `spec import` print. Absent values are left out. */
export function summarizeSpec(spec: Spec) {
  const { model, maker, revision, width, height, depthBits, activeAreaMm, link, edid } = spec
  const confirmed = spec.imported?.confirmed ?? true
  const limits = mapValues(spec.limits, ({ min, typ, max, unit }) => ({ min, typ, max, unit }))
  return {
    model,
    maker,
    revision,
    width,
    height,
    depthBits,
    activeAreaMm,
    link,
    edid,
    confirmed,
    limits
  }
}
