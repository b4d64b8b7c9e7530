// What the benches' procedures give: attached devices, drivers, connection tests and diagnoses.
import type { Light } from '../runs/reading'
import type { Instrument } from '../runs/run'
import type { MeterOption } from '../benches/schema'

export interface AttachedDevice {
  /** Absent for a serial port or a USB instrument that does not say what it is. */
  role?: Instrument['role']
  driver?: string
  model: string
  connection: 'usb' | 'serial' | 'monitor'
  /** As a bench names it: a serial port, a USB serial number or a monitor's id. */
  address?: string
  /** Why it cannot be used, and the fix. */
  problem?: string
}

export interface Attached {
  devices: AttachedDevice[]
  /** What could not be searched, and why. */
  notes: string[]
}

export interface DriverChoice {
  id: string
  title: string
}

export interface DriverChoices {
  meter: (DriverChoice & {
    options: MeterOption[]
    serial?: { baudRate: number; framing: string }
  })[]
  scope: (DriverChoice & { tcpPort: number })[]
  supply: (DriverChoice & { tcpPort: number })[]
}

/** What a device said when its connection was tested. */
export interface Connection {
  instrument: Instrument
  light?: Light
  /** What the set-up lacks for results that can be trusted. */
  remarks: string[]
}

/** One thing that `doctor` looked at. A note matters only to those who need that thing. */
export interface Diagnosis {
  id: string
  title: string
  status: 'ok' | 'note' | 'problem'
  /** What was found and, unless all is well, the fix. */
  message: string
}

const words = (parts: unknown[]) => parts.filter(Boolean).join(', ')

export const describeLight = (light: Light): string =>
  words([
    `${light.belowFloor ? 'under ' : ''}${Number(light.luminanceCdM2.toPrecision(5))} cd/m²`,
    light.x && `x ${light.x.toFixed(4)}`,
    light.y && `y ${light.y.toFixed(4)}`
  ])

export function describeConnection({ instrument, light }: Omit<Connection, 'remarks'>): string {
  const { model, serial, firmware } = instrument
  const identity = [model, serial && `serial number ${serial}`, firmware && `firmware ${firmware}`]
  return `${words(identity)}.${light ? ` It reads ${describeLight(light)}.` : ''}`
}
