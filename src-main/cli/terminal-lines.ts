import { createInterface } from 'node:readline'
import type { Session } from './session'
import { printable } from './table'

/** Plain questions outside a run. An answer is undefined once the input has ended, or on Ctrl+C. */
export function openTerminal({ stdin, stderr, signal }: Session) {
  const reader = createInterface({ input: stdin, signal })
  const lines = reader[Symbol.asyncIterator]()
  return {
    async ask(question: string): Promise<string | undefined> {
      stderr(`${printable(question)}\n`)
      const line = await lines.next()
      return line.done ? undefined : line.value.trim()
    },
    close: () => reader.close()
  }
}
