import { PROOF_FORMAT_VERSION, sameOnWire, trialOf } from '@shared/bringup/proof'
import type { Proof } from '@shared/bringup/proof'
import type { BringupState, FlickerView } from '@shared/bringup/views'
import { BenchError, InputError } from '@shared/errors'
import { faultKey } from '@shared/link/diagnosis/faults'
import { PROVING_PROBES } from '@shared/link/diagnosis/questions'
import { asProbe, buildProbe } from '@shared/link/diagnosis/probes'
import { sketchOf } from '@shared/link/diagnosis/sketch'
import { settingsInWords } from '@shared/link/diagnosis/source-settings'
import { colorBitsOf, linkOf } from '@shared/link/links'
import type { Mapping } from '@shared/link/lvds/slots'
import { FRAME_BITS } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import { midLevel } from '@shared/patterns/kind'
import { buildPattern, parsePattern } from '@shared/patterns/patterns'
import type { Spec } from '@shared/spec/schema'
import type { Timing } from '@shared/timing/timing'
import { channelSign } from '../../benches/rails'
import { timingObstacle } from '../../checks/signal/timing'
import { modeObstacle } from '../../devices/outputs/output'
import type { FoundEdid } from '../../edid/read-file'
import { requirePanelSize } from '@shared/timing/exports/configuration'
import type { ProofStore } from './proof-store'
import type { BenchLease } from '../bench-lease'
import type { FlickerLimit } from './flicker-limit'
import { openFlickerReading } from './vcom'

const TIMING_PICTURE = 'border'
const FIRST_PICTURE = 'bars'

/** A powered panel on a bench. Only what it has really shown can enter the proof. */
export class BringupSession {
  private timing?: Timing
  private picture?: string
  private flickerOf?: (pattern: string) => Promise<FlickerView>
  private readonly supplied: BringupState['supplied'] = []
  /** The pictures shown since the link was last found at fault. */
  private readonly shown = new Set<string>()

  constructor(
    readonly lease: BenchLease,
    private readonly spec: Spec,
    private proof: Proof,
    private readonly proofs: ProofStore,
    private faults: string[],
    private readonly flickerLimit: FlickerLimit
  ) {}

  private get output() {
    return this.lease.bench.output
  }

  get state(): BringupState {
    const { capabilities, identity } = this.output
    const { timing, picture, supplied, proof } = this
    const { anyPicture, customTiming, maxClockKHz } = capabilities
    const hasScope = this.lease.bench.scope !== undefined
    return {
      output: identity.model,
      hasScope,
      anyPicture,
      customTiming,
      maxClockKHz,
      timing,
      picture,
      virtualFaults: this.lease.virtual && this.faults,
      supplied,
      proof
    }
  }

  async powerOn(timing: Timing): Promise<void> {
    requirePanelSize(this.spec, timing)
    const obstacle = modeObstacle(this.output, timing)
    if (obstacle)
      throw new BenchError(
        'unsupported',
        `${obstacle} Choose a slower mode under Timing, or another output.`
      )
    const { power, bench } = this.lease
    await power.on(timing)
    this.timing = timing
    await this.show(FIRST_PICTURE)
    for (const { id, channel } of power.rails) {
      const reading = await bench.supply?.measure(channel)
      if (reading)
        this.supplied.push({
          id,
          channel,
          volts: channelSign(bench.setup, channel) * reading.volts,
          amps: reading.amps
        })
    }
  }

  async show(picture: string): Promise<void> {
    const flickers = !asProbe(picture) && parsePattern(picture, this.spec).kind.flickers
    if (flickers) this.flickerLimit.noteFlicker()
    await this.put(picture)
    if (!flickers) this.flickerLimit.noteSteady()
  }

  /** Puts up a plain grey, unless a steady picture has come since the limit was reached. */
  async endFlicker(): Promise<void> {
    if (this.flickerLimit.reached) await this.put(`gray:${midLevel(this.spec)}`)
  }

