import type { ScpiDriver } from '../transports/scpi'
import { keysight } from './keysight'
import { rigol } from './rigol'
import { siglent } from './siglent'
import type { Supply } from './supply'

/** By the id that a bench file gives. */
export const supplyDrivers: Record<string, ScpiDriver<Supply>> = { rigol, keysight, siglent }
