import type { RunRequest } from '@shared/api/wizard'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { RunHeader } from '@shared/runs/run'

/** All that a run is started with, but for the serial number. */
export type Setup = Omit<RunRequest, 'serial' | 'unattended'>

/** The set-up of an earlier run. Its link to a run before a stress belongs to it alone. */
export function setupOf(run: RunHeader): Setup {
  const { spec, plan, lot, operator, decisionRule, ambient, warmUpMinutes, simulation } = run
  return {
    panel: spec.model,
    plan: plan.name,
    bench: run.simulated ? VIRTUAL_BENCH : run.bench.name,
    lot,
    operator,
    decisionRule,
    ambient,
    warmUpMinutes,
    simulation
  }
}

/** For the panel after that run's. The next seed makes a virtual panel another unit. */
export function setupAfter(run: RunHeader): Setup {
  const { simulation, ...kept } = setupOf(run)
  return { ...kept, simulation: simulation && { ...simulation, seed: simulation.seed + 1 } }
}
