import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formatSpec } from '@main/specs/format'
import { cli } from '../../../support/cli'
import { importedSpec } from '../../../support/imported-spec'
import { tempDir } from '../../../support/temp'

function specFile() {
  const path = join(tempDir(), 'new.yaml')
  writeFileSync(path, formatSpec(importedSpec()))
  return path
}
const openIds = ({ json }) => json.review.map(({ id }) => id)

test('items are ticked one by one, a candidate sets its value, and the last tick confirms', async () => {
  const data = ['--data', tempDir()]
  await cli('spec', 'add', specFile(), ...data)
  const review = (...args) => cli('spec', 'review', 'NEW116', ...args, ...data)
  expect((await review()).stdout).toMatch(/! supply.vdd.voltage[^]*2: 2.5 V[^]*No real supply/)

  await review('--tick', 'supply.vdd.voltage=2')
  expect(openIds(await review('--json'))).toEqual(['pins.vdd', 'contrast'])
  const { json } = await cli('spec', 'show', 'NEW116', '--json', ...data)
  expect(json.limits['supply.vdd.voltage']).toMatchObject({ min: 2.3, typ: 2.5, max: 2.7 })
  expect(json.confirmed).toBe(false)
  expect((await review('--tick', 'pins.vdd', 'contrast', '--json')).json.confirmed).toBe(true)
})

test.each([
  [['--tick', 'vdd'], /No item "vdd" is open/],
  [['--tick', 'supply.vdd.voltage=3'], /has no candidate 3/],
  [['--tick', 'contrast'], /Add -o FILE/]
])('%j is refused, and the file stays as it was', async (args, message) => {
  const path = specFile()
  const before = readFileSync(path, 'utf8')
  const refusal = await cli('spec', 'review', path, ...args)
  expect(refusal).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
  expect(readFileSync(path, 'utf8')).toBe(before)
})

test('the virtual bench needs no ticks, and the report counts the rows', async () => {
  const data = ['--data', tempDir()]
  const panel = ['--panel', specFile(), '--serial', 'A1', '--bench', 'sim']
  expect((await cli('run', ...panel, ...data)).code).toBe(0)
  const report = join(tempDir(), 'report.html')
  await cli('report', 'latest', '-o', report, ...data)
  expect(readFileSync(report, 'utf8')).toMatch(/found 40 rows .*: 37 in the spec, 3 left out/)
})
