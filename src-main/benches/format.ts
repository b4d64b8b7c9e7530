import { stringify } from 'yaml'
import type { z } from 'zod'
import { BENCH_FORMAT_VERSION, benchSchema } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { readYaml } from '../support/yaml'
import type { YamlFields } from '../support/yaml'
import { driverProblems } from './drivers'

const PROBLEMS_SHOWN = 20

const FIELDS: YamlFields = {
  text: [
    'name',
    'device',
    'serial',
    'usb',
    'model',
    'displayType',
    'framing',
    'firmware',
    'by',
    'note'
  ],
  tidy(field, value) {
    // A field left blank is a field left out.
    if (value === null) return undefined
    return field === 'driver' ? String(value).toLowerCase() : value
  }
}

function explain(issue: z.core.$ZodIssue): { path: PropertyKey[]; message: string } {
  const { path } = issue
  const saying = (message: string) => ({ path, message })
  if (issue.code === 'unrecognized_keys')
    return { path: [...path, ...issue.keys.slice(0, 1)], message: 'there is no such field.' }
  if (issue.code === 'invalid_union')
    return saying(
      'give either "host" (an IP address or name, with an optional "port") or "usb" (a serial number).'
    )
  if (issue.message.includes('expected number, received string'))
    return saying('give a plain number with a decimal point and no unit, such as 1.5.')
  return saying(issue.message.endsWith('received undefined') ? 'this is missing.' : issue.message)
}

function refuseOtherFormats(value: unknown, fileName: string): void {
  if (typeof value !== 'object' || value === null || !('formatVersion' in value))
    throw new InputError(
      `${fileName} is not a bench file, which starts with "formatVersion: ${BENCH_FORMAT_VERSION}".`
    )
  const version = Number(value.formatVersion)
  if (version > BENCH_FORMAT_VERSION)
    throw new InputError(
      `${fileName} is in bench format ${version}, and this Panelbench reads up to format ${BENCH_FORMAT_VERSION}. Update Panelbench.`
    )
}

/** Reads a bench from YAML or JSON. Each error gives its field and line. */
export function parseBench(text: string, fileName: string): BenchSetup {
  const { value, placeOf } = readYaml(text, fileName, FIELDS)
  refuseOtherFormats(value, fileName)
  const parsed = benchSchema.safeParse(value)
  const problems = parsed.success ? driverProblems(parsed.data) : parsed.error.issues.map(explain)
  if (parsed.success && problems.length === 0)
    return { ...parsed.data, formatVersion: BENCH_FORMAT_VERSION }
  const lines = problems
    .slice(0, PROBLEMS_SHOWN)
    .map(({ path, message }) => `${placeOf(path)}: ${path.join('.')}: ${message}`)
  throw new InputError(lines.join('\n'))
}

export const formatBench = (setup: BenchSetup): string =>
  stringify({ ...setup, formatVersion: BENCH_FORMAT_VERSION }, { aliasDuplicateObjects: false })
