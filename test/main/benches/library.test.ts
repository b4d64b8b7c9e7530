import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { formatBench, parseBench } from '@main/benches/format'
import { BenchLibrary } from '@main/benches/library'
import { tempDir } from '../../support/temp'

const SAMPLE = join(import.meta.dirname, 'samples/bench-v1.yaml')
const text = readFileSync(SAMPLE, 'utf8')
const setup = parseBench(text, 'bench.yaml')

it('reads version 1, keeps the zeros of a serial number, and writes what it reads', () => {
  expect(setup.meter).toMatchObject({ serial: '00123', calibrationDue: '2099-03-31' })
  expect(setup.scope.photodiodeChannel).toBe(1)
  expect(parseBench(formatBench(setup), 'copy.yaml')).toEqual(setup)
  expect(parseBench(JSON.stringify(setup), 'copy.json')).toEqual(setup)
})

it('takes a driver in any case, a blank field as left out, and spaces pasted from a web page', () => {
  const typed = text.replace('ca410', 'CA410\n  syncHz:').replace('port: ', 'port:\u00a0')
  expect(parseBench(typed, 'bench.yaml')).toEqual(setup)
})

it.each([
  ['formatVersion: 1', 'formatVersion: 2', /format 2.*Update Panelbench/],
  ['formatVersion: 1', '', /starts with "formatVersion: 1"/],
  ['driver: ca410', 'driver: constructor', /no meter driver "constructor".*ca410, bm7/],
  ['  port: COM3\n', '', /CA-410 needs its serial port/],
  ['floorCdM2', 'floor', /meter: .*"floor"/],
  ['accuracyPercent: 1.5', 'accuracyPercent: 0', /meter.accuracyPercent/],
  ['accuracyPercent: 1.5', 'accuracyPercent: 1,5', /meter.accuracyPercent.*decimal point/],
  ['2099-03-31', '31/03/2099', /year-month-day/],
  ['scope.invalid', '"scope.invalid:5555"', /scope.link.*port/],
  ['vled: 2', 'vled: 1', /cannot share a channel/],
  ['output:', 'output: [', /not valid YAML/]
])('names the fault when "%s" becomes "%s"', (from, to, message) => {
  expect(() => parseBench(text.replace(from, to), 'bench.yaml')).toThrow(message)
})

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
