import { readFileSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseSpec } from '@main/specs/format'
import type { Spec } from '@shared/spec/schema'

const FOLDER = resolve(import.meta.dirname, '../../resources/panels')
const parsed = new Map<string, Spec>()

function load(file: string): Spec {
  const spec = parsed.get(file) ?? parseSpec(readFileSync(join(FOLDER, file), 'utf8'), file)
  parsed.set(file, spec)
  return structuredClone(spec)
}

/** Fresh copies of the bundled specs, which a test may alter. */
export const bundledSpecs = (): Spec[] => readdirSync(FOLDER).sort().map(load)

/** Those that were read from real datasheets, each with an EDID. The others are invented. */
export const datasheetSpecs = (): Spec[] =>
  bundledSpecs().filter(({ maker }) => maker !== 'Fictitious')

/** A fresh copy of one bundled spec, by its model with or without the version. */
export function specOf(model: string): Spec {
  const file = readdirSync(FOLDER).find((name) => name.startsWith(model.replace(' ', '-')))
  if (!file) throw new Error(`No bundled spec is called ${model}.`)
  return load(file)
}
