import { readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { pack } from '@main/runs/store/packing'
import { storePath } from '@main/runs/store/store'
import { cli } from '../../../support/cli'
import { openStore, storeWith } from '../../../support/records'
import { openWorkbench } from '../../../support/runs'
import { sampleReading, sampleRecord } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'

const on = (dataDir, ...args) => cli(...args, '--json', '--data', dataDir)
const backUp = async (dataDir) => (await on(dataDir, 'backup', '-o', tempDir())).json.path
const idsIn = async (dataDir) => (await on(dataDir, 'runs')).json.map(({ id }) => id)
const run = (id, luminance) => ({ id, readings: [sampleReading(luminance)] })

/** Changes one bit of a stored reading, which SQLite itself cannot notice. */
function rot(path, luminance) {
  const bytes = readFileSync(path)
  const at = bytes.indexOf(pack(sampleReading(luminance)))
  expect(at).toBeGreaterThan(0)
  bytes[at + 40] ^= 1
  writeFileSync(path, bytes)
}

/** A backup of "old", and a closed store that has "new" and "newest" too. */
async function storeAndBackup() {
  const store = storeWith(run('old', 201))
  const backup = await backUp(store.dataDir)
  store.saveSetting('station', 'bench-7')
  for (const later of [run('new', 202), run('newest', 203)]) store.addRecord(sampleRecord(later))
  store.close()
  return { dataDir: store.dataDir, path: storePath(store.dataDir), backup }
}

describe('a damaged store', () => {
  it('is mended from a backup, and keeps its newer runs and its settings', async () => {
    const { dataDir, path, backup } = await storeAndBackup()
    rot(path, 201)
    expect((await on(dataDir, 'runs', 'show', 'old')).stderr).toMatch(/damaged.*restore/)
    expect(await on(dataDir, 'restore', backup)).toMatchObject({
      code: 0,
      json: { added: 1, salvaged: 2, lost: [] }
    })
    expect(await idsIn(dataDir)).toEqual(['newest', 'new', 'old'])
    const mended = openStore(dataDir)
    expect([mended.station, mended.getRun('old').readings]).toEqual([
      'bench-7',
      [sampleReading(201)]
    ])
  })

  it('is mended from the app, while a screen keeps looking at the outbox', async () => {
    const { dataDir, path, backup } = await storeAndBackup()
    rot(path, 201)
    const { records } = openWorkbench(dataDir)
    records.startBackground()
    const [restored] = await Promise.all([records.restoreFrom(backup), records.publishStatus()])
    expect(restored).toMatchObject({ salvaged: 2, lost: [] })
    expect((await records.get({ runId: 'old', revision: 0 })).readings).toHaveLength(1)
  })

  it('names a run that neither it nor the backup can give', async () => {
    const { dataDir, path, backup } = await storeAndBackup()
    rot(path, 202)
    expect(await on(dataDir, 'restore', backup)).toMatchObject({ code: 3, json: { lost: ['new'] } })
    expect(await idsIn(dataDir)).toEqual(['newest', 'old'])
  })

  it('is kept, even when nothing in it can be read', async () => {
    const { dataDir, path, backup } = await storeAndBackup()
    writeFileSync(path, 'x'.repeat(9000))
    expect(await on(dataDir, 'runs')).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/damaged.*restore/)
    })
    const { json } = await on(dataDir, 'restore', backup)
    expect(readFileSync(json.setAside, 'utf8')).toBe('x'.repeat(9000))
    expect(await idsIn(dataDir)).toEqual(['old'])
  })

  it('is not moved from under a program that has it open', async () => {
    const { dataDir, path, backup } = await storeAndBackup()
    rot(path, 201)
    openStore(dataDir)
    expect(await on(dataDir, 'restore', backup)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/in use/)
    })
    expect(readdirSync(dataDir).join()).not.toContain('damaged')
  })

  it('is noticed by the next backup, which still brings back all the other runs', async () => {
    const { dataDir, path } = await storeAndBackup()
    rot(path, 202)
    const { code, json } = await on(dataDir, 'backup', '-o', tempDir())
    expect([code, json.damaged]).toEqual([3, ['new']])
    expect(await on(tempDir(), 'restore', json.path)).toMatchObject({
      code: 3,
      json: { added: 2, lost: ['new'] }
    })
  })
})

it('refuses a backup that is cut short or none, and changes nothing', async () => {
  const good = readFileSync((await storeAndBackup()).backup)
  for (const bytes of [good.subarray(0, good.length / 2), 'hello, world', '']) {
    const [path, dataDir] = [join(tempDir(), 'b.pbbackup'), tempDir()]
    writeFileSync(path, bytes)
    expect(await on(dataDir, 'restore', path)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is not a Panelbench backup, or is damaged/)
    })
    expect(await idsIn(dataDir)).toEqual([])
    expect(readdirSync(dataDir).filter((name) => !name.startsWith('runs.db'))).toEqual([])
  }
})
