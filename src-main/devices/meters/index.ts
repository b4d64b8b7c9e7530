import { bm7 } from './bm7'
import { ca410 } from './ca410'
import { cr100 } from './cr100'
import { k10 } from './k10'
import type { MeterDriver } from './meter'
import { pr655 } from './pr655'
import { spotread } from './spotread/driver'
import { typed } from './typed'

/** By the id that a bench file gives. */
export const meterDrivers: Record<string, MeterDriver> = {
  ca410,
  bm7,
  k10,
  pr655,
  cr100,
  spotread,
  typed
}
