import type { RunRequest } from '@shared/api/wizard'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { supplyWiring } from '@shared/benches/validation'
import { InputError } from '@shared/errors'
import type { RunProgress } from '@shared/runs/progress'
import type { Reading } from '@shared/runs/reading'
import { simulationSchema } from '@shared/runs/run'
import type { Plan, Run, RunHeader } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../benches/bench'
import { cautionsBeforePower, resumeCautions } from '../benches/cautions'
import { timingOf } from '@shared/timing/of-spec'
import { modeObstacle, wireFormat, wireTiming } from '../devices/outputs/output'
import { newRunId } from '../runs/id'
import { Prompter } from '../runs/runner/prompter'
import { watchProgress } from '../runs/runner/progress'
import { Runner } from '../runs/runner/runner'
import { BenchControl } from '../runs/runner/bench-control'
import { RunStatus } from '../runs/runner/status'
import { checksOf } from '../runs/schedule'
import { isNamed } from '../support/named-list'
import type { BenchLease, LeaseRequest } from './bench-lease'
import type { Context } from './context'

// Brings a bench, a stored run and a runner together.

export interface ActiveRun {
  runner: Runner
  lease: BenchLease
  progress(): RunProgress
}

/** What only the command line can give: it may name files, which a screen may not. */
export interface LaunchOptions {
  spec?: Spec
  bench?: BenchSetup
  trafficLog?: string
  onReading?(reading: Reading): void
  /** Called before the first power, if there is anything that a person should know. It may reject. */
  onCautions?(cautions: string[]): Promise<void>
}

type Wanted = Pick<LeaseRequest, 'bench' | 'spec' | 'simulation'> & {
  unattended: boolean
  /** Told before those of the bench. */
  cautions?: string[]
}

/** `recordOf` gives the stored run once the bench is open. If anything fails, the bench is closed. */
async function launch(
  context: Context,
  { unattended, cautions: first = [], ...wanted }: Wanted,
  { trafficLog, onReading, onCautions }: LaunchOptions,
  recordOf: (bench: Bench) => Run
): Promise<ActiveRun> {
  const store = context.store()
  const status = new RunStatus()
  const prompter = new Prompter(status)
  const lease = await context.access.acquire({
    ...wanted,
    trafficLog,
    holder: 'run',
    operator: prompter
  })
  let unclaim: (() => void) | undefined
  try {
    prompter.virtualOperator = lease.virtual?.operator
    if (unattended) prompter.handOver()
    // Refuses a rail that has no safe setting, before the run is stored.
    lease.power.settings()
    const { setup, instruments } = lease.bench
    const cautions = [...first, ...cautionsBeforePower(wanted.spec, setup, instruments)]
    if (cautions.length > 0) await onCautions?.(cautions)
    const run = recordOf(lease.bench)
    unclaim = store.claim(run.id)
    const resumed = run.readings.length > 0
    const control = new BenchControl(lease.bench, lease.power, run.spec, prompter, status, resumed)
    const teardown = () => lease.release()
    const onEnd = () => {
      unclaim?.()
      context.host.onRunActive?.(false)
    }
    const runner = new Runner({
      run,
      log: store,
      control,
      prompter,
      status,
      teardown,
      onReading,
      onEnd
    })
    context.host.onRunActive?.(true)
    return { runner, lease, progress: watchProgress(runner) }
  } catch (error) {
    unclaim?.()
    await lease.release().catch(() => undefined)
    throw error
  }
}

/** A comparison across a stress means something only for one and the same panel. */
function refuseWrongPair(
  context: Context,
  { stress, serial, simulated }: Pick<RunHeader, 'stress' | 'serial' | 'simulated'>
): void {
  if (!stress) return
  const before = context.store().getRun(stress.beforeRunId)
  if (before.serial !== serial)
    throw new InputError(
      `The run before the stress is of panel ${before.serial}, not ${serial}. Scan the same panel, or pick its own earlier run.`
    )
  if (before.simulated !== simulated)
    throw new InputError(
      `The run before the stress was ${before.simulated ? 'simulated' : 'of a real panel'}. Choose ${before.simulated ? 'the virtual' : 'a real'} bench for this one too.`
    )
}

export function startRun(
  context: Context,
  request: Omit<RunRequest, 'plan'> & { spec: Spec; plan: Plan },
  options: LaunchOptions
): Promise<ActiveRun> {
  const { panel, bench: benchName, unattended, ...fixed } = request
  const { spec, plan } = request
  const simulated = !options.bench && benchName === VIRTUAL_BENCH
  if (request.simulation && !simulated)
    throw new InputError('Faults and seeds belong to the virtual bench. Choose the bench "sim".')
  const simulation = simulated ? simulationSchema.parse(request.simulation ?? {}) : undefined
  // Refuses an unknown check before any device is touched.
  checksOf(plan)
  refuseWrongPair(context, { ...request, simulated })

  const wanted = { bench: options.bench ?? benchName, spec, simulation, unattended }
  return launch(context, wanted, options, ({ setup, instruments, output }) => {
    const timing = timingOf(spec)
    const header: RunHeader = {
      ...fixed,
      id: newRunId(),
      lot: fixed.lot || undefined,
      operator: fixed.operator || undefined,
      startedAt: new Date().toISOString(),
      simulated,
      simulation,
      bench: {
        name: setup.name,
        instruments,
        setup,
        wire: {
          format: wireFormat(output, timing),
          timing: modeObstacle(output, timing) ? undefined : wireTiming(output, timing)
        }
      }
    }
    context.store().createRun(header)
    return { ...header, state: 'open', readings: [] }
  })
}

const identities = (instruments: Bench['instruments']): string =>
  instruments.map(({ model, serial }) => [model, serial].filter(Boolean).join(' ')).join(', ')

/** A run keeps the set-up that it began with, whose channels may since lead to other pins. */
async function refuseRewiredBench({ benches }: Context, began: BenchSetup): Promise<void> {
  const saved = (await benches.list()).benches.find(isNamed(began.name))
  if (!saved) return
  const [before, now] = [began, saved].map((setup) => supplyWiring(setup).join(', '))
  if (before && before !== now)
    throw new InputError(
      `The run began with ${before}, and the bench ${saved.name} now has ${now || 'no rail on a supply'}. A rail could get another's voltage, so nothing was powered. Start a new run, or put the wiring and the bench back as they were.`
    )
}

export async function resumeRun(
  context: Context,
  runId: string,
  unattended: boolean,
  options: LaunchOptions
): Promise<ActiveRun> {
  const store = context.store()
  const run = store.getRun(runId)
  const { state, spec, simulated, simulation, bench } = run
  if (state !== 'open' || !bench.setup)
    throw new InputError(`Run ${runId} is ${state}, so it cannot be resumed. Start a new run.`)
  // Asked before the bench opens, so that a run under way elsewhere is not disturbed.
  const unclaim = store.claim(runId)
  unclaim()
  if (!simulated) await refuseRewiredBench(context, bench.setup)
  const wanted = { bench: simulated ? VIRTUAL_BENCH : bench.setup, spec, simulation, unattended }
  return launch(
    context,
    { ...wanted, cautions: resumeCautions(run) },
    options,
    ({ instruments }) => {
      const [before, now] = [identities(bench.instruments), identities(instruments)]
      if (before !== now)
        throw new InputError(
          `The run began with ${before}, and the bench now has ${now}. Connect the same devices, or start a new run.`
        )
      return store.getRun(runId)
    }
  )
}
