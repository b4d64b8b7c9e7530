import { limitsOf } from '@shared/spec/limits'
import type { MethodKind } from '@shared/spec/method'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { PanelFault } from '../faults'

/** How one virtual panel was made: its model, its own small departures from it, and its faults. */
export interface Build {
  spec: Spec
  has(fault: PanelFault): boolean
  /** The next of this panel's departures from typical, from -1 to 1. */
  vary(): number
}

/** The first limit with a method in the usual mode, or in the given one. */
export function limitFor<Kind extends MethodKind>(
  { spec }: Build,
  kind: Kind,
  matches: (method: LimitOf<Kind>['method']) => boolean = () => true,
  mode?: string
): LimitOf<Kind> | undefined {
  return limitsOf(spec, kind).find((limit) => limit.mode === mode && matches(limit.method))
}
