import { BenchError } from '@shared/errors'
import { BLACK, solidFrame } from '@shared/patterns/frame'
import type { Frame } from '@shared/patterns/frame'
import type { Timing } from '@shared/timing/timing'
import { oneAtATime } from '../../../support/turns'
import type { Identity } from '../../device'
import { modeObstacle } from '../output'
import type { Output, OutputCapabilities } from '../output'
import { noBacklight, preloadedFrame, requireSize, untilBack } from '../rules'
import type { DisplayHost, Monitor, PatternWindow } from './host'

/** A monitor of the PC, in whatever mode the system has given it. */
export class DisplayOutput implements Output {
  readonly identity: Identity
  readonly capabilities: OutputCapabilities
  private black: Frame
  private stopped = false
  private closed = false
  private window?: PatternWindow
  private frame?: Frame
  private preloaded?: readonly [Frame, Frame]
  /** What each of the window's two buffers holds. */
  private loaded: [Frame?, Frame?] = []
  private shownBuffer: 0 | 1 = 0
  private readonly inTurn = oneAtATime()

  constructor(
    private readonly host: DisplayHost,
    private readonly monitor: Monitor
  ) {
    const { width, height, sizes, refreshHz } = monitor
    this.black = solidFrame(monitor, BLACK)
    this.identity = { model: monitor.name }
    this.capabilities = {
      format: `system display, ${monitor.depthBits} bits a channel`,
      depthBits: Math.min(8, monitor.depthBits),
      systemMode: { width, height, sizes, refreshHz },
      customTiming: false,
      backlight: false,
      anyPicture: true
    }
  }

  async setMode(timing: Timing): Promise<void> {
    const obstacle = modeObstacle(this, timing)
    if (obstacle) throw new BenchError('unsupported', obstacle)
    if (timing.width !== this.black.width || timing.height !== this.black.height)
      this.black = this.frame = solidFrame(timing, BLACK)
    this.stopped = false
    await this.present(this.frame ?? this.black)
  }

  async show(frame: Frame): Promise<void> {
    requireSize(frame, this.frame)
    await this.present(frame)
  }

  async preload(first: Frame, second: Frame): Promise<void> {
    requireSize(second, this.frame)
    await this.show(first)
    this.preloaded = [first, second]
    await this.use((window) => this.load(window, this.hiddenBuffer, second))
  }

  async flip(index: 0 | 1): Promise<void> {
    await this.present(preloadedFrame(this.preloaded, index))
  }

  async assertPresent(): Promise<void> {
    if (this.frame) await this.present(this.frame)
  }

  /** The system keeps the signal running, so black is as near as it gets. */
  async stopVideo(): Promise<void> {
    this.stopped = true
    if (this.window) await this.assertPresent()
  }

  async readEdid(): Promise<undefined> {
    return undefined
  }

  async setBacklight(): Promise<void> {
    throw noBacklight(this.identity)
  }

  reconnect(signal: AbortSignal): Promise<void> {
    return untilBack(() => this.assertPresent(), signal)
  }

  async close(): Promise<void> {
    this.closed = true
    this.dropWindow()
  }

  private get hiddenBuffer(): 0 | 1 {
    return this.shownBuffer === 0 ? 1 : 0
  }

  private dropWindow(): void {
    this.window?.close()
    this.window = undefined
    this.loaded = []
  }

  private present(wanted: Frame): Promise<void> {
    this.frame = wanted
    const frame = this.stopped ? this.black : wanted
    return this.use(async (window) => {
      if (this.loaded[this.shownBuffer] !== frame && this.loaded[this.hiddenBuffer] === frame)
        this.shownBuffer = this.hiddenBuffer
      await this.load(window, this.shownBuffer, frame)
      await window.present(this.shownBuffer)
    })
  }

  private async load(window: PatternWindow, buffer: 0 | 1, frame: Frame): Promise<void> {
    if (this.loaded[buffer] !== frame) await window.load(buffer, frame)
    this.loaded[buffer] = frame
  }

  private use(work: (window: PatternWindow) => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      try {
        if (!this.closed) this.window ??= await this.host.open(this.monitor)
        if (this.closed || !this.window) throw new Error(`${this.identity.model} is closed.`)
        await work(this.window)
      } catch (error) {
        this.dropWindow()
        throw error
      }
    })
  }
}
