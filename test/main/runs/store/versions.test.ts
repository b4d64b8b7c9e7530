import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished } from 'vitest'
import { listBackups } from '@main/runs/store/backup-folder'
import { migrate } from '@main/runs/store/migrate'
import { fingerprint } from '@main/runs/store/packing'
import { decodeRunFile } from '@main/runs/store/run-file'
import { MIGRATIONS } from '@main/runs/store/schema'
import { SqliteFile } from '@main/runs/store/sqlite'
import { storePath } from '@main/runs/store/store'
import { cli } from '../../../support/cli'
import { openStore, storeWith } from '../../../support/records'
import { sampleHeader } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'

const sample = (name) => join(import.meta.dirname, 'samples', name)

function openFile(path) {
  const file = new SqliteFile(path, 0)
  onTestFinished(() => file.close())
  return file
}

describe('version 1', () => {
  const expectSample = async (dataDir) => {
    const { json } = await cli('runs', 'show', 'latest', '--json', '--data', dataDir)
    expect(json).toMatchObject({ serial: 'V1-001', verdict: 'fail', simulated: true, cautions: [] })
    expect(json.revisions.map(({ text }) => text)).toEqual(['Kept as a sample'])
  }

  it('of the store opens', async () => {
    const dataDir = tempDir()
    copyFileSync(sample('version-1.pbbackup'), storePath(dataDir))
    await expectSample(dataDir)
  })

  it('of a backup restores, with its letterhead', async () => {
    const dataDir = tempDir()
    await cli('restore', sample('version-1.pbbackup'), '--data', dataDir)
    await expectSample(dataDir)
    expect((await cli('settings', '--json', '--data', dataDir)).json.lab.name).toBe('Sample lab')
  })

  it('of a run file imports', async () => {
    const dataDir = tempDir()
    await cli('runs', 'import', sample('version-1.pbrun'), '--data', dataDir)
    await expectSample(dataDir)
  })

  it('of a run keeps the fingerprint that stations know it by', () => {
    const bytes = readFileSync(sample('version-1.pbrun'))
    expect(fingerprint(decodeRunFile(bytes, 'sample'))).toBe(JSON.parse(gunzipSync(bytes)).sha256)
  })
})

it.each([
  [['restore'], 'version-2.pbbackup'],
  [['runs', 'import'], 'version-2.pbrun']
])('%s opens %s, with its DSI panel', async (command, name) => {
  const store = openStore()
  await cli(...command, sample(name), '--data', store.dataDir)
  const [{ id, serial }] = (await cli('runs', '--json', '--data', store.dataDir)).json
  expect([serial, store.getRun(id).spec.link.type]).toEqual(['V2-001', 'dsi'])
})

describe('a migration', () => {
  const later = (script) => [...MIGRATIONS, script]
  const versionOf = (file) => file.value('PRAGMA file.user_version')

  it('writes a backup of the old version first', async () => {
    const { dataDir } = storeWith({ serial: 'A' })
    const file = openFile(storePath(dataDir))
    migrate(file, storePath(dataDir), later('CREATE TABLE file.extra (a)'))
    expect(versionOf(file)).toBe(MIGRATIONS.length + 1)
    const [backup] = listBackups(dataDir)
    expect((await cli('restore', backup.path, '--json')).json.added).toBe(1)
  })

  it('changes nothing if it fails', () => {
    const { dataDir } = storeWith({})
    const file = openFile(storePath(dataDir))
    expect(() => migrate(file, storePath(dataDir), later('DROP TABLE outbox; nonsense'))).toThrow(
      /syntax/
    )
    expect([versionOf(file), file.value('SELECT count(*) FROM outbox')]).toEqual([
      MIGRATIONS.length,
      1
    ])
  })

  it('does not begin if the backup cannot be written', () => {
    const { dataDir } = storeWith({})
    writeFileSync(join(dataDir, 'backups'), '')
    const file = openFile(storePath(dataDir))
    expect(() => migrate(file, storePath(dataDir), later('DROP TABLE outbox'))).toThrow(/EEXIST/)
    expect(versionOf(file)).toBe(MIGRATIONS.length)
  })
})

describe('a file that this version must not touch', () => {
  it.each([
    [
      'a newer store',
      'PRAGMA file.application_id = 0x506e6c42; PRAGMA file.user_version = 99',
      /newer Panelbench/
    ],
    ["another program's database", 'CREATE TABLE file.songs (title)', /another program/]
  ])('is refused and left as it is: %s', async (_, sql, message) => {
    const dataDir = tempDir()
    openFile(storePath(dataDir)).exec(sql)
    const bytes = readFileSync(storePath(dataDir))
    for (const command of [
      ['runs'],
      ['run', '--panel', 'B116XW03', '--serial', 'A', '--bench', 'sim'],
      ['restore', sample('version-1.pbbackup')]
    ]) {
      const { code, stderr } = await cli(...command, '--data', dataDir)
      expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
    }
    expect(readFileSync(storePath(dataDir)).equals(bytes)).toBe(true)
    expect(readdirSync(dataDir).filter((name) => name.includes('runs'))).toEqual(['runs.db'])
  })

  it('includes a store that a newer version migrates while it is open', () => {
    const store = openStore()
    openFile(storePath(store.dataDir)).exec('PRAGMA file.user_version = 99')
    expect(() => store.createRun(sampleHeader())).toThrow(/newer Panelbench/)
  })
})
