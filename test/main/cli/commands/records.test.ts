import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cli } from '../../../support/cli'
import { openStore, storeWith } from '../../../support/records'

it('names the endings that it can write', async () => {
  expect(await cli('report', 'latest', '-o', 'report.docx')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/\.pdf, \.html/)
  })
})

it('makes the folder that a name ending in a slash asks for', async () => {
  const { dataDir } = storeWith({})
  const folder = join(dataDir, 'reports')
  for (const command of [['report', 'latest'], ['backup']])
    expect((await cli(...command, '-o', `${folder}/${command[0]}/`, '--data', dataDir)).code).toBe(
      0
    )
  expect(readdirSync(join(folder, 'report'))).toEqual([expect.stringMatching(/\.pdf$/)])
  expect(readdirSync(join(folder, 'backup'))).toEqual([expect.stringMatching(/\.pbbackup$/)])
})

it.each(['--serial', '--lot', '--panel', '--station'])(
  'does not take an empty %s for no filter',
  async (flag) => {
    const { dataDir } = storeWith({})
    expect(await cli('runs', flag, '', '--verdict', 'pass', '--data', dataDir)).toMatchObject({
      code: 2,
      stdout: ''
    })
  }
)

it('says what the verdict of a run leaves out', async () => {
  const { stdout } = await cli('runs', 'show', 'latest', '--data', storeWith({}).dataDir)
  expect(stdout).toMatch(/PASS: 1 of 1 limit met\.\nThe verdict leaves out \d+ more limits/)
})

it('keeps the shared database when it is given an empty connection string', async () => {
  const { dataDir } = openStore()
  const publish = (...args) => cli('publish', ...args, '--status', '--json', '--data', dataDir)
  await publish('--to', 'postgresql://station@127.0.0.1/panels')
  for (const empty of ['', '-']) expect((await publish('--to', empty)).code).toBe(2)
  expect((await publish()).json.database).toBe('station@127.0.0.1/panels')
  expect((await publish('--off')).json.database).toBeUndefined()
})
