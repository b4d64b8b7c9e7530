import { BenchError } from '@shared/errors'
import type { Wire } from './wire'

/** No text reply is this long, so a search need not look further back. */
const TEXT_WINDOW_BYTES = 65_536
const BACKLOG_LIMIT_BYTES = 256e6
const WRITE_TIMEOUT_MS = 5000

/** A device's bytes, short and safe to show in a message. */
export const quote = (text: string): string =>
  JSON.stringify(text.slice(0, 120)).replace(/[^ -~]/g, '?')

/** Reads whole replies from a wire, however they were split on the way, under real-time deadlines. */
export class Line {
  private chunks: Uint8Array[] = []
  private length = 0
  private gone = false
  private closing?: Promise<void>
  private wake?: () => void
  /** How a message starts, such as "The CA-410 on COM3". */
  readonly subject: string

  constructor(
    private readonly wire: Wire,
    device: string
  ) {
    this.subject = `The ${device} on ${wire.address}`
    wire.listen({ data: (bytes) => this.receive(bytes), closed: () => this.hangUp() })
  }

  /** A port whose handshake never comes would otherwise block a write for ever. */
  async send(text: string): Promise<void> {
    if (this.gone) throw this.disconnected()
    let timer: NodeJS.Timeout | undefined
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(this.timedOut(WRITE_TIMEOUT_MS)), WRITE_TIMEOUT_MS)
    })
    try {
      await Promise.race([this.wire.write(Buffer.from(text, 'latin1')), deadline])
    } catch (error) {
      throw error instanceof BenchError ? error : this.disconnected(error)
    } finally {
      clearTimeout(timer)
    }
  }

  /** Waits for text that matches, and drops everything up to the end of the match. */
  readMatch(pattern: RegExp, timeoutMs: number): Promise<RegExpExecArray> {
    return this.waitFor(timeoutMs, () => {
      const match = pattern.exec(this.pending().toString('latin1'))
      if (match) this.take(match.index + match[0].length)
      else if (this.length > TEXT_WINDOW_BYTES) this.take(this.length - TEXT_WINDOW_BYTES)
      return match ?? undefined
    })
  }

  /** The next line that is not empty, whichever way it ends. */
  async readLine(timeoutMs: number): Promise<string> {
    const [, text = ''] = await this.readMatch(/^[\r\n]*([^\r\n]+)[\r\n]/, timeoutMs)
    return text
  }

  readBytes(count: number, timeoutMs: number): Promise<Buffer> {
    return this.waitFor(timeoutMs, () => (this.length >= count ? this.take(count) : undefined))
  }

  /** What has come and has not been read, such as the last words of a program. */
  get unread(): string {
    return this.pending().toString('latin1', 0, TEXT_WINDOW_BYTES)
  }

  discard(): void {
    this.chunks = []
    this.length = 0
  }

  garbled(command: string, reply: string): BenchError {
    return new BenchError(
      'protocol',
      `${this.subject} answered ${command} with ${quote(reply)}, which makes no sense. Check the cable, and that no other program is using the instrument.`
    )
  }

  close(): Promise<void> {
    this.hangUp()
    // Closing a port that was unplugged fails, and there is nothing left to release.
    return (this.closing ??= this.wire.close().catch(() => undefined))
  }

  private receive(bytes: Uint8Array): void {
    if (this.length > BACKLOG_LIMIT_BYTES) this.discard()
    this.chunks.push(bytes)
    this.length += bytes.length
    this.wake?.()
  }

  private hangUp(): void {
    this.gone = true
    this.wake?.()
  }

  private pending(): Buffer {
    const joined = Buffer.concat(this.chunks)
    this.chunks = [joined]
    return joined
  }

  private take(count: number): Buffer {
    const joined = this.pending()
    this.chunks = [joined.subarray(count)]
    this.length -= count
    return joined.subarray(0, count)
  }

  private async waitFor<T>(timeoutMs: number, attempt: () => T | undefined): Promise<T> {
    let expired = false
    const timer = setTimeout(() => {
      expired = true
      this.wake?.()
    }, timeoutMs)
    try {
      for (;;) {
        const result = attempt()
        if (result !== undefined) return result
        if (this.gone) throw this.disconnected()
        if (expired) throw this.timedOut(timeoutMs)
        await (this.wire.pull?.(timeoutMs) ?? new Promise<void>((resolve) => (this.wake = resolve)))
      }
    } finally {
      clearTimeout(timer)
    }
  }

  private timedOut(timeoutMs: number): BenchError {
    const heard = this.unread.trim()
    return new BenchError(
      'timeout',
      heard
        ? `${this.subject} sent ${quote(heard)} and no complete answer within ${timeoutMs / 1000} s. Check the cable, the line settings, and that the bench names the right instrument.`
        : `${this.subject} did not answer within ${timeoutMs / 1000} s. Check that it is switched on, and check its cable and the port or address.`
    )
  }

  private disconnected(cause?: unknown): BenchError {
    return new BenchError(
      'disconnected',
      `${this.subject} was disconnected. Check its cable and power.`,
      { cause }
    )
  }
}
