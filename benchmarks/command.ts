import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

const CLI = join(import.meta.dirname, '../out/main/cli.js')

/** Runs the built command in a process of its own, under a 1 GB heap, and gives what that used. */
export function runCommand(args, folder) {
  const hook = join(folder, 'usage.cjs')
  writeFileSync(
    hook,
    "process.on('exit', () => require('node:fs').writeSync(3, JSON.stringify(process.resourceUsage())))"
  )
  const { stdout, stderr, status, output } = spawnSync(
    process.execPath,
    ['--max-old-space-size=1024', '-r', hook, CLI, ...args],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      maxBuffer: 1e9,
      timeout: 300_000
    }
  )
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3] || '{}')
  const cpuS = (userCPUTime + systemCPUTime) / 1e6
  return { stdout, stderr, status, memoryMb: maxRSS / 1000, cpuS }
}