  private async put(picture: string): Promise<void> {
    const probe = asProbe(picture)
    const { anyPicture, depthBits, format } = this.output.capabilities
    if (probe && depthBits < Math.min(FRAME_BITS, colorBitsOf(this.spec)))
      throw new BenchError(
        'unsupported',
        `The output sends ${format}, which cannot carry the test codes exactly. Use an output with 24-bit colour.`
      )
    const frame = probe ? buildProbe(probe, this.spec) : buildPattern(picture, this.spec)
    this.picture = undefined
    // With a person for an output, the screen itself says what to put up.
    if (anyPicture) await this.output.show(frame, picture)
    this.picture = picture
    this.shown.add(picture)
  }

  async readEdid(): Promise<FoundEdid> {
    const { model } = this.output.identity
    const bytes = await this.output.readEdid()
    if (bytes?.length) return { origin: `${model}, which may substitute its own`, bytes }
    throw new BenchError(
      'absent',
      `${model} gave no EDID. ${linkOf(this.spec).hasEdid ? "Check the panel's EDID supply and the lines that carry it, or open a dump of it." : 'Most panels with this link have none.'}`
    )
  }

  glass(): Frame | undefined {
    const frame = this.lease.virtual?.glass()
    return frame && sketchOf(frame, asProbe(this.picture))
  }

  async applyTiming(timing: Timing): Promise<void> {
    requirePanelSize(this.spec, timing)
    const obstacle = timingObstacle(this.output, timing)
    if (obstacle) throw new BenchError('unsupported', obstacle)
    this.timing = this.picture = undefined
    await this.output.setMode(timing)
    this.timing = timing
    await this.show(TIMING_PICTURE)
  }

  async judgeTiming(holds: boolean, inSweep: boolean): Promise<void> {
    const { timing } = this
    if (!timing || this.picture !== TIMING_PICTURE || !this.output.capabilities.customTiming)
      throw new InputError('Apply the mode first, and look at the border pattern.')
    // An adapter that has dropped off the bus loses the picture too, and that is no fault of the mode.
    await this.output.assertPresent()
    // A mode that was chosen stays chosen when the sweep comes past it.
    const corner = inSweep && (trialOf(this.proof, timing)?.corner ?? true)
    const others = this.proof.trials.filter((trial) => !sameOnWire(trial.timing, timing))
    await this.record({
      trials: [...others, { timing, holds, corner, seenAt: new Date().toISOString() }]
    })
  }

  async faultLink(): Promise<void> {
    await this.output.assertPresent()
    this.shown.clear()
    await this.record({ link: undefined })
  }

  /** False if the virtual link did not have that fault. */
  mendVirtualLink(fault: string): boolean {
    const { virtual } = this.lease
    if (!virtual)
      throw new InputError('Only the virtual bench can do that. Change the setting at the source.')
    const before = this.faults
    this.faults = before.filter((id) => faultKey(id, this.spec) !== faultKey(fault, this.spec))
    virtual.setFaults(this.faults)
    this.shown.clear()
    return this.faults.length < before.length
  }

  async proveLink(mapping: Mapping, settings: Record<string, string> = {}): Promise<void> {
    const named = settingsInWords(this.spec, settings).length > 0
    const unseen = PROVING_PROBES.filter((probe) => !this.shown.has(probe))
    if (unseen.length > 0)
      throw new InputError(
        `The link is not proven until these patterns have been seen: ${unseen.join(', ')}.`
      )
    await this.record({
      link: { mapping, ...(named && { settings }), seenAt: new Date().toISOString() }
    })
  }

  async readFlicker(pattern: string, zero: boolean): Promise<FlickerView> {
    if (zero || !this.flickerOf)
      this.flickerOf = await openFlickerReading(this.lease.bench, this.spec, (name) =>
        this.show(name)
      )
    return this.flickerOf(pattern)
  }

  private async record(change: Partial<Proof>): Promise<void> {
    const proof: Proof = { ...this.proof, ...change, formatVersion: PROOF_FORMAT_VERSION }
    await this.proofs.save(proof)
    this.proof = proof
  }
}
