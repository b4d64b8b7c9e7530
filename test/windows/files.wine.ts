import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { ROOT } from '../e2e/support/host'
import { NODE, newFolder, onHost, runProgram } from './wine'

const SOURCES = ['src-main', 'src-shared', 'test', 'resources', 'out', 'docs']
const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', 'vitest.config.mts']
const TESTS = ['test/main/runs/store', 'test/main/support/files', 'test/main/support/rename']
/** Wine has no symbolic links, and fifty starts of a run would take it many minutes. */
const LEFT_OUT = /a link |in 50 kills/

it("passes the store's and the files' own tests on Windows's Node", async () => {
  const folder = newFolder()
  const cwd = onHost(folder)
  for (const name of [...SOURCES, ...SETTINGS])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true })
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--no-bin-links',
    '--no-audit',
    '--prefer-offline'
  ]
  execFileSync('npm', ['ci', '--os=win32', '--cpu=x64', '--loglevel=error', ...flags], { cwd })

  const vitest = [NODE, 'node_modules\\vitest\\vitest.mjs', 'run', '--maxWorkers=1', '--no-isolate']
  const report = ['--reporter=default', '--reporter=json', '--outputFile=report.json']
  const only = ['-t', `^(?!.*(${LEFT_OUT.source}))`]
  const { code, printed } = await runProgram([...vitest, ...report, ...only, ...TESTS], { cwd })
  expect(code, printed).toBe(0)
  const { numPassedTests } = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'))
  expect(numPassedTests).toBeGreaterThan(60)
})
