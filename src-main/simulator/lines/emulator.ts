export type Send = (bytes: Uint8Array) => void

/** An instrument as its cable sees it. It is given one write at a time, and may take time over it. */
export interface Emulator {
  receive(bytes: Uint8Array, send: Send): Promise<void>
  /** For one that speaks first, as a program does. */
  greet?(send: Send): void
}

export const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1')

/** An instrument whose commands are lines of text, however they are split on the way. */
export abstract class LineEmulator implements Emulator {
  protected pending = ''

  constructor(private readonly terminator: string) {}

  async receive(bytes: Uint8Array, send: Send): Promise<void> {
    const lines = (this.pending + Buffer.from(bytes).toString('latin1')).split(this.terminator)
    this.pending = lines.pop() ?? ''
    for (const line of lines) {
      const reply = await this.answer(line)
      if (reply !== undefined) send(typeof reply === 'string' ? latin1(reply) : reply)
    }
  }

  /** The whole reply with its own line ends, or undefined for none. */
  protected abstract answer(command: string): Promise<string | Uint8Array | undefined>
}
