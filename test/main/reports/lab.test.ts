import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { hasProgram } from '../../support/needs'
import { pdfPages, storeWith } from '../../support/records'
import { reportBytes } from '../../support/reports'
import { tempDir } from '../../support/temp'

describe.skipIf(!hasProgram('pdftotext'))('a report', () => {
  it("carries the lab's letterhead and the job's details, and refuses a damaged logo", async () => {
    const store = storeWith({})
    const logo = join(tempDir(), 'logo.png')
    const png = PNG.sync.write(new PNG({ width: 40, height: 20 }))
    const run = (...args) => cli(...args, '--data', store.dataDir)
    writeFileSync(logo, png.subarray(0, 45))
    expect(await run('settings', '--logo', logo)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/logo cannot be read/)
    })
    writeFileSync(logo, png)
    await run('settings', '--lab-name', 'Display Lab', '--logo', logo, '--paper', 'Letter')
    await run('runs', 'details', 'latest', '--customer', 'Line 2')
    await run('runs', 'details', 'latest', '--received-on', '2026-03-01')
    const bytes = await reportBytes(store, 'pdf')
    expect(pdfPages(bytes)[0]).toMatch(/Display Lab[^]*Line 2[^]*2026-03-01/)
    expect(execFileSync('pdfimages', ['-list', '-'], { input: bytes }).toString()).toMatch(
      /image +40 +20/
    )
    expect(execFileSync('pdfinfo', ['-'], { input: bytes }).toString()).toContain('612 x 792')
  })
})

it('refuses a JPEG logo that is cut short', async () => {
  const logo = join(tempDir(), 'logo.jpg')
  writeFileSync(logo, Buffer.from('ffd8ffe000104a46494600', 'hex'))
  expect(await cli('settings', '--logo', logo)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/logo cannot be read/)
  })
})

it('changes only the settings that are named', async () => {
  const [dataDir, logo] = [tempDir(), join(tempDir(), 'logo.png')]
  writeFileSync(logo, PNG.sync.write(new PNG({ width: 4, height: 2 })))
  const set = async (...args) => (await cli('settings', ...args, '--json', '--data', dataDir)).json
  await set('--lab-name', 'Lab', '--logo', logo, '--station', 'bench-2')
  expect((await set('--paper', 'Letter')).lab).toMatchObject({ name: 'Lab', logo: true })
  expect(await set('--no-logo')).toEqual({
    lab: { name: 'Lab', address: '', paper: 'Letter', logo: false },
    station: 'bench-2'
  })
})

it.each([
  ['{"formatVersion": 2, "name": 7}', /newer Panelbench/],
  ['{"formatVersion": 1, "na', /is damaged/]
])('leaves the file %s as it is', async (text, message) => {
  const path = join(tempDir(), 'lab.json')
  writeFileSync(path, text)
  const { code, stderr } = await cli('settings', '--lab-name', 'Lab', '--data', join(path, '..'))
  expect([code, stderr, readFileSync(path, 'utf8')]).toEqual([
    2,
    expect.stringMatching(message),
    text
  ])
})
