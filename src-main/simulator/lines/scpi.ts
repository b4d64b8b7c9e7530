import { LineEmulator, latin1 } from './emulator'

type ScpiReply = string | number | Uint8Array | undefined
/** A pattern for the whole message in upper case, without its first colon; and what it does. */
export type ScpiCommand = [RegExp, (...groups: string[]) => ScpiReply | void]

export class ScpiRefusal extends Error {
  constructor(
    readonly code: number,
    message: string
  ) {
    super(message)
  }
}

export function inRange(text: string | undefined, least: number, most: number): number {
  const value = Number(text)
  if (!(value >= least && value <= most)) throw new ScpiRefusal(-222, 'Data out of range')
  return value
}

export const toBlock = (bytes: Uint8Array, digits = 9): Buffer =>
  Buffer.concat([latin1(`#${digits}${String(bytes.length).padStart(digits, '0')}`), bytes])

/** What SCPI instruments share. An unknown message gets no reply, only an entry in the error queue. */
export abstract class ScpiEmulator extends LineEmulator {
  private errors: ScpiRefusal[] = []
  protected abstract readonly identity: string
  protected abstract readonly commands: ScpiCommand[]

  private readonly common: ScpiCommand[] = [
    [/^\*IDN\?$/, () => this.identity],
    [/^\*OPC\?$/, () => '1'],
    [/^\*CLS$/, () => void (this.errors = [])],
    [/^SYST:ERR\?$/, () => this.formatError(this.errors.shift() ?? new ScpiRefusal(0, 'No error'))]
  ]

  constructor() {
    super('\n')
  }

  protected formatError({ code, message }: ScpiRefusal): string {
    return `${code},"${message}"`
  }

  protected answer(message: string): Promise<string | Uint8Array | undefined> {
    const reply = this.run(message.trim().toUpperCase().replace(/^:/, ''))
    if (reply instanceof Uint8Array) return Promise.resolve(Buffer.concat([reply, latin1('\n')]))
    const text = typeof reply === 'number' ? reply.toExponential(6) : reply
    return Promise.resolve(text === undefined ? undefined : `${text}\n`)
  }

  private run(message: string): ScpiReply {
    try {
      for (const [pattern, action] of [...this.common, ...this.commands]) {
        const match = pattern.exec(message)
        if (!match) continue
        const reply = action(...match.slice(1))
        return message.includes('?') ? (reply ?? undefined) : undefined
      }
      throw new ScpiRefusal(-113, 'Undefined header')
    } catch (error) {
      if (!(error instanceof ScpiRefusal)) throw error
      this.errors.push(error)
      return undefined
    }
  }
}
