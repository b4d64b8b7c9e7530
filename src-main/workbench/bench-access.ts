import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { BenchError } from '@shared/errors'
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
import { oneAtATime } from '../support/turns'

export interface BenchRequest {
  /** `sim`, a saved bench's name, or a set-up itself. */
  bench: string | BenchSetup
  spec: Spec
  /** Who holds the bench. A run cannot be displaced; the others can. */
  holder: 'run' | 'generator' | 'bring-up'
  simulation?: Simulation
  /** Asked for typed readings and manual patterns. */
  operator: Operator
  /** Opens the output alone, and leaves the instruments closed. */
  outputOnly?: boolean
  /** A file for the bytes exchanged with the instruments. */
  trafficLog?: string
  /** Called when another holder takes the bench, before it is closed. */
  onDisplaced?(): void | Promise<void>
}

export interface BenchLease {
  bench: Bench
  power: PanelPower
  virtual?: VirtualBench
  /** Powers the panel down in order, then closes the bench. Safe to call twice. */
  release(): Promise<void>
}

/** Lends the hardware to one holder at a time. */
export class BenchAccess {
  private held?: { request: BenchRequest; lease: BenchLease }
  private readonly inTurn = oneAtATime()

  constructor(
    private readonly benches: BenchLibrary,
    private readonly displays?: DisplayHost
  ) {}

  acquire(request: BenchRequest): Promise<BenchLease> {
    return this.inTurn(() => this.lend(request))
  }

  /** For work that opens instruments itself, such as a connection test. No run starts meanwhile. */
  withInstruments<T>(work: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      // The generator holds only the output, and may be showing the pattern that is to be read.
      if (!this.held?.request.outputOnly) await this.free()
      return work()
    })
  }

  /** Frees the devices for a connection test or a new holder, unless a run has them. */
  async free(): Promise<void> {
    const { held } = this
    if (held?.request.holder === 'run')
      throw new BenchError('busy', 'A run is using the bench. Finish or cancel it first.')
    await held?.request.onDisplaced?.()
    await held?.lease.release()
  }

  close(): Promise<void> {
    return this.inTurn(async () => this.held?.lease.release())
  }

  private async lend(request: BenchRequest): Promise<BenchLease> {
    await this.free()
    const { spec, operator, outputOnly, trafficLog } = request
    const virtual =
      request.bench === VIRTUAL_BENCH
        ? createVirtualBench(spec, request.simulation ?? simulationSchema.parse({}))
        : undefined
    const setup =
      virtual?.setup ??
      (typeof request.bench === 'string' ? await this.benches.get(request.bench) : request.bench)
    const wires = virtual?.wires ?? systemWires(this.displays)
    const { dataDir } = this.benches
    const bench = await openBench(setup, wires, { operator, outputOnly, trafficLog, dataDir })
    if (outputOnly) virtual?.powerByHand()

    const power = new PanelPower(bench, spec)
    let released: Promise<void> | undefined
    const letGo = async () => {
      try {
        await power.off().finally(() => bench.close())
      } finally {
        if (this.held?.lease === lease) this.held = undefined
      }
    }
    const lease = { bench, power, virtual, release: () => (released ??= letGo()) }
    this.held = { request, lease }
    return lease
  }
}
