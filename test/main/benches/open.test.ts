import { expect, it } from 'vitest'
import { bench } from './support'

it("records each instrument's identity, due date and stated accuracy", async () => {
  const stated = {
    calibrationDue: '2027-03-31',
    accuracyPercent: 2,
    accuracyXy: 0.002,
    floorCdM2: 0.01
  }
  const [, meter, scope] = (await bench(stated).open()).instruments
  expect(meter).toEqual({
    role: 'meter',
    model: 'CA-410 CA-P427',
    serial: 'SIMULATED',
    firmware: 'Ver.1.80.0002',
    calibrationDue: '2027-03-31',
    accuracy: '±2 %, x, y ±0.002; floor 0.01 cd/m²'
  })
  expect(scope).toMatchObject({ role: 'scope', model: 'DS1104Z', accuracy: undefined })
})

it('refuses another instrument than the one that was calibrated', async () => {
  await expect(bench({ serial: '80005086' }).open()).rejects.toThrow(
    /80005086.*is number SIMULATED/
  )
})

it('closes the meter when the scope will not open, and opens neither for an output alone', async () => {
  const { open, lines } = bench()
  lines.unplug('scope:5555')
  await expect(open()).rejects.toMatchObject({ fault: 'absent' })
  expect((await open({ outputOnly: true })).meter).toBeUndefined()
  await expect(lines.openSerial('COM3')).resolves.toBeDefined()
})
