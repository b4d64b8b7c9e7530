// Writes scope exports of 6 and 24 million rows (time and volts, one edge in the middle) to a
// temporary folder, and runs the built `waveform` and `response` commands on each in a process of
// its own. Memory is that process's peak resident size; time is its CPU time.
import { spawnSync } from 'node:child_process'
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { figure } from './measure'

const CLI = join(import.meta.dirname, '../out/main/cli.js')
const BATCH = 100_000
const folder = mkdtempSync(join(tmpdir(), 'panelbench-'))

function writeCapture(rows) {
  const path = join(folder, 'capture.csv')
  const file = openSync(path, 'w')
  writeSync(file, 'Time (ns),CH1 (mV)\n')
  for (let start = 0; start < rows; start += BATCH) {
    const lines = Array.from({ length: BATCH }, (_, offset) => {
      const row = start + offset
      const light = 1 - Math.exp(-Math.max(0, row - rows / 2) / 100_000)
      return `${row * 40},${Math.round(1000 * light + 20 * Math.random())}.5\n`
    })
    writeSync(file, lines.join(''))
  }
  closeSync(file)
  return path
}

function measure(command, path) {
  const hook = join(folder, 'usage.cjs')
  writeFileSync(
    hook,
    "process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))"
  )
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['-r', hook, CLI, command, path, '--json'],
    { encoding: 'utf8' }
  )
  if (status !== 0) throw new Error(stderr)
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr)
  return {
    ...JSON.parse(stdout),
    memoryMb: maxRSS / 1000,
    cpuS: (userCPUTime + systemCPUTime) / 1e6
  }
}

try {
  const small = measure('waveform', writeCapture(6e6))
  const path = writeCapture(24e6)
  const [large, response] = [measure('waveform', path), measure('response', path)]
  figure('samples read', large.samples, '', { min: 24e6 })
  figure('waveform, 24 million samples: peak memory', large.memoryMb, 'MB', { max: 400 })
  figure('waveform, 24 million samples: CPU time', large.cpuS, 's')
  figure('time per sample, 24 million over 6 million', large.cpuS / small.cpuS / 4, '', {
    max: 1.3
  })
  figure('response, 24 million samples: peak memory', response.memoryMb, 'MB', { max: 400 })
  figure('response, 24 million samples: CPU time', response.cpuS, 's')
  // The time constant is 4 ms, so the edge takes 8.79 ms.
  figure('response, error in its time', Math.abs(response.transitions[0].timeMs - 8.789), 'ms', {
    max: 0.1
  })
} finally {
  rmSync(folder, { recursive: true })
}
