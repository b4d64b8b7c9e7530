import type { Check } from '../check'
import { chromaticity } from './chromaticity'
import { contrast } from './contrast'
import { crosstalk } from './crosstalk'
import { gamut } from './gamut'
import { lightCheck } from './light-check'
import { luminance } from './luminance'
import { neighbor, uniformity, uniformityMaps } from './uniformity'

const PROCEDURES = [luminance, uniformity, neighbor, contrast, chromaticity, gamut, crosstalk]

/** The optical limits of every operating mode but the usual one, such as 3D. */
export const modesCheck: Check = {
  ...lightCheck('modes', 'Further operating modes', PROCEDURES, 'further'),
  figures: (evidence) =>
    Object.keys(evidence.spec.modes).flatMap((mode) => uniformityMaps(evidence, mode))
}
