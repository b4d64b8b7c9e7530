import type { Plan } from '@shared/runs/run'
import type { Check } from './check'
import { dimmingCheck } from './optical/dimming'
import { edidCheck } from './signal/edid'
import { flickerCheck } from './photodiode/flicker'
import { gammaCheck } from './optical/gamma'
import { grayToGrayCheck } from './photodiode/gray-to-gray'
import { defectsCheck } from './guided/defects'
import { linkCheck } from './signal/link'
import { stickingCheck } from './guided/sticking'
import { viewingCheck } from './guided/viewing'
import { chromaticityCheck } from './optical/chromaticity'
import { contrastCheck } from './optical/contrast'
import { crosstalkCheck } from './optical/crosstalk'
import { driftCheck } from './optical/drift'
import { coverageCheck, ntscCheck } from './optical/gamut'
import { luminanceCheck } from './optical/luminance'
import { modesCheck } from './optical/modes'
import { rangeCheck } from './optical/range'
import { uniformityCheck } from './optical/uniformity'
import { warmUpCheck } from './optical/warm-up'
import { backlightCheck } from './power/backlight'
import { sequenceCheck } from './power/sequence'
import { startsCheck } from './power/starts'
import { supplyCheck } from './power/supply'
import { responseCheck } from './photodiode/response'
import { timingCheck } from './signal/timing'
import { typedCheck } from './guided/typed'
import { untestableCheck } from './guided/untestable'

const OPTICAL: Check[] = [
  luminanceCheck,
  uniformityCheck,
  contrastCheck,
  chromaticityCheck,
  ntscCheck,
  coverageCheck,
  crosstalkCheck,
  responseCheck,
  rangeCheck,
  warmUpCheck,
  driftCheck
]

/** Every check, in the order of its results. The order of steps is the schedule's business. */
export const checks: Check[] = [
  ...OPTICAL,
  modesCheck,
  grayToGrayCheck,
  gammaCheck,
  flickerCheck,
  dimmingCheck,
  viewingCheck,
  defectsCheck,
  edidCheck,
  linkCheck,
  timingCheck,
  supplyCheck,
  backlightCheck,
  sequenceCheck,
  startsCheck,
  typedCheck,
  stickingCheck,
  untestableCheck
]

export const builtInPlans: Plan[] = [
  { name: 'optical', checks: OPTICAL.map(({ id }) => id) },
  { name: 'full', checks: checks.map(({ id }) => id) }
]
