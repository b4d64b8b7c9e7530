import { keysight } from './keysight'
import { rigol } from './rigol'
import { siglent } from './siglent'
import type { SupplyDriver } from './supply'

/** By the id that a bench file gives. */
export const supplyDrivers: Record<string, SupplyDriver> = { rigol, keysight, siglent }
