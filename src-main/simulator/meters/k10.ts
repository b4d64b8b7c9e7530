import type { Clock } from '../../support/clock'
import { latin1 } from '../lines/emulator'
import type { Emulator, Send } from '../lines/emulator'
import type { LightSource } from '../world'

const MOST_CD_M2 = 10_000
const READING_MS = 125
/** Range 3 on all three sensors. */
const RANGE_BYTE = 13
/** Half a second's worth, which is what ArgyllCMS takes as it starts. */
const FLICKER_PACKETS = 4
const BODIES = new Map([
  ['P0', 'K-10-A SIMULATED'],
  ['P2', 'v01.09fh'],
  ['D7', '\xff'.repeat(96 * 20)]
])

export function encodeNumber(value: number): Buffer {
  const exponent = value === 0 ? 0 : Math.floor(Math.log2(Math.abs(value))) + 2
  const magnitude = Math.min(0x7fff, Math.round(Math.abs(value) / 2 ** (exponent - 16)))
  const bytes = Buffer.alloc(3)
  bytes.writeUInt16BE((value < 0 ? 0x8000 : 0) | magnitude)
  bytes.writeInt8(Math.max(-128, exponent), 2)
  return bytes
}

/** A Klein K-10A. */
export class K10Emulator implements Emulator {
  aimingLights = false
  /** How many more readings fall into a change of range. */
  rangeChanges = 0
  private pending = ''

  constructor(
    private readonly light: LightSource,
    private readonly clock: Clock
  ) {}

  async receive(bytes: Uint8Array, send: Send): Promise<void> {
    const commands = (this.pending + Buffer.from(bytes).toString('latin1'))
      .replaceAll('\n', '')
      .split('\r')
    this.pending = commands.pop() ?? ''
    for (const command of commands)
      if (command === 'T2') await this.streamFlicker(send)
      else send(await this.reply(command))
  }

  private async reply(command: string): Promise<Buffer> {
    if (command === 'N5') return this.measure()
    // ArgyllCMS knows a K-10 by what it makes of another meter's command.
    if (command.endsWith('D024')) return latin1('D4<0>')
    if (/^L[01]$/.test(command)) this.aimingLights = command === 'L1'
    const known = BODIES.has(command) || /^(L[01]|J[1-8])$/.test(command)
    return latin1(`${command}${BODIES.get(command) ?? ''}<${known ? '0' : 'X'}>`)
  }

  private async measure(): Promise<Buffer> {
    const xyz = this.light.xyz()
    await this.clock.sleep(READING_MS)
    const body = [...xyz.map(encodeNumber), Buffer.of(RANGE_BYTE)]
    return Buffer.concat([latin1('N5'), ...body, latin1(`<${this.nextStatus(xyz[1])}>`)])
  }

  private nextStatus(luminanceCdM2: number): string {
    if (this.aimingLights) return 'L'
    if (luminanceCdM2 > MOST_CD_M2) return 'w'
    if (this.rangeChanges === 0) return '0'
    this.rangeChanges--
    return 'v'
  }

  private async streamFlicker(send: Send): Promise<void> {
    for (let count = 0; count < FLICKER_PACKETS; count++) {
      await this.clock.sleep(READING_MS)
      // Each triple is a side byte and a sample, here of a steady light.
      const packet = Buffer.alloc(96, Buffer.of(0, 0x40, 0))
      packet[3 * 11] = RANGE_BYTE
      packet.write('0', 3 * 13)
      send(packet)
    }
  }
}
