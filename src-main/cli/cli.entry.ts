#!/usr/bin/env node
import { stackOf } from '@shared/errors'
import { STOP_SIGNALS } from '../support/signals'
import { runCli } from './program'
import { EXIT } from './session'

// The first signal lets a run power the panel down in order; a second one ends the process at once.
const stop = new AbortController()
for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort())
// A closed terminal, or a reader such as `head` that leaves early, must not end a teardown.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

// Node's own exit codes would read as verdicts: 0 when a command is left waiting for nothing, and
// 1 after a stray error, which would also leave the panel powered.
process.exitCode = EXIT.incomplete
let crashed = false
process.on('uncaughtException', (error) => {
  process.stderr.write(`panelbench: ${stackOf(error)}\n`)
  process.exitCode = EXIT.incomplete
  crashed = true
  stop.abort()
})

void runCli(
  process.argv.slice(2),
  {
    get stdin() {
      return process.stdin
    },
    stdout: (data) => process.stdout.write(data),
    stderr: (text) => process.stderr.write(text)
  },
  stop.signal
).then((exitCode) => {
  if (!crashed) process.exitCode = exitCode
})
