import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { entryPath } from '@main/support/paths'
import { tempDir } from '../../support/temp'

/** Runs the built command on a healthy panel, with a fault planted in its process. */
function runWith(fault) {
  const data = tempDir()
  const planted = join(data, 'fault.cjs')
  writeFileSync(planted, fault)
  const run = 'run --panel B116XW03 --serial A1 --bench sim --progress --data'.split(' ')
  return spawnSync(process.execPath, ['-r', planted, entryPath('cli'), ...run, data], {
    encoding: 'utf8'
  })
}

test('a stray error in mid-run is not the exit code of a failed panel', () => {
  const { status, stderr } = runWith(`
    const write = process.stderr.write
    process.stderr.write = () => {
      process.stderr.write = write
      Promise.reject(new Error('stray'))
    }`)
  expect([status, stderr]).toEqual([3, expect.stringContaining('Error: stray')])
})

test('a command that is left waiting is not the exit code of a pass', () => {
  const { status } = runWith("require('node:fs/promises').readFile = () => new Promise(() => {})")
  expect(status).toBe(3)
})

/** Signals the command from within work that never gives the event loop a turn. */
const signalledIn = (module, method, when, signal) => `
  const owner = ${module}, original = owner.${method}
  owner.${method} = function (...args) {
    if (!String(args[0]).includes('${when}')) return original.apply(this, args)
    process.kill(process.pid, '${signal}')
    for (const end = Date.now() + 3000; Date.now() < end; );
    process.exit(0)
  }`

test.each([
  ['SIGINT', 'createReadStream', "require('node:fs')", 'evaluate --panel B116XW03'],
  ['SIGTERM', 'createReadStream', "require('node:fs')", 'waveform'],
  ['SIGTERM', 'readFile', "require('node:fs/promises')", 'run --serial A --bench sim --panel']
])('%s stops a command in the middle of %s', (signal, method, module, command) => {
  const data = tempDir()
  const [planted, input] = [join(data, 'fault.cjs'), join(data, 'slow.yaml')]
  writeFileSync(planted, signalledIn(module, method, 'slow.yaml', signal))
  writeFileSync(input, '1,2')
  const args = ['-r', planted, entryPath('cli'), ...command.split(' '), input, '--data', data]
  expect(spawnSync(process.execPath, args).signal).toBe(signal)
})

test('a signal in mid-run lets the run end in order', () => {
  const { status, stderr } = runWith(`
    const write = process.stderr.write
    process.stderr.write = () => {
      process.stderr.write = write
      process.kill(process.pid, 'SIGTERM')
    }`)
  expect([status, stderr]).toEqual([3, expect.stringContaining('panelbench resume')])
})
