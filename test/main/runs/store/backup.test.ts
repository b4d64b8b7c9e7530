import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { restoreFiles } from '@main/runs/store/backup-files'
import { storePath } from '@main/runs/store/store'
import { cli } from '../../../support/cli'
import { openStore, storeWith } from '../../../support/records'
import { sampleReading, sampleScore } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'

const backUp = async ({ dataDir }) =>
  (await cli('backup', '-o', tempDir(), '--json', '--data', dataDir)).json.path
const restore = (path, dataDir) => cli('restore', path, '--json', '--data', dataDir)

it('brings back runs, golden units and files, and removes nothing that came since', async () => {
  const source = storeWith({ id: 'a' }, { id: 'b', state: 'open' })
  await cli('runs', 'golden', 'a', '--data', source.dataDir)
  const target = storeWith({ id: 'c' })
  for (const [{ dataDir }, name, text] of [
    [source, 'one.yaml', 'old'],
    [source, '二.yaml', 'two'],
    [target, 'one.yaml', 'new']
  ]) {
    mkdirSync(join(dataDir, 'specs'), { recursive: true })
    writeFileSync(join(dataDir, 'specs', name), text)
  }
  const path = await backUp(source)
  expect((await restore(path, target.dataDir)).json).toEqual({
    added: 2,
    updated: 0,
    unchanged: 0,
    conflicts: [],
    lost: [],
    files: ['specs/二.yaml']
  })
  expect(['a', 'b'].map((id) => target.getRecord(id))).toEqual(
    ['a', 'b'].map((id) => source.getRecord(id))
  )
  expect(readFileSync(join(target.dataDir, 'specs', 'one.yaml'), 'utf8')).toBe('new')
  expect(
    (await cli('runs', 'compare', 'c', '--json', '--data', target.dataDir)).json.reference.id
  ).toBe('a')
  expect((await restore(path, target.dataDir)).json).toMatchObject({ added: 0, unchanged: 2 })
})

it('ends up with the finished run, whichever of two backups is restored first', async () => {
  const source = storeWith({ id: 'a', state: 'open' })
  const early = await backUp(source)
  source.addReading('a', sampleReading(201))
  source.finishRun('a', {
    state: 'finished',
    finishedAt: '2026-03-09T12:00:00Z',
    score: sampleScore()
  })
  const late = await backUp(source)
  for (const order of [
    [early, late],
    [late, early]
  ]) {
    const target = openStore()
    for (const path of order)
      expect((await restore(path, target.dataDir)).json.conflicts).toEqual([])
    expect(target.getRun('a')).toEqual(source.getRun('a'))
  }
})

it('follows a link to a folder of specs', async () => {
  const [source, specs] = [storeWith({}), tempDir()]
  writeFileSync(join(specs, 'one.yaml'), 'text')
  symlinkSync(specs, join(source.dataDir, 'specs'), 'junction')
  expect((await restore(await backUp(source), tempDir())).json.files).toEqual(['specs/one.yaml'])
})

it('is never written over the store', async () => {
  const store = storeWith({})
  expect((await cli('backup', '-o', storePath(store.dataDir), '--data', store.dataDir)).code).toBe(
    2
  )
})

it('restores no file outside its own folders', async () => {
  const dataDir = join(tempDir(), 'data')
  const names = ['specs/../../out.txt', 'specs/..\\..\\out.txt', 'private/shared-database.txt']
  expect(
    await restoreFiles(
      dataDir,
      names.map((name) => ({ name, body: Buffer.from('x') }))
    )
  ).toEqual([])
  expect(existsSync(dataDir)).toBe(false)
})
