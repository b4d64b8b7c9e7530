import { withAimingMark } from '@shared/patterns/aiming'
import type { Frame } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'
import type { Answer, Operator, Prompt } from '@shared/runs/prompt'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../../benches/bench'
import type { PanelPower, PowerCycle } from '../../benches/power'
import { mainRail } from '../../benches/sequence-gaps'
import { timingOf } from '@shared/timing/of-spec'
import type { Aim, Step } from '../../checks/check'
import { describePoint } from '../../checks/light'
import { sameAim } from '../schedule'
import { visiblyWithin } from './deadline'
import { ANSWER_DEADLINE_MS } from './prompter'
import type { Prompter } from './prompter'
import { Obstacle, depthObstacle } from './obstacles'
import type { RunStatus } from './status'

/** Long enough for a slow panel's black to fall to within 1 % of its final value. */
const PICTURE_SETTLE_MS = 500
const DEVICE_DEADLINE_MS = 60_000

/** The physical state of the bench: power, mode, where the sensor points, and the picture. */
export class BenchControl implements Operator {
  /** Work that an abort left running on a device. The next step waits for it. */
  private readonly inFlight = new Set<Promise<unknown>>()
  private mode?: string
  /** A person sets the operating mode, and an earlier run or a broken-off prompt may have left any. */
  private modeConfirmed: boolean
  private videoSet = false
  private zeroed = false
  private aim?: Aim
  /** The meter may have been left at a viewing angle. */
  private tilted: boolean
  /** The last setting that a person was asked to give the backlight. */
  private dimming?: { percent: number; confirmed: boolean }

  constructor(
    readonly bench: Bench,
    readonly power: PanelPower,
    private readonly spec: Spec,
    private readonly prompter: Prompter,
    private readonly status: RunStatus,
    resumed: boolean
  ) {
    this.tilted = resumed
    this.modeConfirmed = Object.keys(spec.modes).length === 0
  }

  /** After a failure or a break nothing is taken on trust, so a retry repeats its set-up. */
  forget(): void {
    this.videoSet = false
    this.aim = undefined
  }

  /** A person may have left the backlight turned down, so the next step has it turned up first. */
  doubtBacklight(): void {
    if (!this.bench.output.capabilities.backlight) this.dimming = { percent: 100, confirmed: false }
  }

  /** A meter that was opened anew has lost its zero. */
  noteUnplug(ofOutput: boolean): void {
    if (ofOutput) this.power.noteVideoLost()
    else this.zeroed = false
  }

  /** Notes what a task changes before it is confirmed: a person may do it and then pause. */
  async ask<P extends Prompt>(prompt: P): Promise<Extract<Answer, { kind: P['kind'] }>> {
    const task = prompt.kind === 'confirm' ? prompt.task : undefined
    if (task?.type === 'aim' || (task?.type === 'probe' && this.aim?.sensor !== 'meter'))
      this.aim = undefined
    if (task?.type === 'aim' && task.angle) this.tilted = true
    if (task?.type !== 'dim') return this.prompter.ask(prompt)

    const { percent } = task
    if (!this.dimming?.confirmed || this.dimming.percent !== percent) {
      this.dimming = { percent, confirmed: false }
      await this.prompter.ask(prompt)
      this.dimming = { percent, confirmed: true }
    }
    return { kind: 'confirm' } as Extract<Answer, { kind: P['kind'] }>
  }

  /** Gives work that was left running on a device time to end. */
  async settle(deadlineMs: number, signal?: AbortSignal): Promise<void> {
    if (this.inFlight.size === 0) return
    const limit = { text: 'the last command to end', deadlineMs, signal }
    await visiblyWithin(this.status, Promise.all(this.inFlight), limit).catch(() => undefined)
    if (!signal?.aborted) this.inFlight.clear()
  }

  during<T>(text: string, deadlineMs: number, work: () => Promise<T>): Promise<T> {
    const { signal } = this.prompter
    if (signal?.aborted) return Promise.reject(signal.reason)
    const started = work()
    const settled = started.catch(() => undefined).finally(() => this.inFlight.delete(settled))
    this.inFlight.add(settled)
    return visiblyWithin(this.status, started, { text, deadlineMs, signal })
  }

