// Writes the most awkward file of each kind that fits its stated limit, and runs the built command
// on it under a 1 GB heap. Each must be read or refused as bad input. Time is CPU time, with start-up.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { PNG } from 'pngjs'
import { fingerprint } from '../src-main/runs/store/packing'
import { runCommand } from './command'
import { figure } from './measure'

const folder = mkdtempSync(join(tmpdir(), 'panelbench-'))
const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n')
const HEADER = '00 ff ff ff ff ff ff 00 '
const TABLE = `t (s),A\n${lines(2000, (n) => `${n},1.5`)}\n`
const SPEC = 'formatVersion: 1\nmodel: A\n'

function runFile(records) {
  const sha256 = fingerprint(records)
  return gzipSync(JSON.stringify({ format: 'panelbench-run', formatVersion: 1, sha256, records }))
}

function session(megabytes) {
  const chunk = new Uint8Array(4e6).fill(1, 2e6)
  const chunks = Array.from({ length: megabytes / 4 }, (_, n) => [`logic-1-${n + 1}`, chunk])
  const metadata = Buffer.from('[device 1]\nsamplerate=24 MHz\nprobe1=vdd\nunitsize=1\n')
  return zipSync(
    { version: Buffer.from('2'), metadata, ...Object.fromEntries(chunks) },
    { level: 1 }
  )
}

const CASES = [
  ['spec show', 'YAML, 50,000 keys', () => SPEC + lines(50_000, (n) => `k${n}: 1`)],
  ['spec show', 'YAML, 24,000 keys', () => SPEC + lines(24_000, (n) => `k${n}: 1`)],
  ['spec show', 'YAML, 2 MB of brackets', () => '['.repeat(1.99e6)],
  ['spec show', 'YAML, stray brackets', () => ']'.repeat(199_000)],
  ['spec show', 'YAML, 2 MB of dashes', () => '-'.repeat(1.99e6)],
  ['spec show', 'YAML, 2 MB of line ends', () => '\r'.repeat(1.99e6)],
  ['spec show', 'JSON, wrong items', () => `{"model":"A","notes":[${'{},'.repeat(60_000)}{}]}`],
  [
    'bench add',
    'bench, wrong rails',
    () => `formatVersion: 1\nsupply:\n rails:\n${lines(20_000, (n) => `  r${n}: a`)}`
  ],
  ['edid', 'EDID, 4 MB of headers', () => `${HEADER}\n`.repeat(159_000)],
  ['edid', 'EDID, one line', () => HEADER + 'ff '.repeat(1.3e6)],
  ['edid', 'EDID, blanks', () => `${HEADER}\n${' '.repeat(3.9e6)}x`],
  [
    'edid',
    'EDID, repeats',
    () =>
      `0 ${HEADER}\n8 ${HEADER}\n${'*\n0 00 01 00 00 00 00 00 00\n*\n7ff8 00 01 00 00 00 00 00 00\n'.repeat(4000)}`
  ],
  ['edid', 'EDID, 4 MB binary', () => Buffer.alloc(3.9e6, '00ffffffffffff00', 'hex')],
  ['waveform', 'capture, wide', () => lines(3, () => '1.5,'.repeat(1e6))],
  ['waveform', 'capture, long cells', () => lines(1000, () => `${'1'.repeat(9000)}x,1`)],
  ['waveform', 'capture, empty rows', () => TABLE + '\n'.repeat(60e6)],
  ['waveform', 'capture, rows of text', () => TABLE + '"no,",data\n'.repeat(2e6)],
  ['waveform', 'capture, long rows of text', () => TABLE + `${'",'.repeat(2e5)}\n`.repeat(100)],
  ['waveform', 'capture, dates', () => lines(1.1e6, (n) => `${new Date(n).toISOString()},1.5`)],
  ['waveform', 'OSRTT, 20 MB', () => `0,255,1000,60,${'7,'.repeat(60)}\n`.repeat(145_000)],
  [
    'waveform',
    'VCD, 50 MB',
    () => `$timescale 1 us $end $var wire 1 ! a $end\n${lines(4e6, (n) => `#${n} ${n % 2}!`)}`
  ],
  ['waveform', 'sigrok session, 250 MB', () => session(248)],
  [
    'runs import',
    'run file, empty lists',
    () => gzipSync(`[${'[],'.repeat(49e6)}0]`, { level: 1 })
  ],
  [
    'runs import',
    'run file, wrong values',
    () => runFile([{ run: { readings: Array(5.9e6).fill(1) } }])
  ],
  [
    'pattern --panel B160HW02 -o OUT',
    'PNG, 16 bits',
    () =>
      PNG.sync.write(
        { width: 1920, height: 1080, data: Buffer.alloc(16_588_800, 'abc') },
        { bitDepth: 16 }
      )
  ]
]

try {
  for (const [command, title, make] of CASES) {
    const path = join(folder, title.startsWith('PNG') ? 'input.png' : 'input.yaml')
    writeFileSync(path, make())
    const words = command.split(' ').map((word) => word.replace('OUT', join(folder, 'out.ppm')))
    const { status, cpuS } = runCommand([...words, path, '--data', folder], folder)
    figure(title, status === 0 || status === 2 ? cpuS : Infinity, 's', { max: 5 })
  }
} finally {
  rmSync(folder, { recursive: true })
}
