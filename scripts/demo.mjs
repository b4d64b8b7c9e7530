// `npm run demo`: one panel on the virtual bench, unattended, through to its PDF.
// After `--` it takes the options of `panelbench run`, as in `--fault dim`.
import { execFileSync, spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const folder = join(root, 'demo-output')
const dataDir = join(folder, 'data')
const pdfPath = join(folder, 'report.pdf')
/** The exit code for bad usage, after which there is no run to report on. */
const BAD_USAGE = 2

// The demonstration has a data folder of its own, and stays out of the station's records.
const command = (...args) => [join(root, 'out', 'main', 'cli.js'), ...args, '--data', dataDir]
const quietly = (...args) => execFileSync(process.execPath, command(...args), { encoding: 'utf8' })

rmSync(dataDir, { recursive: true, force: true })
const [{ model }] = JSON.parse(quietly('panels', '--json'))
const run = [
  'run',
  '--panel',
  model,
  '--serial',
  'DEMO-001',
  '--bench',
  'sim',
  ...process.argv.slice(2)
]
process.exitCode = spawnSync(process.execPath, command(...run), { stdio: 'inherit' }).status ?? 1
if (process.exitCode !== BAD_USAGE) {
  quietly('report', 'latest', '-o', pdfPath)
  console.log(`\nPDF report: ${pdfPath}`)
}
