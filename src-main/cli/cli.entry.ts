#!/usr/bin/env node
import { once } from 'es-toolkit'
import { stackOf } from '@shared/errors'
import { STOP_SIGNALS } from '../support/signals'
import { runCli } from './program'
import { EXIT } from './session'
import { hearSessionEnd } from './session-end'

// A handler runs only between pieces of work, so it could not stop a long read. Hence a signal ends
// the process at once, until a command has something to put in order, such as a powered panel.
// From then on, the first signal asks it to stop, and a second one ends the process.
const stop = new AbortController()
const catchSignals = once(() => {
  for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort())
  hearSessionEnd()
})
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
  stop.signal,
  catchSignals
).then((exitCode) => {
  if (!crashed) process.exitCode = exitCode
})
