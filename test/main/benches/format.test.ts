import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { validationStatus } from '@shared/benches/validation'
import { formatBench, parseBench } from '@main/benches/format'

const text = readFileSync(join(import.meta.dirname, 'samples/bench-v1.yaml'), 'utf8')
const setup = parseBench(text, 'bench.yaml')

it('reads version 1, keeps the zeros of a serial number, and writes what it reads', () => {
  expect(setup.meter).toMatchObject({ serial: '00123', calibrationDue: '2099-03-31' })
  expect(setup.scope.photodiodeChannel).toBe(1)
  expect(parseBench(formatBench(setup), 'copy.yaml')).toEqual(setup)
  expect(parseBench(JSON.stringify(setup), 'copy.json')).toEqual(setup)
})

it('reads version 2, and brings version 1 up to it', () => {
  const second = readFileSync(join(import.meta.dirname, 'samples/bench-v2.yaml'), 'utf8')
  expect(parseBench(second, 'bench.yaml').scope.tryUnlistedModel).toBe(true)
  expect(validationStatus(parseBench(second, 'bench.yaml')).text).toMatch(/in part \(1 of 15/)
  expect(setup.formatVersion).toBe(2)
})

it('takes a driver in any case, a blank field as left out, and spaces pasted from a web page', () => {
  const typed = text.replace('ca410', 'CA410\n  syncHz:').replace('port: ', 'port:\u00a0')
  expect(parseBench(typed, 'bench.yaml')).toEqual(setup)
})

it.each([
  ['formatVersion: 1', 'formatVersion: 3', /format 3.*Update Panelbench/],
  ['formatVersion: 1', '', /starts with "formatVersion: 2"/],
  ['driver: ca410', 'driver: constructor', /no meter driver "constructor".*ca410, bm7/],
  ['  port: COM3\n', '', /CA-410 needs its serial port/],
  ['floorCdM2', 'floor', /bench.yaml, line 15: meter.floor: there is no such field/],
  [
    'port: COM3',
    'port: COM3\n  correctionFile: a.ccmx',
    /line 8.*ca410 does not use "correctionFile"/
  ],
  ['accuracyPercent: 1.5', 'accuracyPercent: 0', /meter.accuracyPercent/],
  ['accuracyPercent: 1.5', 'accuracyPercent: 1,5', /meter.accuracyPercent.*decimal point/],
  ['2099-03-31', '31/03/2099', /year-month-day/],
  ['scope.invalid', '"scope.invalid:5555"', /scope.link.*port/],
  ['vled: 2', 'vled: 1', /cannot share a channel/],
  ['vled: 2', 'VDD: 2', /rail is given twice/],
  ['output:', 'output: [', /not valid YAML/]
])('names the fault when "%s" becomes "%s"', (from, to, message) => {
  expect(() => parseBench(text.replace(from, to), 'bench.yaml')).toThrow(message)
})
