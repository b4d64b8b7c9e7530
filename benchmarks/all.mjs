// Runs each `*.bench.ts` in a process of its own, so that memory figures do not mix.
// `npm run bench -- outputs` runs only those whose name contains the word.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

const wanted = process.argv[2] ?? ''
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}`)
for (const file of readdirSync(import.meta.dirname).sort()) {
  if (!file.endsWith('.bench.ts') || !file.includes(wanted)) continue
  console.log(`\n${file.replace('.bench.ts', '')}`)
  const args = ['--expose-gc', '--import', 'tsx', join(import.meta.dirname, file)]
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1
}
