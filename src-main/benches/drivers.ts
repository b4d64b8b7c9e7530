import type { InstrumentRole } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { meterDrivers } from '../devices/meters'
import { scopeDrivers } from '../devices/scopes'
import { supplyDrivers } from '../devices/supplies'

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
