import { uniq } from 'es-toolkit'
import type { DriverChoices } from '@shared/api/devices'
import { INSTRUMENT_ROLES } from '@shared/benches/schema'
import type { BenchSetup, InstrumentRole, MeterOption, MeterSetup } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { meterDrivers } from '../devices/meters'
import type { MeterDriver } from '../devices/meters/meter'
import { scopeDrivers } from '../devices/scopes'
import { supplyDrivers } from '../devices/supplies'
import type { ScpiDriver } from '../devices/transports/scpi'
import type { SerialSettings } from '../devices/transports/wire'

export const DRIVERS = { meter: meterDrivers, scope: scopeDrivers, supply: supplyDrivers }

type DriverOf<Role extends InstrumentRole> = (typeof DRIVERS)[Role][string]

interface DriverProblem {
  path: [InstrumentRole, string]
  message: string
}

function unknownDriver(role: InstrumentRole, id: string): string | undefined {
  if (Object.hasOwn(DRIVERS[role], id)) return undefined
  return `There is no ${role} driver "${id}". Choose one of: ${Object.keys(DRIVERS[role]).join(', ')}.`
}

export function driverFor<Role extends InstrumentRole>(role: Role, id: string): DriverOf<Role> {
  const problem = unknownDriver(role, id)
  if (problem) throw new InputError(problem)
  return DRIVERS[role][id] as DriverOf<Role>
}

const optionsOf = ({ serial, options = [] }: MeterDriver): MeterOption[] =>
  serial ? ['port', 'baudRate', 'framing', ...options] : options

/** Another driver's setting would be ignored, and a correction file only believed to be in use. */
function meterProblems(setup: MeterSetup): DriverProblem[] {
  const driver = driverFor('meter', setup.driver)
  if (driver.serial && !setup.port) {
    const message = `The ${driver.title} needs its serial port, such as COM3 or /dev/ttyACM0.`
    return [{ path: ['meter', 'port'], message }]
  }
  return uniq(Object.values(meterDrivers).flatMap(optionsOf))
    .filter((option) => setup[option] !== undefined && !optionsOf(driver).includes(option))
    .map((option) => ({
      path: ['meter', option],
      message: `The driver ${setup.driver} does not use "${option}". Remove it.`
    }))
}

/** What the schema cannot know: which drivers there are, and what each needs. */
export function driverProblems(setup: BenchSetup): DriverProblem[] {
  const unknown = INSTRUMENT_ROLES.flatMap((role): DriverProblem[] => {
    const message = setup[role] && unknownDriver(role, setup[role].driver)
    return message ? [{ path: [role, 'driver'], message }] : []
  })
  return unknown.length === 0 && setup.meter ? meterProblems(setup.meter) : unknown
}

const scpiChoices = (drivers: Record<string, ScpiDriver<unknown>>) =>
  Object.entries(drivers).map(([id, { title, tcpPort }]) => ({ id, title, tcpPort }))

const framingOf = ({ dataBits, parity, stopBits }: SerialSettings): string =>
  `${dataBits}${parity.charAt(0).toUpperCase()}${stopBits}`

export const driverChoices = (): DriverChoices => ({
  meter: Object.entries(meterDrivers).map(([id, driver]) => ({
    id,
    title: driver.title,
    options: optionsOf(driver),
    serial: driver.serial && { baudRate: driver.serial.baudRate, framing: framingOf(driver.serial) }
  })),
  scope: scpiChoices(scopeDrivers),
  supply: scpiChoices(supplyDrivers)
})