  async powerUp(): Promise<void> {
    if (this.power.litSinceMs !== undefined) return
    await this.onOutput('the panel to power up', () => this.power.on(this.timing))
    this.videoSet = true
    // The pattern generator, or a crash during the dimming curve, may have left it turned down.
    const { output } = this.bench
    if (output.capabilities.backlight)
      await this.onOutput('the backlight', () => output.setBacklight(100))
  }

  async prepare(step: Step): Promise<void> {
    await this.setMode(step.mode)
    if (this.dimming) {
      const task = { type: 'dim', percent: 100 } as const
      await this.ask({ kind: 'confirm', text: 'Set the backlight to 100 %.', task })
    }
    const { meter, scope } = this.bench
    if (step.aim?.sensor === 'meter' && meter && !this.zeroed) {
      // Some meters ask the operator to cap them.
      await this.during('the meter to zero', ANSWER_DEADLINE_MS, () => meter.zero())
      this.zeroed = true
    }
    const sensor = step.aim?.sensor === 'meter' ? meter : scope
    if (step.aim && sensor && !sameAim(step.aim, this.aim)) await this.place(step.aim)
    if (step.pattern) await this.show(step.pattern)
  }

  async show(name: string, frame?: Frame): Promise<void> {
    const obstacle = frame ? undefined : depthObstacle(this.bench, this.spec, name)
    if (obstacle) throw new Obstacle(obstacle)
    await this.put(name, frame ?? buildPattern(name, this.spec))
    // A person's hand is slower than any panel.
    if (!this.bench.output.capabilities.anyPicture) return
    await this.during('the picture to settle', DEVICE_DEADLINE_MS, () =>
      this.bench.clock.sleep(PICTURE_SETTLE_MS, this.prompter.signal)
    )
  }

  async cyclePower(cycle?: PowerCycle): Promise<void> {
    // Cycling only the backlight's rail would not restart the panel.
    if (this.power.rails.some(({ id }) => id === mainRail(this.spec)))
      return this.onOutput('the power cycle', () => this.power.on(this.timing, cycle))
    const text = 'Switch the panel off, wait a second, and switch it on again.'
    await this.ask({ kind: 'confirm', text, task: { type: 'power', on: true } })
    this.power.litSinceMs = this.bench.clock.nowMs()
  }

  private get timing() {
    return timingOf(this.spec, this.mode)
  }

  private async setMode(mode: string | undefined): Promise<void> {
    if (this.videoSet && this.modeConfirmed && mode === this.mode) return
    this.videoSet = false
    await this.onOutput('the video mode', () =>
      this.bench.output.setMode(timingOf(this.spec, mode))
    )
    if (mode !== this.mode || !this.modeConfirmed) {
      this.modeConfirmed = false
      const text = mode
        ? `${this.spec.modes[mode]?.title}: ${this.spec.modes[mode]?.instruction}`
        : 'Put the panel in its usual operating mode.'
      await this.ask({ kind: 'confirm', text, task: { type: 'mode', mode } })
    }
    this.mode = mode
    this.modeConfirmed = true
    this.videoSet = true
  }

  private async place(aim: Aim): Promise<void> {
    const { sensor, point } = aim
    if (this.bench.output.capabilities.anyPicture)
      await this.put('white', withAimingMark(buildPattern('white', this.spec), point))
    const { width, height } = this.spec.activeAreaMm
    const where = `${Math.round(point.x * width)} mm from the left, ${Math.round(point.y * height)} mm from the top`
    const square = sensor === 'meter' && this.tilted ? ', straight on' : ''
    const text = `Aim the ${sensor} at ${describePoint(point)}${square}: ${where}.`
    await this.ask({ kind: 'confirm', text, task: { type: 'aim', position: point } })
    this.aim = aim
    if (sensor === 'meter') this.tilted = false
  }

  private async put(name: string, frame: Frame): Promise<void> {
    await this.onOutput('the pattern', () => this.bench.output.show(frame, name))
    this.status.update({ pattern: name })
  }

  private onOutput(text: string, work: () => Promise<void>): Promise<void> {
    const byHand = !this.bench.output.capabilities.anyPicture
    return this.during(text, byHand ? ANSWER_DEADLINE_MS : DEVICE_DEADLINE_MS, work)
  }
}
