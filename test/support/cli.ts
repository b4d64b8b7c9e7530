import { Readable } from 'node:stream'
import { runCli } from '@main/cli/program'
import { tempDir } from './temp'

/** Runs a command in this process, on a fresh data folder unless the arguments name one. */
export async function cli(...args) {
  const chunks = []
  let stderr = ''
  const code = await runCli(args.includes('--data') ? args : [...args, '--data', tempDir()], {
    stdin: Readable.from([]),
    stdout: (data) => chunks.push(Buffer.from(data)),
    stderr: (text) => (stderr += text)
  })
  const bytes = Buffer.concat(chunks)
  const stdout = bytes.toString()
  return { code, bytes, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : null }
}
