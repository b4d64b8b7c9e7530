#!/usr/bin/env node
import { runCli } from './program'

// The first signal lets a run power the panel down in order; a second one ends the process at once.
const stop = new AbortController()
process.once('SIGINT', () => stop.abort())
process.once('SIGTERM', () => stop.abort())
// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on('error', () => undefined)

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
).then((exitCode) => (process.exitCode = exitCode))
