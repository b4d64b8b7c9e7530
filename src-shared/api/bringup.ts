import { z } from 'zod'
import type { PackedFrame } from '../bringup/packed-frame'
import type { Proof } from '../bringup/proof'
import { EXPORT_FORMATS } from '../bringup/views'
import type { BringupState, EdidReport, FlickerView, Wiring } from '../bringup/views'
import { PROBES } from '../link/diagnosis/probes'
import { MAPPINGS } from '../link/lvds/slots'
import { timingSchema } from '../timing/timing'
import type { Timing } from '../timing/timing'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

const name = z.string().min(1).max(260)
const byPanel = z.object({ panel: name })
const onBench = byPanel.extend({ bench: name })
const mapping = z.enum(MAPPINGS)

/** An EDID's bytes in hex, and where they came from. */
const foundEdid = z.object({
  origin: z.string().max(600),
  hex: z
    .string()
    .regex(/^([0-9a-f]{2})+$/)
    .max(131_072)
})
export type FoundEdidHex = z.infer<typeof foundEdid>

export const bringupApi = {
  wiring: takes(byPanel).gives<Wiring>(),
  /** What is proven so far, and the mode to start from. */
  standing: takes(onBench).gives<{ proof: Proof; timing: Timing }>(),
  /** Null while bring-up does not hold a bench. */
  state: takes(z.void()).gives<BringupState | null>(),
  /** Takes the bench and powers up in order. Every item of the checklist must be in `checked`. */
  powerOn: takes(
    onBench.extend({
      checked: z.array(name).max(100),
      /** For the virtual panel. */
      faults: z.array(name).max(20).default([]),
      /** The first mode, if not the spec's. */
      timing: timingSchema.optional()
    })
  ).gives<BringupState>(),
  /** Powers down in order, and gives the bench back. With `leaving`, it waits for no person. */
  powerOff: takes(z.object({ leaving: z.boolean().default(false) })).gives(),
  /** What a person with a generator must do before the call under way can go on. */
  instruction: takes(z.void()).gives<string | null>(),
  confirmInstruction: takes(z.void()).gives(),
  /** A probe or a pattern, by name. */
  show: takes(z.object({ picture: name })).gives<BringupState>(),
  /** What the virtual panel shows; null if it shows nothing, or the bench is real. */
  glass: takes(z.void()).gives<PackedFrame | null>(),

  readAdapterEdid: takes(z.void()).gives<FoundEdidHex[]>(),
  readSystemEdids: takes(z.void()).gives<FoundEdidHex[]>(),
  readEdidFile: takes(z.object({ file: fileSchema })).gives<FoundEdidHex[]>(),
  examineEdid: takes(foundEdid.extend({ panel: name.optional() })).gives<EdidReport>(),

  /** Puts the mode on the wire, with the border pattern. */
  applyTiming: takes(z.object({ timing: timingSchema })).gives<BringupState>(),
  /** Records what the operator sees of the mode last applied. */
  judgeTiming: takes(z.object({ holds: z.boolean(), corner: z.boolean() })).gives<BringupState>(),

  /** Records that the link is at fault, which withdraws its proof. */
  faultLink: takes(z.void()).gives<BringupState>(),
  /** Makes the change that a diagnosis asks for on the virtual bench. A wrong one changes nothing. */
  mendVirtualLink: takes(z.object({ fault: name })).gives<BringupState & { mended: boolean }>(),
  /** Records a sound link. It rejects unless every proving pattern has been shown. */
  proveLink: takes(
    z.object({ mapping, settings: z.record(name, name).optional() })
  ).gives<BringupState>(),
  /** A probe at native size, to show through a source that Panelbench does not drive. */
  probeFile: takes(byPanel.extend({ probe: z.enum(PROBES) })).gives<FilePayload>(),

  /** Shows a pattern and reads its flicker. With `zero`, it reads black first. */
  readFlicker: takes(z.object({ pattern: name, zero: z.boolean() })).gives<FlickerView>(),

  export: takes(
    onBench.extend({
      timing: timingSchema,
      mapping,
      format: z.enum(EXPORT_FORMATS),
      /** Values for settings of the link, by their names in a spec. */
      answers: z.record(name, name).optional()
    })
  ).gives<{
    text: string
    file: FilePayload
    provenance: string[]
    warnings: string[]
    /** The mode as it was written. */
    timing: Timing
  }>()
}
