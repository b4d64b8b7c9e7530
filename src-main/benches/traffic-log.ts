import { appendFileSync, closeSync, mkdirSync, openSync } from 'node:fs'
import { dirname } from 'node:path'
import { z } from 'zod'
import { benchSchema, INSTRUMENT_ROLES } from '@shared/benches/schema'
import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import type { Wire } from '../devices/transports/wire'
import type { Clock } from '../support/clock'
import { fileError } from '../support/files'

const TRAFFIC_FORMAT_VERSION = 1
/** Under what a screen can download, and several times the captures of a full plan. */
const LIMIT_BYTES = 90e6

const headerSchema = z.object({
  formatVersion: z.literal(TRAFFIC_FORMAT_VERSION),
  startedAt: z.iso.datetime(),
  bench: benchSchema
})

const entrySchema = z.object({
  atMs: z.number(),
  role: z.enum(INSTRUMENT_ROLES),
  event: z.enum(['sent', 'received', 'disconnected', 'log-full']),
  /** One character a byte. */
  text: z.string().default('')
})
export type TrafficEntry = z.infer<typeof entrySchema>
export type Traffic = z.infer<typeof headerSchema> & { entries: TrafficEntry[] }

export function parseTraffic(text: string): Traffic {
  // What follows the last line end was cut off by a crash.
  const [header, ...entries] = text
    .split('\n')
    .slice(0, -1)
    .map((line): unknown => JSON.parse(line))
  const { formatVersion } = z.object({ formatVersion: z.number() }).parse(header)
  if (formatVersion > TRAFFIC_FORMAT_VERSION)
    throw new InputError(`This traffic log is of version ${formatVersion}. Update Panelbench.`)
  return { ...headerSchema.parse(header), entries: entries.map((line) => entrySchema.parse(line)) }
}

/** Every byte to and from the instruments, one JSON line a transfer, on disk even after a crash. */
export class TrafficLog {
  private file?: number
  private bytes = 0
  private readonly startMs: number

  constructor(
    path: string,
    bench: BenchSetup,
    private readonly clock: Clock
  ) {
    this.startMs = clock.nowMs()
    const startedAt = new Date(this.startMs).toISOString()
    try {
      mkdirSync(dirname(path), { recursive: true })
      this.file = openSync(path, 'w')
    } catch (error) {
      throw fileError('write', path, error)
    }
    this.append({ formatVersion: TRAFFIC_FORMAT_VERSION, startedAt, bench })
  }

  tap(role: InstrumentRole, wire: Wire): Wire {
    let closing = false
    return {
      address: wire.address,
      pull: wire.pull?.bind(wire),
      listen: (listener) =>
        wire.listen({
          data: (bytes) => {
            this.record(role, 'received', bytes)
            listener.data(bytes)
          },
          closed: () => {
            if (!closing) this.record(role, 'disconnected')
            listener.closed()
          }
        }),
      write: (bytes) => {
        this.record(role, 'sent', bytes)
        return wire.write(bytes)
      },
      close() {
        closing = true
        return wire.close()
      }
    }
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file)
    this.file = undefined
  }

  private record(role: InstrumentRole, event: TrafficEntry['event'], bytes?: Uint8Array): void {
    if (this.file === undefined) return
    const atMs = Math.round(this.clock.nowMs() - this.startMs)
    this.append({ atMs, role, event, text: bytes && Buffer.from(bytes).toString('latin1') })
    if (this.bytes < LIMIT_BYTES) return
    this.append({ atMs, role, event: 'log-full' })
    this.close()
  }

  private append(record: object): void {
    if (this.file === undefined) return
    const line = Buffer.from(`${JSON.stringify(record)}\n`)
    this.bytes += line.length
    try {
      appendFileSync(this.file, line)
    } catch {
      // A full disk ends the log. It must not stop the command that powers a panel down.
      this.close()
    }
  }
}
