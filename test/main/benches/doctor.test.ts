import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { BenchError } from '@shared/errors'
import { findAttached } from '@main/benches/attached'
import { diagnose } from '@main/benches/doctor'
import { BenchLibrary } from '@main/benches/library'
import { isOverdue } from '@main/benches/remarks'
import { cli } from '../../support/cli'
import { tempDir } from '../../support/temp'

const TMC = [{ classCode: 0xfe, subclass: 3, endpoints: [] }]
const SCOPE = {
  vendorId: 0x1ab1,
  productId: 0x04ce,
  manufacturer: 'Rigol Technologies',
  product: 'DS1000Z Series',
  serial: 'DS1ZA1',
  interfaces: TMC
}
const I1_DISPLAY = { vendorId: 0x0765, productId: 0x5020, interfaces: [] }
const NO_USB = { list: () => Promise.reject(new BenchError('absent', 'USB is not available.')) }
const BENCH = { formatVersion: 1, name: 'Line 1', output: { driver: 'manual' } }

function machine({ devices = [], ports = [], ...rest } = {}) {
  const list = async (vendors) => devices.filter(({ vendorId }) => vendors.includes(vendorId))
  const usb = { list, open: vi.fn() }
  return {
    platform: 'win32',
    searchPath: '',
    usbFolder: '',
    usb,
    listSerialPorts: async () => ports,
    ...rest
  }
}

async function examine(options, bench) {
  const library = new BenchLibrary(tempDir())
  if (bench) await library.save({ ...BENCH, ...bench })
  const diagnoses = await diagnose(machine(options), library, () => undefined)
  return Object.fromEntries(
    diagnoses.map(({ id, status, message }) => [id, `${status}: ${message}`])
  )
}

it('names attached instruments by their descriptors, without opening any', async () => {
  const ports = [
    { port: 'COM3', usbId: '132b:210d' },
    { port: 'COM4', usbId: '0403:6001', manufacturer: 'FTDI' }
  ]
  const pc = machine({ devices: [SCOPE, I1_DISPLAY], ports })
  expect((await findAttached(pc)).devices).toMatchObject([
    {
      role: 'meter',
      driver: 'spotread',
      model: 'i1Display Pro',
      problem: expect.stringMatching(/not installed/)
    },
    { role: 'meter', driver: 'ca410', address: 'COM3', problem: undefined },
    { driver: undefined, model: 'Serial port (FTDI)', address: 'COM4' },
    { role: 'scope', driver: 'rigol', address: 'DS1ZA1', problem: undefined }
  ])
  expect(pc.usb.open).not.toHaveBeenCalled()
})

it('says once that there is no USB, and still lists the serial ports', async () => {
  const { devices, notes } = await findAttached(machine({ usb: NO_USB, ports: [{ port: 'COM1' }] }))
  expect(devices).toMatchObject([{ address: 'COM1' }])
  expect(notes.filter((note) => note.includes('USB is not'))).toHaveLength(1)
})

it('makes a missing part a problem only where a bench or a device needs it', async () => {
  expect(await examine({ usb: NO_USB })).toMatchObject({
    usb: expect.stringMatching(/^note/),
    argyll: expect.stringMatching(/^note/)
  })
  expect((await examine({ usb: NO_USB }, { output: { driver: 'gud' } })).usb).toMatch(/^problem/)
  expect((await examine({ devices: [I1_DISPLAY] })).argyll).toMatch(/^problem/)
})

it.each([
  ['win32', /WinUSB/, /Device Manager/, /argyllcms\.com/],
  ['linux', /udev/, /dmesg/, /apt install argyll/]
])('gives the fixes for %s', async (platform, usb, serial, argyll) => {
  const found = await examine({ platform })
  expect(found['usb-drivers']).toMatch(usb)
  expect(found.serial).toMatch(serial)
  expect(found.argyll).toMatch(argyll)
})

it('reports an instrument that may not be opened', async () => {
  const locked = { ...SCOPE, interfaces: [], unreadable: 'permission denied' }
  expect((await examine({ devices: [locked] }))['usb-drivers']).toMatch(
    /^problem: DS1000Z.*may not be opened/
  )
})

it('will not have spotread run on Linux without a USB bus', async () => {
  const searchPath = tempDir()
  writeFileSync(join(searchPath, 'spotread'), '')
  const options = { platform: 'linux', searchPath, usbFolder: join(searchPath, 'none') }
  expect((await examine(options, { meter: { driver: 'spotread' } })).argyll).toMatch(
    /^problem.*no USB bus/
  )
})

it('reports a calibration from the day after it is due', async () => {
  const meter = { driver: 'typed', calibrationDue: '2020-06-30' }
  expect(isOverdue('2020-06-30', new Date(2020, 5, 30, 23, 0))).toBe(false)
  expect(isOverdue('2020-06-30', new Date(2020, 6, 1))).toBe(true)
  expect((await examine({}, { meter })).benches).toMatch(
    /^problem: Line 1: The meter's calibration was due on 2020-06-30/
  )
})

it('opens the store, and reports one that is damaged', async () => {
  const dataDir = tempDir()
  const store = async () =>
    (await cli('doctor', '--json', '--data', dataDir)).json.diagnoses.find(
      ({ id }) => id === 'store'
    )
  expect(await store()).toMatchObject({ status: 'ok' })
  writeFileSync(join(dataDir, 'runs.db'), 'not a database'.repeat(100))
  expect(await store()).toMatchObject({
    status: 'problem',
    message: expect.stringMatching(/damaged/)
  })
})
