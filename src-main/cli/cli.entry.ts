#!/usr/bin/env node
import { runCli } from './program'

// The first signal lets a run power the panel down in order; a second one ends the process at once.
const stop = new AbortController()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => stop.abort())
// A closed terminal, or a reader such as `head` that leaves early, must not end a teardown.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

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
