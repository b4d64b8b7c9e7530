import { z } from 'zod'
import type { Attached, Connection, Diagnosis, DriverChoices } from './devices'
import { benchSchema, DEVICE_ROLES, validationAnswerSchema } from '../benches/schema'
import type { BenchSetup } from '../benches/schema'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

const named = z.object({ name: z.string().min(1).max(260) })

export const benchesApi = {
  /** The saved benches. The virtual bench is not among them. */
  list: takes(z.void()).gives<BenchSetup[]>(),
  /** Why each unusable file in the library is left out of the list. */
  problems: takes(z.void()).gives<string[]>(),
  /** What a bench can be made of, and the rail ids of the library's panels. */
  choices: takes(z.void()).gives<DriverChoices & { rails: string[] }>(),
  /** `replaces` is the name under which it was saved before. */
  save: takes(z.object({ setup: benchSchema, replaces: z.string().optional() })).gives(),
  remove: takes(named).gives(),
  /** Reads a bench file without saving it. */
  readFile: takes(z.object({ file: fileSchema })).gives<BenchSetup>(),
  exportFile: takes(named).gives<FilePayload>(),
  /** Asks the system what is plugged in. Nothing is sent to a serial port or the network. */
  attached: takes(z.void()).gives<Attached>(),
  /** Opens one device of a set-up and closes it again. With `read`, a meter reads, uncorrected. */
  test: takes(
    z.object({
      setup: benchSchema,
      role: z.enum(DEVICE_ROLES),
      read: z.boolean().default(false)
    })
  ).gives<Connection>(),
  /** What to know before a saved bench powers a panel. No device is touched. */
  powerCautions: takes(z.object({ bench: named.shape.name, panel: z.string() })).gives<string[]>(),
  /** Asks each device of a saved bench who it is, and notes that in its validation record. */
  beginValidation: takes(named.extend({ by: validationAnswerSchema.shape.by })).gives<BenchSetup>(),
  answerValidation: takes(
    validationAnswerSchema.omit({ at: true }).extend(named.shape)
  ).gives<BenchSetup>(),
  /** Reads a saved bench's meter, uncorrected, and gives the readings in words. */
  tryMeter: takes(named.extend({ count: z.number().int().min(1).max(20) })).gives<string>(),
  /** A ZIP for a bug report. */
  supportFile: takes(z.void()).gives<FilePayload>(),
  /** Newest first. */
  trafficLogs: takes(z.void()).gives<{ name: string; bytes: number }[]>(),
  trafficLog: takes(named).gives<FilePayload>(),
  doctor: takes(z.void()).gives<Diagnosis[]>()
}
