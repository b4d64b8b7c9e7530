// After Siglent's quick start of the SPD3303X, and PyMeasure's driver of the SPD1000X.
import type { Clock } from '../../support/clock'
import { latin1 } from '../lines/emulator'
import type { Send } from '../lines/emulator'
import { ScpiEmulator } from '../lines/scpi'
import type { ScpiCommand, ScpiRefusal } from '../lines/scpi'
import type { Load } from '../world'
import { supplyChannels } from './channel'
import type { ChannelLookup, Rating } from './channel'

const TWO_CHANNELS: Rating[] = [
  [32, 3.2],
  [32, 3.2]
]
const MODELS = {
  SPD3303X: TWO_CHANNELS,
  SPD3303C: TWO_CHANNELS,
  SPD1168X: [[16, 8]],
  SPD1305X: [[30, 5]]
} satisfies Record<string, Rating[]>
const MODE_BITS = { independent: 0x04, parallel: 0x08, series: 0x0c }
/** A message that comes sooner than this after another is lost. */
const BUSY_MS = 90

interface Traits {
  model?: keyof typeof MODELS
  /** Without one it cannot tell that messages come too fast. */
  clock?: Clock
  /** Some firmware takes each packet as a message, and does not know one that has a line feed. */
  refusesLineFeed?: boolean
}

/** A Siglent SPD3303X, or another of its family. */
export class SiglentSupplyEmulator extends ScpiEmulator {
  protected readonly identity: string
  protected readonly commands: ScpiCommand[]
  readonly channel: ChannelLookup
  /** The Ser and Para keys. With either lit, both outputs go on together, at CH1's voltage. */
  mode: keyof typeof MODE_BITS = 'independent'
  private lastMessageMs = -Infinity

  constructor(
    load: Load,
    private readonly traits: Traits = {}
  ) {
    super()
    const { model = 'SPD3303X' } = traits
    this.identity = `Siglent Technologies,${model},SIMULATED,1.01.01.02.05,V3.0`
    const channel = (this.channel = supplyChannels(load, MODELS[model]))
    const numbers = MODELS[model].map((_, index) => index + 1)
    const bits = (n: number) =>
      ((channel(n).measure().limiting ? 0x01 : 0) |
        (channel(n).on ? 0x10 : 0) |
        (channel(n).timerVolts === undefined ? 0 : 0x40)) <<
      (n - 1)
    const status = () =>
      numbers.reduce((word, n) => word | bits(n), numbers.length > 1 ? MODE_BITS[this.mode] : 0)
    const switchOutput = (n: string | undefined, on: string | undefined) => {
      const joined = this.mode !== 'independent'
      if (numbers.length > 1) channel(2).follows = joined ? channel(1) : undefined
      for (const each of joined ? numbers : [n]) channel(each).switch(on === 'ON')
    }
    this.commands = [
      [/^CH(\d):VOLT (\S+)$/, (n, volts) => channel(n).setVoltage(volts)],
      [/^CH(\d):CURR (\S+)$/, (n, amps) => channel(n).setLimit(amps)],
      [/^CH(\d):VOLT\?$/, (n) => channel(n).setVolts.toFixed(3)],
      [/^CH(\d):CURR\?$/, (n) => channel(n).limitAmps.toFixed(3)],
      [/^OUTP CH(\d),(ON|OFF)$/, switchOutput],
      [/^SYST:STAT\?$/, () => `0x${status().toString(16)}`],
      [/^MEAS:VOLT\? CH(\d)$/, (n) => channel(n).measure().volts.toFixed(3)],
      [/^MEAS:CURR\? CH(\d)$/, (n) => channel(n).measure().amps.toFixed(3)]
    ]
  }

  override async receive(bytes: Uint8Array, send: Send): Promise<void> {
    const { clock, refusesLineFeed } = this.traits
    if (clock) {
      if (clock.nowMs() - this.lastMessageMs < BUSY_MS) return
      this.lastMessageMs = clock.nowMs()
    }
    if (!refusesLineFeed) return super.receive(bytes, send)
    if (!bytes.includes(0x0a)) return super.receive(Buffer.concat([bytes, latin1('\n')]), send)
  }

  protected override formatError({ code, message }: ScpiRefusal): string {
    return `${code}  ${message}`
  }
}
