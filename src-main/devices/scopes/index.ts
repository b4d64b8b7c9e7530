import type { ScpiDriver } from '../transports/scpi'
import { rigol } from './rigol'
import type { Scope } from './scope'

/** By the id that a bench file gives. */
export const scopeDrivers: Record<string, ScpiDriver<Scope>> = { rigol }
