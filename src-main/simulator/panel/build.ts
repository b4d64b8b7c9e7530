import { limitsOf } from '@shared/spec/limits'
import type { MethodKind } from '@shared/spec/method'
import type { LimitOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import type { PanelFault } from '../faults'
import { narrowest } from './healthy'

/** How one virtual panel was made: its model, its own small departures from it, and its faults. */
export interface Build {
  spec: Spec
  /** The operating mode that these parts model. */
  mode?: string
  has(fault: PanelFault): boolean
  /** The next of this panel's departures from typical, from -1 to 1. */
  vary(): number
}

/** The limits that hold in the build's mode: its own, or else those of the usual mode. */
export function limitsFor<Kind extends MethodKind>(
  { spec, mode }: Build,
  kind: Kind,
  matches: (method: LimitOf<Kind>['method']) => boolean = () => true
): LimitOf<Kind>[] {
  const limits = limitsOf(spec, kind).filter(({ method }) => matches(method))
  const own = limits.filter((limit) => limit.mode === mode)
  return own.length > 0 ? own : limits.filter((limit) => limit.mode === undefined)
}

export const limitFor = <Kind extends MethodKind>(
  build: Build,
  kind: Kind,
  matches?: (method: LimitOf<Kind>['method']) => boolean
): LimitOf<Kind> | undefined => narrowest(limitsFor(build, kind, matches))
