import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import type { Timing } from '@shared/timing'
import { timingOf } from '../../benches/timing'
import { oneAtATime } from '../../support/turns'
import { emptyProof } from '../../timing/proof-store'
import type { ProofStore } from '../../timing/proof-store'
import type { Context } from '../context'
import { Instructions } from './instructions'
import { BringupSession } from './session'
import { wiringOf } from './wiring'

/** A browser runs the timers of a hidden tab only once a minute. */
const LONGEST_SILENCE_MS = 180_000

interface PowerRequest {
  panel: string
  bench: string
  checked: string[]
  faults: string[]
  timing?: Timing
}

/** Holds the bench from power-up to power-down, and lets one action use it at a time. */
export class BenchHolder {
  readonly instructions = new Instructions()
  session?: BringupSession
  private readonly inTurn = oneAtATime()
  private working: Promise<unknown> = Promise.resolve()
  private silence?: NodeJS.Timeout

  constructor(
    private readonly context: Context,
    private readonly proofs: ProofStore
  ) {}

  powerOn(request: PowerRequest): Promise<BringupSession> {
    this.instructions.setAbsent(false)
    return this.inTurn(async () => {
      const spec = await this.context.specs.get(request.panel)
      const unchecked = wiringOf(spec).checklist.find(({ id }) => !request.checked.includes(id))
      if (unchecked)
        throw new InputError(`Go through the wiring checklist first. Not ticked: ${unchecked.text}`)
      const timing = request.timing ?? timingOf(spec)
      const virtual = request.bench === VIRTUAL_BENCH
      const bench = virtual ? VIRTUAL_BENCH : await this.savedBench(request.bench)
      // Each virtual panel is a new one, so nothing proven of the last carries over.
      const proof = virtual
        ? emptyProof(spec.model, VIRTUAL_BENCH)
        : await this.proofs.load(spec.model, request.bench)
      if (virtual) await this.proofs.save(proof)
      await this.release()
      const lease = await this.context.access.acquire({
        bench,
        spec,
        holder: 'bring-up',
        simulation: virtual ? { seed: 1, faults: request.faults } : undefined,
        operator: this.instructions,
        onDisplaced: () => this.displaced()
      })
      const session = (this.session = new BringupSession(
        lease,
        spec,
        proof,
        this.proofs,
        request.faults
      ))
      try {
        await this.work(session.powerOn(timing))
      } catch (error) {
        await this.release().catch(() => undefined)
        throw error
      }
      return session
    })
  }

  /** Runs an action on the powered panel. */
  use<Value>(action: (session: BringupSession) => Value | Promise<Value>): Promise<Value> {
    return this.inTurn(async () => {
      if (!this.session)
        throw new InputError('The panel is not powered. Go through Wiring, and power it up.')
      return this.work(Promise.resolve(action(this.session)))
    })
  }

  /** A closed browser tab says nothing, and must not leave a panel on a fixed pattern for ever. */
  heardFromScreen(): void {
    clearTimeout(this.silence)
    if (!this.session) return
    this.silence = setTimeout(
      () => void this.powerOff(true).catch(() => undefined),
      LONGEST_SILENCE_MS
    ).unref()
  }

  powerOff(leaving: boolean): Promise<void> {
    if (leaving) this.instructions.setAbsent(true)
    return this.inTurn(() => this.release())
  }

  /** By name alone, since a screen must not make the workbench read a path. */
  private async savedBench(name: string): Promise<BenchSetup> {
    const setup = (await this.context.benches.list()).benches.find((bench) => bench.name === name)
    if (!setup) throw new InputError(`There is no bench "${name}". Set one up under Benches.`)
    return setup
  }

  /** Whoever takes the bench powers it down and closes it, once the action under way has ended. */
  private async displaced(): Promise<void> {
    this.instructions.setAbsent(true)
    this.session = undefined
    await this.working.catch(() => undefined)
  }

  private work<Value>(action: Promise<Value>): Promise<Value> {
    this.heardFromScreen()
    this.working = action
    return action
  }

  private async release(): Promise<void> {
    clearTimeout(this.silence)
    const lease = this.session?.lease
    this.session = undefined
    await lease?.release()
  }
}
