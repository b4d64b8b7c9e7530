// Runs the built `evaluate` under a 1 GB heap on tables and workbooks at and past their limits.
// Time is the process's CPU time, and memory its peak resident size.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { rawWorkbook, workbookOfEmptyRows } from '../test/support/tables'
import { runCommand } from './command'
import { figure } from './measure'

const HEAD = 'pattern,layout,point,luminance\n'
const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('')
const spectrum = (value) => Array.from({ length: 401 }, (_, at) => value ?? 380 + at).join()

/** Each with whether it is read. */
const INPUTS = {
  'a table of 19 MB': [() => HEAD + 'white,13,1,200.0\n'.repeat(19e6 / 17), false],
  '19 MB of empty rows': [() => `${HEAD}white,,,200\n${',,,\n'.repeat(19e6 / 4)}`, true],
  '20,000 rows with 5,000 different readings': [
    () =>
      HEAD +
      lines(19_999, (at) => `code:${1 + (at >> 9)},160,${1 + ((at >> 2) % 128)},${100 + at / 1e3}`),
    true
  ],
  '20,000 repeats with 20 columns of text': [
    () =>
      `pattern,Lv\n${lines(19_999, (at) => `white,${200 + at / 1e4}${',some text'.repeat(20)}`)}`,
    true
  ],
  '1,200 spectra of 401 bands': [
    () => `pattern,Lv,${spectrum()}\n${lines(1200, () => `white,200.5,${spectrum(0.0123)}`)}`,
    true
  ],
  '500 blocks': [() => `${HEAD}white,,,200\n`.repeat(500), true],
  'a workbook with 300,000 empty rows of 6 cells': [() => workbookOfEmptyRows(6), true],
  'the same with 20 cells': [() => workbookOfEmptyRows(20), true],
  'a workbook of 700,000 readings': [
    () => rawWorkbook([HEAD.trim().split(','), ...Array(700_000).fill(['white', 13, 1, 200])]),
    false
  ]
}

const folder = mkdtempSync(join(tmpdir(), 'panelbench-'))
try {
  for (const [name, [make, isRead]] of Object.entries(INPUTS)) {
    const path = join(folder, 'table')
    writeFileSync(path, make())
    const args = ['evaluate', '--panel', 'B116XW03', path, '--data', folder]
    const { stderr, cpuS, memoryMb } = runCommand(args, folder)
    if (isRead ? stderr : !/limit/.test(stderr))
      throw new Error(`${name}: ${stderr || 'it was read'}`)
    figure(`${name}, ${isRead ? 'read' : 'refused'}`, cpuS, 's', { max: 6 })
    figure('  peak memory', memoryMb, 'MB', { max: 1000 })
  }
} finally {
  rmSync(folder, { recursive: true })
}
