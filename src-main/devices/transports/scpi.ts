// IEEE 488.2 messages and definite-length blocks, and the SCPI error queue.
import { BenchError } from '@shared/errors'
import type { Clock } from '../../support/clock'
import type { Admit, Identity } from '../device'
import { Dialog } from './dialog'
import { Line, quote } from './line'
import { decimal } from './numbers'
import { Sender } from './sender'
import type { Wire } from './wire'

const QUERY_TIMEOUT_MS = 10_000
/** For a query that the model may not have, and so never answers. */
const UNCERTAIN_TIMEOUT_MS = 2000
const NO_SUCH_COMMAND = /^-113\b|not supported/i
/** A Keysight DSO-X 2000 takes about 10 s over its first reply. */
const IDENTITY_TIMEOUT_MS = 15_000
/** For each way of ending a message, where both are tried. */
const LINE_FEED_TIMEOUT_MS = 5000
const SLOWEST_BYTES_PER_MS = 50
const BLOCK_LIMIT_BYTES = 64e6
const ERROR_QUEUE_LENGTH = 32
const IDENTITY = /^(?:\*IDN )?([A-Za-z]{3}[\w .,&-]*?),([\w +/-]+),([\w ./-]*),([ -~]*)\r?\n/m

/** What a driver says of the family that it speaks to. */
export interface ScpiDriver<T> {
  title: string
  /** Matches "maker,model" in the identity of each model that the driver knows. */
  models: RegExp
  /** Matches those, and their unlisted relatives, which a user may choose to try. */
  family: RegExp
  tcpPort: number
  /** The pause that the instrument needs after each message. */
  pauseMs?: number
  /** Some of its firmware takes only messages that have no line feed. */
  mayRefuseLineFeed?: boolean
  open(scpi: Scpi): Promise<T>
}

export class Scpi {
  private readonly unknownHeaders = new Set<string>()

  private constructor(
    private readonly dialog: Dialog,
    readonly identity: Identity,
    readonly clock: Clock,
    private readonly sender: Sender
  ) {}

  /** Refuses an instrument of another family before sending it anything that could change it. */
  static async open(
    wire: Wire,
    driver: ScpiDriver<unknown>,
    clock: Clock,
    admit: Admit
  ): Promise<Scpi> {
    const line = new Line(wire, driver.title)
    const sender = new Sender(line, clock, driver.pauseMs)
    const connect = async (timeoutMs: number) => {
      const ask = () => sender.send('*IDN?')
      const dialog = new Dialog(line, { ask, answer: IDENTITY, timeoutMs })
      return { dialog, fields: await dialog.identify() }
    }
    const firstTimeoutMs = driver.mayRefuseLineFeed ? LINE_FEED_TIMEOUT_MS : IDENTITY_TIMEOUT_MS
    const { dialog, fields } = await connect(firstTimeoutMs).catch((error: unknown) => {
      const silent = error instanceof BenchError && error.fault === 'timeout'
      if (!silent) throw error
      // An SDS1104X-E runs out of sessions after many connections, and then stays silent.
      if (!driver.mayRefuseLineFeed)
        throw new BenchError(
          'timeout',
          `${error.message} If it answered before, switch it off and on.`
        )
      sender.ending = ''
      return connect(LINE_FEED_TIMEOUT_MS)
    })
    // Some put a space after each comma.
    const [, maker, model = '', serial, firmware] = fields.map((field) => field.trim())
    const name = `${maker},${model}`
    if (!driver.family.test(name))
      throw new BenchError(
        'unsupported',
        `The instrument on ${wire.address} is a ${maker} ${model}, and the bench expects a ${driver.title}. Check the address, or choose another driver.`
      )
    const identity = { model, serial, firmware, ...admit(model, driver.models.test(name)) }
    return new Scpi(dialog, identity, clock, sender)
  }

  get subject(): string {
    return this.dialog.line.subject
  }

  /** Whether each message must be followed by a pause. */
  get paced(): boolean {
    return this.sender.pauseMs > 0
  }

