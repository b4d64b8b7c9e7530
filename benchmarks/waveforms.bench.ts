// Writes scope exports of 6 and 24 million rows (time and volts, one edge in the middle) to a
// temporary folder, and runs the built `waveform` and `response` commands on each in a process of
// its own. Memory is that process's peak resident size; time is its CPU time.
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runCommand } from './command'
import { figure } from './measure'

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
  const { stdout, stderr, status, ...used } = runCommand([command, path, '--json'], folder)
  if (status !== 0) throw new Error(stderr)
  return { ...JSON.parse(stdout), ...used }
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
