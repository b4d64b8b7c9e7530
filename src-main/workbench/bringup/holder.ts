import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { timingOf } from '@shared/timing/of-spec'
import { oneAtATime } from '../../support/turns'
import { emptyProof } from './proof-store'
import type { ProofStore } from './proof-store'
import type { Context } from '../context'
import { FlickerLimit } from './flicker-limit'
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
      const session = await this.open(spec, request)
      try {
        await this.work(session.powerOn(request.timing ?? timingOf(spec)))
        // Each virtual panel is a new one, so nothing proven of the last carries over.
        if (session.lease.virtual) await this.proofs.save(session.state.proof)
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

  private async open(spec: Spec, { bench, faults }: PowerRequest): Promise<BringupSession> {
    const setup = bench === VIRTUAL_BENCH ? undefined : await this.context.benches.get(bench)
    const proof = setup
      ? await this.proofs.load(spec.model, setup.name)
      : emptyProof(spec.model, VIRTUAL_BENCH)
    await this.release()
    const lease = await this.context.access.acquire({
      bench: setup ?? VIRTUAL_BENCH,
      spec,
      holder: 'bring-up',
      simulation: setup ? undefined : { seed: 1, faults },
      operator: this.instructions,
      onDisplaced: () => this.displaced()
    })
    const limit = new FlickerLimit(() => void this.endFlicker().catch(() => undefined))
    this.session = new BringupSession(lease, spec, proof, this.proofs, faults, limit)
    return this.session
  }

  /** If the pattern cannot be replaced, the power goes instead. */
  private endFlicker(): Promise<void> {
    return this.inTurn(async () => {
      // Not through `work`, which would count it as news from the screen.
      this.working = this.session?.endFlicker() ?? Promise.resolve()
      await this.working.catch(() => this.release())
    })
  }

  /** Whoever takes the bench powers it down and closes it, once the action under way has ended. */
  private async displaced(): Promise<void> {
    this.instructions.setAbsent(true)
    this.session = undefined
    await this.working.catch(() => undefined)
  }

  /** Notes the action under way, for `displaced` to wait on. */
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
