import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { parseBench } from '@main/benches/format'
import { BenchLibrary } from '@main/benches/library'
import { tempDir } from '../../support/temp'

const text = readFileSync(join(import.meta.dirname, 'samples/bench-v1.yaml'), 'utf8')
const setup = parseBench(text, 'bench.yaml')

it('saves, renames and removes, and never overwrites another bench', async () => {
  const library = new BenchLibrary(tempDir())
  const names = async () => (await library.list()).benches.map(({ name }) => name)
  // Both names give the same file name.
  await library.save({ ...setup, name: '../Line 1' })
  await library.save({ ...setup, name: 'Line/1' })
  await expect(library.save({ ...setup, name: 'LINE/1' })).rejects.toThrow(/already a bench/)
  await expect(library.save({ ...setup, name: 'Sim' })).rejects.toThrow(/virtual bench/)
  await library.save(setup, '../Line 1')
  expect(await names()).toEqual(['Darkroom', 'Line/1'])
  expect(await library.get('darkroom')).toEqual(setup)
  await library.remove('Line/1')
  expect(await names()).toEqual(['Darkroom'])
})

it('reads a path for the command line only, in any encoding', async () => {
  const library = new BenchLibrary(tempDir())
  const path = join(tempDir(), 'notepad.yaml')
  writeFileSync(path, `\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  expect(await library.find(path)).toEqual(setup)
  await expect(library.get(path)).rejects.toThrow(/There is no bench/)
  await expect(library.find('missing.yaml')).rejects.toThrow(/does not exist/)
})

it('lists the good benches beside a broken file, and says what is wrong with it', async () => {
  const library = new BenchLibrary(tempDir())
  mkdirSync(join(library.dataDir, 'benches'))
  writeFileSync(join(library.dataDir, 'benches/Darkroom.yaml'), 'name: [')
  await library.save(setup)
  expect(await library.list()).toEqual({
    benches: [setup],
    problems: [expect.stringContaining('Darkroom.yaml')]
  })
})
