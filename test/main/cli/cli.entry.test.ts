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
