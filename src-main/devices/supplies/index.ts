import type { ScpiDriver } from '../transports/scpi'
import { rigol } from './rigol'
import type { Supply } from './supply'

/** By the id that a bench file gives. */
export const supplyDrivers: Record<string, ScpiDriver<Supply>> = { rigol }
