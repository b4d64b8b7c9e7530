// Times `spec import` of real datasheets, from the file's bytes to the draft, in its worker thread.
// Each round starts a new worker, so loading pdf.js is included. The target is for 40 pages.
import { existsSync, readFileSync } from 'node:fs'
import { importInWorker } from '@main/datasheets/in-worker'
import { figure, medianMs } from './measure'

const FOLDER = '../shared/data/datasheets'
const SHEETS = { 'innolux-N156HGE-LG1.pdf': 34, 'lg-LP140UD1-SPD3.pdf': 45 }

async function main() {
  if (!existsSync(FOLDER)) return console.log(`  Skipped: ${FOLDER} is missing.`)
  for (const [file, pages] of Object.entries(SHEETS)) {
    const bytes = readFileSync(`${FOLDER}/${file}`)
    const timeMs = await medianMs(3, () => importInWorker(bytes, file))
    figure(`Import a datasheet of ${pages} pages`, timeMs / 1000, 's', { max: 5 })
  }
}

void main()