  async write(...commands: string[]): Promise<void> {
    for (const command of commands) await this.dialog.exchange(() => this.sender.send(command))
  }

  /** For a command that has no reply, and must go out even if earlier replies are missing. */
  async writeRegardless(command: string): Promise<void> {
    await this.dialog.interject(() => this.sender.sendWithoutPause(command))
  }

  /** `parse` gives undefined for a reply that is no answer to this query. */
  query<T>(
    query: string,
    parse: (reply: string) => T | undefined,
    timeoutMs = QUERY_TIMEOUT_MS
  ): Promise<T> {
    return this.dialog.exchange(async () => {
      await this.sender.send(query)
      const reply = await this.dialog.line.readLine(timeoutMs)
      const value = parse(reply.trim())
      if (value === undefined) throw this.dialog.line.garbled(query, reply)
      return value
    })
  }

  /** Undefined only if the instrument's error queue says that it has no such command. */
  async queryIfKnown<T>(query: string, parse: (reply: string) => T | undefined) {
    const [header = ''] = query.split(' ')
    if (this.unknownHeaders.has(header)) return undefined
    try {
      return await this.query(query, parse, UNCERTAIN_TIMEOUT_MS)
    } catch (error) {
      const silent = error instanceof BenchError && error.fault === 'timeout'
      if (!silent || !(await this.errors()).some((entry) => NO_SUCH_COMMAND.test(entry)))
        throw error
      this.unknownHeaders.add(header)
      return undefined
    }
  }

  /** SCPI sends 9.9E37 and above for an overload or a missing value. */
  number(query: string): Promise<number> {
    return this.query(query, (reply) =>
      Math.abs(decimal(reply)) < 9e37 ? decimal(reply) : undefined
    )
  }

  /** The meaning of a reply that must be one of a few words, given in upper case. */
  choice<T>(query: string, meanings: Record<string, T>): Promise<T> {
    return this.query(query, (reply) => new Map(Object.entries(meanings)).get(reply.toUpperCase()))
  }

  flag(query: string): Promise<boolean> {
    return this.choice(query, { 1: true, ON: true, YES: true, 0: false, OFF: false, NO: false })
  }

  block(query: string): Promise<Buffer> {
    const { line } = this.dialog
    return this.dialog.exchange(async () => {
      await this.sender.send(query)
      // Siglent puts a name before the block.
      const [, digits] = await line.readMatch(/^\s*[\w :,]{0,20}#([1-9])/, QUERY_TIMEOUT_MS)
      const size = (await line.readBytes(Number(digits), QUERY_TIMEOUT_MS)).toString('latin1')
      const count = /^\d+$/.test(size) ? Number(size) : Infinity
      if (count > BLOCK_LIMIT_BYTES) throw line.garbled(query, `#${digits}${size}`)
      const timeoutMs = QUERY_TIMEOUT_MS + Math.ceil(count / SLOWEST_BYTES_PER_MS)
      const bytes = await line.readBytes(count + 1, timeoutMs)
      if (bytes[count] !== 0x0a) throw line.garbled(query, 'a block of the wrong length')
      return bytes.subarray(0, count)
    })
  }

  /** Empties the error queue, and gives what was in it. */
  async errors(): Promise<string[]> {
    const errors: string[] = []
    while (errors.length < ERROR_QUEUE_LENGTH) {
      const entry = await this.query('SYST:ERR?', (reply) =>
        /^[+-]?\d+[,\s]\s*["A-Za-z]/.test(reply) ? reply : undefined
      )
      if (parseInt(entry, 10) === 0) break
      errors.push(entry)
    }
    return errors
  }

  /** Sends each setting, and stops at the first that the instrument refuses. */
  async set(...commands: string[]): Promise<void> {
    for (const command of commands) {
      await this.write(command)
      const [error] = await this.errors()
      if (error)
        throw new BenchError(
          'range',
          `${this.subject} refused "${command}" with ${quote(error.replaceAll('"', ''))}. Check that this model and channel can do what the bench asks.`
        )
    }
  }

  close(): Promise<void> {
    return this.dialog.line.close()
  }
}
