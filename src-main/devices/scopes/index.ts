import type { ScpiDriver } from '../transports/scpi'
import { keysight } from './keysight'
import { rigol } from './rigol'
import type { Scope } from './scope'
import { siglent } from './siglent/driver'

/** By the id that a bench file gives. */
export const scopeDrivers: Record<string, ScpiDriver<Scope>> = { rigol, keysight, siglent }
