import type { AttachedDevice, DriverChoices } from '@shared/api/devices'
import { BENCH_FORMAT_VERSION, benchSchema } from '@shared/benches/schema'
import type { BenchSetup, MeterOption } from '@shared/benches/schema'

type Unfinished<T> = T extends object ? { [Key in keyof T]?: Unfinished<T[Key]> } : T
type Part<Role extends keyof BenchSetup> = NonNullable<BenchSetup[Role]>

export interface LinkDraft {
  kind: 'host' | 'usb'
  host?: string
  port?: number
  usb?: string
}
type ScpiDraft<Role extends 'scope' | 'supply'> = Partial<Omit<Part<Role>, 'link' | 'rails'>> & {
  link: LinkDraft
}
export type ColorsDraft = Record<
  'red' | 'green' | 'blue' | 'white',
  { x?: number; y?: number; luminanceCdM2?: number }
>
export type BandDraft = Unfinished<NonNullable<Part<'meter'>['lowLight']>[number]>

/** A bench as its form holds it. Each part is always there; an empty driver means that it is unused. */
export interface Draft {
  name: string
  output: Part<'output'>
  meter: Partial<Omit<Part<'meter'>, 'lowLight' | 'correction'>> & {
    lowLight: BandDraft[]
    correction?: { measured: ColorsDraft; reference: ColorsDraft }
  }
  scope: ScpiDraft<'scope'>
  supply: ScpiDraft<'supply'> & { rails: Record<string, number | undefined> }
  logTraffic?: boolean
}
export type Role = 'output' | 'meter' | 'scope' | 'supply'

export const ROLE_TITLES: Record<Role, string> = {
  output: 'Output',
  meter: 'Meter',
  scope: 'Oscilloscope',
  supply: 'Supply'
}

/** Also drops the keys of fields that were left empty or unticked. */
const copyOf = <T>(value: T): T =>
  JSON.parse(
    JSON.stringify(value, (_, part: unknown) => (part === '' || part === false ? undefined : part))
  ) as T

const linkDraft = (link?: Part<'scope'>['link']): LinkDraft => ({
  kind: link && 'usb' in link ? 'usb' : 'host',
  ...link
})

export function toDraft(saved?: BenchSetup): Draft {
  const setup = saved && copyOf(saved)
  return {
    name: setup?.name ?? '',
    output: setup?.output ?? { driver: 'displaylink' },
    meter: { driver: setup ? '' : 'typed', lowLight: [], ...setup?.meter },
    scope: {
      driver: '',
      photodiodeChannel: 1,
      ...setup?.scope,
      link: linkDraft(setup?.scope?.link)
    },
    supply: { driver: '', rails: {}, ...setup?.supply, link: linkDraft(setup?.supply?.link) },
    logTraffic: setup?.logTraffic
  }
}

export const fingerprint = (draft: Draft): string => JSON.stringify(copyOf(draft))

const toLink = ({ kind, host, port, usb }: LinkDraft) => (kind === 'usb' ? { usb } : { host, port })

/** Settings that were typed for another driver stay in the form, but not in the bench. */
function toMeter({ meter }: Draft, choices: DriverChoices) {
  const own = choices.meter.find(({ id }) => id === meter.driver)?.options ?? []
  const others = choices.meter.flatMap(({ options }) => options).filter((key) => !own.includes(key))
  const kept = Object.entries(meter).filter(([key]) => !others.includes(key as MeterOption))
  return {
    ...Object.fromEntries(kept),
    lowLight: meter.lowLight.length ? meter.lowLight : undefined
  }
}

/** What is missing, by the part of the bench that it lies in. */
const MISSING: Record<string, string> = {
  link: 'give its address, or its USB serial number.',
  correction: 'fill in the whole correction table, or untick it.',
  lowLight: 'say under which luminance each low-light accuracy holds.'
}

/** With `only`, the rest may be unfinished, so that a device can be tested early, uncorrected. */
export function toSetup(draft: Draft, choices: DriverChoices, only?: Role): BenchSetup {
  const used = (role: Role) => Boolean(draft[role].driver) && (only ?? role) === role
  const { scope, supply } = draft
  const parsed = benchSchema.safeParse(
    copyOf({
      formatVersion: BENCH_FORMAT_VERSION,
      name: draft.name || (only && 'New bench'),
      output: draft.output,
      meter: used('meter')
        ? { ...toMeter(draft, choices), ...(only && { correction: undefined }) }
        : undefined,
      scope: used('scope') ? { ...scope, link: toLink(scope.link) } : undefined,
      supply: used('supply') ? { ...supply, link: toLink(supply.link) } : undefined,
      logTraffic: draft.logTraffic
    })
  )
  if (parsed.success) return parsed.data
  const messages = parsed.error.issues.map(({ path: [role, field], message }) => {
    const title = ROLE_TITLES[role as Role] ?? 'Name'
    const missing = message.startsWith('Invalid input')
    return `${title}: ${missing ? (MISSING[String(field)] ?? 'fill in each field.') : message}`
  })
  throw new Error([...new Set(messages)].join('\n'))
}

/** Puts an attached device into its place in the form. */
export function placeDevice(draft: Draft, { role, driver, address }: AttachedDevice): void {
  if (role === 'output')
    draft.output = { driver: driver as Draft['output']['driver'], device: address }
  else if (role === 'meter') Object.assign(draft.meter, { driver, port: address })
  else if (role) Object.assign(draft[role], { driver, link: { kind: 'usb', usb: address } })
}
