import { z } from 'zod'

export const BENCH_FORMAT_VERSION = 1

/** The name by which commands and screens choose the virtual bench. */
export const VIRTUAL_BENCH = 'sim'

const name = z.string().min(1).max(200)
const channel = z.number().int().min(1).max(8)

/** Expanded uncertainties (k = 2) from the maker or a certificate. Left out means unknown, not zero. */
const care = {
  calibrationDue: z.iso.date().optional(),
  accuracyPercent: z.number().min(0).max(100).optional()
}

const scpiLink = z.union([
  z.strictObject({ host: name, port: z.number().int().min(1).max(65_535).optional() }),
  z.strictObject({ usb: name })
])

export const benchSchema = z.strictObject({
  formatVersion: z.literal(BENCH_FORMAT_VERSION),
  name,
  output: z.strictObject({
    driver: z.enum(['displaylink', 'gud', 'display', 'manual']),
    /** A USB serial number or a monitor's id. Left out, the only one attached is used. */
    device: name.optional()
  }),
  meter: z
    .strictObject({
      /** `typed` is a person reading a meter's display. */
      driver: name,
      port: name.optional(),
      ...care,
      accuracyXy: z.number().min(0).max(1).optional(),
      floorCdM2: z.number().min(0).optional()
    })
    .optional(),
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
      rails: z.record(name, channel),
      ...care
    })
    .optional()
})
export type BenchSetup = z.infer<typeof benchSchema>
