import type { Frame } from '../patterns/frame'
import type { Spec } from '../spec/schema'
import type { Configuration } from '../timing/exports/configuration'
import type { Source } from '../timing/exports/source-text'
import type { Timing } from '../timing/timing'
import type { Question } from './diagnosis/questions'
import type { PlacedBy, Shift } from './diagnosis/shift'
import type { Symptom } from './diagnosis/symptoms'
import type { Mapping } from './lvds/slots'
import type { Settings, Stated } from './settings'

/** What a link needs to know of a panel. A spec is one. */
export interface LinkPanel<Own = object> {
  depthBits: Spec['depthBits']
  link: { type: string; channels: number } & Own
}

/** One way for video to reach a panel. Each kind is a folder here, and a line in `links.ts`. */
export interface Link<Own extends Settings = Record<never, never>> {
  name: string
  /** What a spec's `link.channels` counts. A bus has none to count. */
  channels?: { noun: string; most: number }
  /** The fields that a spec's `link` has for this kind alone. */
  settings: Own
  /** How a datasheet names this kind. */
  words?: RegExp
  /** Whether a connector with these video signals is of this kind. */
  hasPins?(has: (signal: RegExp) => boolean): boolean
  /** Its panels usually carry an EDID. */
  hasEdid?: boolean
  /** The bits of the coarsest colour that the link carries, where its settings say. */
  colorBits?(panel: LinkPanel<Stated<Own>>): number | undefined
  /** The polarities that the panel is stated to need. */
  syncPolarities?(
    panel: LinkPanel<Stated<Own>>
  ): Partial<Pick<Timing, 'hSyncPositive' | 'vSyncPositive'>>
  /** Whole pixels go out together, so a line's total must divide by this. The default is 1. */
  pixelsPerClock?(panel: LinkPanel<Stated<Own>>): number
  /** What a timing asks of the link. */
  load?(panel: LinkPanel<Stated<Own>>, timing: Timing): Load | undefined
  /** What to confirm of the link's wiring before the first power. */
  wiringCheck(panel: LinkPanel<Stated<Own>>): string
  faults: LinkFaults
  exports: LinkExports<Stated<Own>>
}

/** A rate against what is there to carry it, if that is known. */
export interface Load {
  label: string
  value: number
  capacity?: number
  unit: string
  /** What the capacity is. */
  against?: string
  /** The capacity is the panel's own, so a mode over it is outside the datasheet. */
  isPanelLimit?: boolean
}

export interface Fault {
  id: string
  description: string
  /** Whether this panel can have it. The default is yes. */
  applies?: (panel: LinkPanel) => boolean
}

/** One thing to measure on a blank panel, with what it must be. */
export interface Measurement {
  text: string
  /** The fault that it shows if it is not so. */
  fault?: string
}

export interface Cause {
  title: string
  /** The one thing to change before looking again. */
  fix: string
  /** The LVDS mapping that the panel has shown itself to take. */
  mapping?: Mapping
}

/** A model of what can go wrong. The virtual panel and the diagnosis's drawings both use it. */
export interface LinkFaults {
  /** The faults to practise on. */
  offered: Fault[]
  /** Further ids that `receive` knows. */
  alsoTaken?: string[]
  /**
   * What the panel's column drivers receive. Ids that are no faults of this link are passed over,
   * and a healthy link returns the frame itself. `porches` is how far the mode's porches are from the spec's.
   */
  receive(frame: Frame, faults: string[], panel: LinkPanel, porches?: Shift): Frame
  /** The question from which all the others hang. `colorBits` is what a sound link carries. */
  firstQuestion(panel: LinkPanel, colorBits?: number): Question
  causeOf(fault: string, panel: LinkPanel): Cause
  /** What to measure of the link itself, in order. */
  whenBlank(panel: LinkPanel): Measurement[]
  placedBy(panel: LinkPanel): PlacedBy
  /** The settings that a diagnosis may have the operator change, by their names in a spec. */
  sourceSettings?: string[]
  /** What is wrong with a picture that no modelled fault explains. */
  symptoms: Symptom[]
}

/** The link of its spec has every setting that `usual` gives. */
export type Exported<Own> = Configuration & { spec: LinkPanel<Own> }

/** The formats that suit a link, written from the parts in `timing/exports`. */
export interface LinkExports<Own = object> {
  /** The settings that the exports need, each as it is assumed where nobody states it. */
  usual?(panel: LinkPanel<Own>, timing: Timing): Own
  deviceTree?(configuration: Exported<Own>): Source
  panelSimple?(configuration: Exported<Own>): Source
  espIdf?(configuration: Exported<Own>): Source
  stm32Ltdc?(configuration: Exported<Own>): Source
  raspberryPi?(configuration: Exported<Own>): Source
}
export type Writer = Exclude<keyof LinkExports, 'usual'>
