// `npm run package:windows`: a zip and an installer of the command line and the browser host.
import { readFileSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { zipSync } from 'fflate'
import { PROGRAM_FOLDER, stageCommandLine } from './command-line.mjs'
import { filesIn, manifest, readOptions, run, withScratch } from './tools.mjs'

const { output } = readOptions()
const stem = join(output, `panelbench-${manifest.version}-cli-win-x64`)

await withScratch(async (folder) => {
  await stageCommandLine(folder, 'win32', 'x64')
  writeFileSync(join(folder, 'Open Panelbench.cmd'), '@"%~dp0panelbench.cmd" ui\r\n')

  const entries = filesIn(folder).map((file) => [
    `Panelbench/${file.replaceAll(sep, '/')}`,
    readFileSync(join(folder, file))
  ])
  writeFileSync(`${stem}.zip`, zipSync(Object.fromEntries(entries), { level: 3 }))
  console.log(`${stem}.zip`)

  const values = {
    SOURCE: folder,
    FILES: PROGRAM_FOLDER,
    VERSION: manifest.version,
    OUTPUT: `${stem}-setup.exe`
  }
  const defines = Object.entries(values).map(([name, value]) => `-D${name}=${value}`)
  run('makensis', ['-V2', '-WX', ...defines, join(import.meta.dirname, 'installer.nsi')], {
    fix: 'The installer needs NSIS with its 64-bit target: on Debian, apt install nsis.'
  })
  console.log(values.OUTPUT)
})
