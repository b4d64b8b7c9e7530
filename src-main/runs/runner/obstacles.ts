import { colorBitsOf } from '@shared/link/links'
import { bitsNeeded } from '@shared/patterns/depth'
import { FRAME_BITS } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../../benches/bench'
import { timingOf } from '@shared/timing/of-spec'
import type { Step } from '../../checks/check'
import { noMeter } from '../../checks/light'
import { modeObstacle } from '../../devices/outputs/output'

/** A step found half way that this bench cannot do it. Its result is not-measured, not an error. */
export class Obstacle extends Error {}

/** A ramp is only looked at, so the steps that a frame holds will do. */
const RAMP = /^ramp-/

export function depthObstacle({ output }: Bench, spec: Spec, pattern: string): string | undefined {
  const { depthBits, format } = output.capabilities
  const most = Math.min(colorBitsOf(spec), RAMP.test(pattern) ? FRAME_BITS : Infinity)
  if (depthBits >= most || depthBits >= bitsNeeded(pattern, spec)) return undefined
  return `${output.identity.model} sends ${format}, which cannot carry the panel's ${spec.depthBits}-bit levels.`
}

/** Why this bench cannot do a step, if it cannot. */
export function obstacleTo(step: Step, bench: Bench, spec: Spec): string | undefined {
  const { identity, capabilities } = bench.output
  const fixedTiming = !capabilities.customTiming && capabilities.anyPicture
  return (
    modeObstacle(bench.output, timingOf(spec, step.mode)) ??
    (step.mode && fixedTiming ? `${identity.model} cannot set this mode's timing.` : undefined) ??
    (step.pattern ? depthObstacle(bench, spec, step.pattern) : undefined) ??
    (step.aim?.sensor === 'meter' && !step.sensorOptional ? noMeter(bench) : undefined) ??
    step.obstacle?.(bench)
  )
}
