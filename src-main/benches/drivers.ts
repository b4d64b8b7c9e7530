import type { DriverChoices } from '@shared/api/devices'
import type { InstrumentRole } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { meterDrivers } from '../devices/meters'
import { scopeDrivers } from '../devices/scopes'
import { supplyDrivers } from '../devices/supplies'
import type { ScpiDriver } from '../devices/transports/scpi'

export const DRIVERS = { meter: meterDrivers, scope: scopeDrivers, supply: supplyDrivers }

type DriverOf<Role extends InstrumentRole> = (typeof DRIVERS)[Role][string]

export function driverFor<Role extends InstrumentRole>(role: Role, id: string): DriverOf<Role> {
  const drivers = DRIVERS[role]
  if (!Object.hasOwn(drivers, id))
    throw new InputError(
      `There is no ${role} driver "${id}". Choose one of: ${Object.keys(drivers).join(', ')}.`
    )
  return drivers[id] as DriverOf<Role>
}

const scpiChoices = (drivers: Record<string, ScpiDriver<unknown>>) =>
  Object.entries(drivers).map(([id, { title, tcpPort }]) => ({ id, title, tcpPort }))

export const driverChoices = (): DriverChoices => ({
  meter: Object.entries(meterDrivers).map(([id, { title, options = [], serial }]) => ({
    id,
    title,
    options: serial ? ['port', 'baudRate', 'framing', ...options] : options,
    serial: serial && {
      baudRate: serial.baudRate,
      framing: `${serial.dataBits}${serial.parity.charAt(0).toUpperCase()}${serial.stopBits}`
    }
  })),
  scope: scpiChoices(scopeDrivers),
  supply: scpiChoices(supplyDrivers)
})
