import { ca410 } from './ca410'
import type { MeterDriver } from './meter'
import { typed } from './typed'

/** By the id that a bench file gives. */
export const meterDrivers: Record<string, MeterDriver> = { ca410, typed }
