// Imports the real datasheets whose values are in pictures, and scores those values. The time is the
// CPU time of all threads: the recogniser keeps two cores busy, so two minutes on two are 240 s.
import { existsSync, readFileSync } from 'node:fs'
import { importInWorker } from '@main/datasheets/in-worker'
import { scoreImport } from '../test/main/datasheets/score'
import { figure } from './measure'

const FOLDER = '../shared/data/datasheets'
const SHEETS = [
  {
    folder: `${FOLDER}/modules`,
    file: 'tdi-TPM0551002P.pdf',
    scan: 'A scan of 31 pages at 66 dpi'
  },
  { folder: `${FOLDER}/modules`, file: 'jingling-043056B0-40-N.pdf' },
  { folder: FOLDER, file: 'lg-LP133WF1-SPA1.pdf', scan: 'A scan of 35 pages' }
]

async function main() {
  if (!existsSync(FOLDER)) return console.log(`  Skipped: ${FOLDER} is missing.`)
  for (const { folder, file, scan } of SHEETS) {
    const expected = JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'))[file]
    const before = process.cpuUsage()
    const { spec } = await importInWorker(readFileSync(`${folder}/${file}`), file)
    const { user, system } = process.cpuUsage(before)
    if (scan) figure(`${scan}, CPU time`, (user + system) / 1e6, 's', { max: 240 })
    const isText = (id) => !scan && !expected.inPictures.includes(id)
    const { right, values, silent } = scoreImport(spec, expected, isText)
    figure(`${file}: values in pictures right`, (right / values) * 100, '%', { min: 85 })
    figure(`${file}: wrong outside the review`, silent.length, '', { max: 0 })
  }
}

void main()
