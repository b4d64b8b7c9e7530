import { isScalar, parseDocument, stringify, visit } from 'yaml'
import type { z } from 'zod'
import { BENCH_FORMAT_VERSION, benchSchema, INSTRUMENT_ROLES } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { InputError, messageOf } from '@shared/errors'
import { driverFor } from './drivers'

/** Fields that hold text even when it looks like a number, as a serial number of 00123 does. */
const TEXT_FIELDS = ['name', 'device', 'serial', 'usb', 'model', 'displayType', 'framing']

function describeIssue(issue: z.core.$ZodIssue): string {
  const where = issue.path.join('.') || 'the file'
  if (issue.code === 'invalid_union')
    return `${where}: give either "host" (an IP address or name, with an optional "port") or "usb" (a serial number).`
  if (issue.code === 'invalid_type' && issue.message.includes('expected number, received string'))
    return `${where}: give a plain number with a decimal point and no unit, such as 1.5.`
  const missing = issue.message.endsWith('received undefined')
  return `${where}: ${missing ? 'this is missing.' : issue.message}`
}

/** What the schema cannot know: which drivers there are, and what each needs. */
export function checkDrivers(setup: BenchSetup): void {
  for (const role of INSTRUMENT_ROLES) if (setup[role]) driverFor(role, setup[role].driver)
  if (!setup.meter || setup.meter.port) return
  const { serial, title } = driverFor('meter', setup.meter.driver)
  if (serial)
    throw new InputError(`The ${title} needs its serial port, such as COM3 or /dev/ttyACM0.`)
}

function readYaml(text: string): unknown {
  const document = parseDocument(text.replaceAll('\u00a0', ' '))
  const [error] = document.errors
  if (error) throw new InputError(`It is not valid YAML. ${error.message}`)
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(value)) return undefined
      // A field left blank is a field left out.
      if (value.value === null) return visit.REMOVE
      if (String(key) === 'driver') value.value = String(value.value).toLowerCase()
      if (typeof value.value === 'number' && TEXT_FIELDS.includes(String(key)))
        value.value = value.source
      return undefined
    }
  })
  return document.toJS()
}

function toSetup(data: unknown): BenchSetup {
  if (typeof data !== 'object' || data === null || !('formatVersion' in data))
    throw new InputError(`A bench file starts with "formatVersion: ${BENCH_FORMAT_VERSION}".`)
  if (Number(data.formatVersion) > BENCH_FORMAT_VERSION)
    throw new InputError(
      `It is of format ${Number(data.formatVersion)}, and this Panelbench reads up to ${BENCH_FORMAT_VERSION}. Update Panelbench.`
    )
  const parsed = benchSchema.safeParse(data)
  if (!parsed.success) throw new InputError(parsed.error.issues.map(describeIssue).join('\n'))
  checkDrivers(parsed.data)
  return parsed.data
}

/** Reads YAML, and so JSON too. */
export function parseBench(text: string, fileName: string): BenchSetup {
  try {
    return toSetup(readYaml(text))
  } catch (error) {
    throw new InputError(`Cannot use ${fileName} as a bench. ${messageOf(error)}`, { cause: error })
  }
}

export const formatBench = (setup: BenchSetup): string =>
  stringify(setup, { aliasDuplicateObjects: false })
