import { z } from 'zod'
import { correctionSchema } from './correction'

export const BENCH_FORMAT_VERSION = 2

/** The name by which commands and screens choose the virtual bench. */
export const VIRTUAL_BENCH = 'sim'

const name = z.string().trim().min(1).max(200)
const channel = z.number().int().min(1).max(8)

// Expanded uncertainties (k = 2) from the maker or a certificate. Left out means unknown, not zero.
const percent = z.number().positive().max(100)
const accuracyXy = z.number().positive().max(0.1)
const day = z.iso.date('Give the date as year-month-day, such as 2027-03-31.')

const care = {
  /** Opens a model of the driver's family that the driver does not list, and marks it untested. */
  tryUnlistedModel: z.boolean().optional(),
  /** The instrument that the figures below belong to. The bench refuses any other. */
  serial: name.optional(),
  calibratedOn: day.optional(),
  calibrationDue: day.optional(),
  accuracyPercent: percent.optional()
}

const host = name.regex(
  /^([\w.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i,
  'Give only the IP address or host name, such as 192.168.1.20. The port has its own field.'
)

const scpiLink = z.union([
  z.strictObject({ host, port: z.number().int().min(1).max(65_535).optional() }),
  /** The instrument's USB serial number. */
  z.strictObject({ usb: name })
])
export type ScpiLink = z.infer<typeof scpiLink>

const meterSchema = z.strictObject({
  /** `typed` is a person reading a meter's display. */
  driver: name,
  port: name.optional(),
  /** Only where the meter has been set to other than the driver's line settings. */
  baudRate: z.number().int().min(300).max(3_000_000).optional(),
  framing: z
    .string()
    .regex(/^[78][NEO][12]$/i, 'Give data bits, parity and stop bits, such as 8N1 or 7E2.')
    .optional(),
  /** What the person reads, for a meter that cannot say so itself. */
  model: name.optional(),
  /** The panel's refresh rate. */
  syncHz: z.number().min(0.5).max(240).optional(),
  /** The user calibration in a CA-410. Left out, the factory's is used. */
  calibrationChannel: z.number().int().min(0).max(99).optional(),
  /** For spotread: its `-c` number, its `-y` letter, and a .ccmx or .ccss file for its `-X`. */
  listNumber: z.number().int().min(1).max(99).optional(),
  displayType: z
    .string()
    .regex(/^[A-Za-z0-9]{1,2}$/, 'Give the letter that spotread lists under -y.')
    .optional(),
  correctionFile: z
    .string()
    .max(1000)
    .regex(/^[^-].*\.cc(mx|ss)$/i, 'Give the path of a .ccmx or .ccss file.')
    .optional(),
  ...care,
  accuracyXy: accuracyXy.optional(),
  /** For ratios of like readings, in which the error of scale cancels. */
  repeatabilityPercent: percent.optional(),
  /** The accuracy under given luminances, where it is worse. */
  lowLight: z
    .array(
      z.strictObject({
        belowCdM2: z.number().positive(),
        accuracyPercent: percent.optional(),
        accuracyXy: accuracyXy.optional()
      })
    )
    .max(10)
    .optional(),
  floorCdM2: z.number().positive().max(100).optional(),
  correction: correctionSchema.optional()
})
export type MeterSetup = z.infer<typeof meterSchema>
export type MeterOption = keyof MeterSetup

/** A datasheet prints VDD where a spec has vdd, and a person types either. */
export const railKey = (id: string): string => id.toLowerCase()

export const INSTRUMENT_ROLES = ['meter', 'scope', 'supply'] as const
export type InstrumentRole = (typeof INSTRUMENT_ROLES)[number]
export const DEVICE_ROLES = ['output', ...INSTRUMENT_ROLES] as const
export type DeviceRole = (typeof DEVICE_ROLES)[number]

export const NOTE_LIMIT = 2000

export const validationAnswerSchema = z.strictObject({
  step: name,
  outcome: z.enum(['pass', 'fail', 'skipped']),
  at: z.iso.datetime(),
  by: z.string().trim().max(120, 'Keep the name under 120 characters.').optional(),
  note: z
    .string()
    .trim()
    .max(NOTE_LIMIT, `Keep the note under ${NOTE_LIMIT} characters.`)
    .optional()
})
export type ValidationAnswer = z.infer<typeof validationAnswerSchema>

const validationSchema = z.strictObject({
  /** Who each device said it was, and the settings that it was proven with. */
  devices: z.array(
    z.strictObject({
      role: z.enum(DEVICE_ROLES),
      model: z.string(),
      serial: z.string().optional(),
      firmware: z.string().optional(),
      settings: z.string()
    })
  ),
  answers: z.array(validationAnswerSchema).max(100)
})
export type Validation = z.infer<typeof validationSchema>

export const benchSchema = z.strictObject({
  /** Version 2 only adds fields, so version 1 reads as it is. */
  formatVersion: z.literal([1, BENCH_FORMAT_VERSION]),
  name,
  output: z.strictObject({
    driver: z.enum(['displaylink', 'gud', 'display', 'manual']),
    /** A USB serial number or a monitor's id. Left out, the only one attached is used. */
    device: name.optional()
  }),
  meter: meterSchema.optional(),
  scope: z
    .strictObject({
      driver: name,
      link: scpiLink,
      photodiodeChannel: channel.default(1),
      /** The gain of the current probe or shunt used for inrush and lamp current. */
      currentProbeVoltsPerAmp: z.number().positive().optional(),
      ...care
    })
    .optional(),
  supply: z
    .strictObject({
      driver: name,
      link: scpiLink,
      /** The supply's channel for each rail id. */
      rails: z
        .record(name, channel)
        .refine(
          (rails) => new Set(Object.values(rails)).size === Object.keys(rails).length,
          'Two rails cannot share a channel.'
        )
        .refine(
          (rails) => new Set(Object.keys(rails).map(railKey)).size === Object.keys(rails).length,
          'A rail is given twice. Its id is the same in any letter case.'
        ),
      /** The channels that are wired with + to ground, and so give a negative voltage. */
      negativeChannels: z.array(channel).optional(),
      /** A board between the supply and the panel keeps the datasheet's power sequence. */
      throughBoard: z.boolean().optional(),
      ...care,
      /** The offset of the current readback, which adds to `accuracyPercent`. */
      accuracyMa: z.number().min(0).optional()
    })
    .optional(),
  /** Keeps every byte to and from the instruments, in the data folder. */
  logTraffic: z.boolean().optional(),
  /** Written by the guided validation. */
  validation: validationSchema.optional()
})
export type BenchSetup = z.infer<typeof benchSchema>
