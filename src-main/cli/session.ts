import type { Command } from 'commander'
import type { RunVerdict } from '@shared/runs/result'
import type { Workbench } from '../workbench/workbench'

export const EXIT = { done: 0, failed: 1, usage: 2, incomplete: 3 } as const

export const exitCodeOf = (verdict: RunVerdict): number =>
  ({ pass: EXIT.done, fail: EXIT.failed, incomplete: EXIT.incomplete })[verdict]

export interface Streams {
  stdin: NodeJS.ReadableStream & { isTTY?: boolean }
  stdout(data: string | Uint8Array): void
  stderr(text: string): void
}

/** What a command works with. */
export interface Session extends Streams {
  readonly json: boolean
  readonly workbench: Workbench
  /** Aborted by Ctrl+C or a request to terminate. Asking for it calls `catchSignals`. */
  readonly signal: AbortSignal
  /** From here on a signal no longer ends the process by itself. Using a bench calls it too. */
  catchSignals(): void
  /** Prints the document under `--json` and the text otherwise. Call it once. */
  print(document: unknown, text: string): void
  exitCode: number
}

export type AddCommands = (program: Command, session: Session) => void

/** Lines for the end of a command's `--help`. */
export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  panelbench ${line}`).join('\n')}`
