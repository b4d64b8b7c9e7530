import { range, uniq, uniqBy } from 'es-toolkit'
import type { Connector, Place } from '@shared/spec/schema'
import type { RailId } from '../rails'
import { joinText } from '../sheet'
import type { Line } from '../sheet'
import { kindOfPin, roleOf } from './pin-roles'
import { pinTables } from './pin-tables'
import type { PinTable, PrintedPin } from './pin-tables'

export interface Pin extends PrintedPin {
  role: Connector['pins'][number]['role']
  kind?: RailId
  /** Set once the datasheet's rails have their names. */
  rail?: string
  /** Nothing told its role. */
  isUnknown: boolean
}

export interface Pinout {
  name: string
  pins: Pin[]
  place: Place
  doubt?: string
}

const FEWEST_PINS = [10, 7]
const MOST_NAMED = 4
const SAME_TABLE_SHARE = 2 / 3

const hasRole = (pins: Pin[], ...roles: Pin['role'][]): boolean =>
  pins.some(({ role }) => roles.includes(role))

function nameOf(pins: Pin[], caption: string): string {
  if (pins.filter(({ role }) => role === 'link').length > 3) return 'Signal connector'
  if (hasRole(pins, 'lamp')) return hasRole(pins, 'power') ? 'Connector' : 'Backlight connector'
  if (/back ?-?light|converter|inverter|\bled\b|\bb\/?lu?\b/i.test(caption))
    return 'Backlight connector'
  return /touch|\bc?tp\b/i.test(caption) ? 'Touch connector' : 'Connector'
}

function doubtAbout(pins: Pin[]): string | undefined {
  const plain = pins.filter(({ label }) => !label).map(({ pin }) => pin)
  const lost = range(1, plain.at(-1) ?? 1).filter((number) => !plain.includes(number))
  const unknown = uniq(pins.filter(({ isUnknown }) => isUnknown).map(({ signal }) => signal))
  const names = unknown.slice(0, MOST_NAMED).join(', ') + (unknown[MOST_NAMED] ? ' and others' : '')
  const doubts = [
    lost.length > 0 ? `Pins ${lost.join(', ')} could not be read.` : undefined,
    pins.some(({ isCounted }) => isCounted)
      ? 'Some numbers could not be read, so those rows were counted.'
      : undefined,
    names && `Taken for control pins, with nothing to tell by: ${names}.`
  ]
  return joinText(doubts) || undefined
}

function toPinout({ pins: printed, header, caption }: PinTable): Pinout {
  const roles = printed.map((pin): Pin => {
    const role = roleOf(pin.signal, pin.description)
    return { ...pin, role: role ?? 'control', isUnknown: role === undefined }
  })
  const name = nameOf(roles, caption)
  const pins = roles.map((pin): Pin => {
    if (pin.role !== 'power' || name === 'Touch connector') return pin
    const isDriver = name === 'Backlight connector'
    return { ...pin, kind: isDriver ? 'vled' : kindOfPin(pin.signal, pin.description) }
  })
  return { name, pins, place: header.place, doubt: doubtAbout(pins) }
}

/** The outline drawing often repeats the table, among text that hides some of its rows. */
function isPartOf({ pins }: Pinout, whole: Pinout): boolean {
  const isInWhole = ({ pin, signal }: Pin) =>
    whole.pins.some((other) => other.pin === pin && other.signal === signal)
  const shared = pins.filter(isInWhole).length
  return pins.length < whole.pins.length && shared > whole.pins.length * SAME_TABLE_SHARE
}

/** The signal connector, which is the first long table of pins, and then the others. */
export function readPinouts(lines: Line[]): Pinout[] {
  const tables = uniqBy(pinTables(lines).map(toPinout), ({ pins }) =>
    pins.map(({ signal }) => signal).join()
  )
  const all = tables.filter((pinout) => !tables.some((other) => isPartOf(pinout, other)))
  const isLong = (fewest: number) => (pinout: Pinout) =>
    pinout.pins.length >= fewest && hasRole(pinout.pins, 'ground')
  const main =
    all.find((pinout) => pinout.name === 'Signal connector' && isLong(1)(pinout)) ??
    FEWEST_PINS.map((fewest) => all.find(isLong(fewest))).find(Boolean)
  // Other numbered lists have a "No." and a "Description" too.
  const others = all.filter(
    (pinout) =>
      pinout !== main &&
      pinout.pins.length > 1 &&
      pinout.pins[0]?.pin === 1 &&
      hasRole(pinout.pins, 'ground', 'lamp') &&
      pinout.pins.some(({ signal }) => signal.length < 12)
  )
  return [...(main ? [main] : []), ...others].map((pinout, index, taken) => {
    const isRepeat = taken.slice(0, index).some(({ name }) => name === pinout.name)
    const name = pinout === main && pinout.name === 'Connector' ? 'Signal connector' : pinout.name
    return { ...pinout, name: isRepeat ? `${name} ${index + 1}` : name }
  })
}
