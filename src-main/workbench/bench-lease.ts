import { once } from 'es-toolkit'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import type { Operator } from '@shared/runs/prompt'
import { simulationSchema } from '@shared/runs/run'
import type { Simulation } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../benches/bench'
import type { BenchLibrary } from '../benches/library'
import { openBench } from '../benches/open'
import { PanelPower } from '../benches/power'
import { systemWires } from '../benches/wires'
import type { DisplayHost } from '../devices/outputs/display/host'
import { createVirtualBench } from '../simulator/virtual-bench'
import type { VirtualBench } from '../simulator/virtual-bench'

export interface LeaseRequest {
  /** `sim`, a saved bench's name, or a set-up itself. */
  bench: string | BenchSetup
  spec: Spec
  simulation?: Simulation
  /** Asked for typed readings and manual patterns. */
  operator: Operator
  /** Opens the output alone, and leaves the instruments closed. */
  outputOnly?: boolean
  /** A file for the bytes exchanged with the instruments. */
  trafficLog?: string
}

export interface BenchLease {
  bench: Bench
  power: PanelPower
  virtual?: VirtualBench
  /** Powers the panel down in order, then closes the bench. Safe to call twice. */
  release(): Promise<void>
}

interface Lender {
  benches: BenchLibrary
  displays?: DisplayHost
  onReleased(): void
}

/** Opens a real bench or the virtual one. Only `BenchAccess` calls it, so that no two clash. */
export async function openLease(
  { bench: wanted, spec, simulation, operator, outputOnly, trafficLog }: LeaseRequest,
  { benches, displays, onReleased }: Lender
): Promise<BenchLease> {
  const virtual =
    wanted === VIRTUAL_BENCH
      ? createVirtualBench(spec, simulation ?? simulationSchema.parse({}))
      : undefined
  const setup = virtual?.setup ?? (typeof wanted === 'string' ? await benches.get(wanted) : wanted)
  const wires = virtual?.wires ?? systemWires(displays)
  const { dataDir } = benches
  const bench = await openBench(setup, wires, { operator, outputOnly, trafficLog, dataDir })
  if (outputOnly) virtual?.powerByHand()

  const power = new PanelPower(bench, spec, virtual !== undefined)
  const release = once(() =>
    power
      .off()
      .finally(() => bench.close())
      .finally(onReleased)
  )
  return { bench, power, virtual, release }
}
