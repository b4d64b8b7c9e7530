// What every meter's driver must do, each against its emulator at the wire.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { meterDrivers } from '@main/devices/meters'
import { afterDeadlines, useFakeDeadlines } from '../../../support/instruments'
import { D65, EMULATORS, meterOnBench } from './support'

it('covers every driver that has a wire', () => {
  expect([...Object.keys(EMULATORS), 'typed'].sort()).toEqual(Object.keys(meterDrivers).sort())
})

describe.each(Object.keys(EMULATORS))('%s', (driver) => {
  const open = async (options) => {
    const bench = meterOnBench(driver, options)
    return { ...bench, meter: await bench.open() }
  }
  const expectLight = (light, luminanceCdM2) => {
    expect(light.luminanceCdM2 / luminanceCdM2).toBeCloseTo(1, 3)
    expect(light.x).toBeCloseTo(0.3127, 3)
    expect(light.y).toBeCloseTo(0.329, 3)
    expect(light.belowFloor).toBeUndefined()
    expect(light.warnings).toBeUndefined()
  }

  it('gives its identity', async () => {
    expect((await open()).meter.identity.serial).toBe('SIMULATED')
  })

  it('zeroes a meter that was just switched on, then reads bright and dim light', async () => {
    const { meter, shine } = await open()
    for (const luminanceCdM2 of [250, 0.25, 4000]) {
      shine(luminanceCdM2)
      expectLight(await meter.read(), luminanceCdM2)
    }
    await meter.zero()
    expectLight(await meter.read(), 4000)
  })

  it('gives cd/m² from a meter left in foot-lamberts', async () => {
    expectLight(await (await open({ unit: 'fL' })).meter.read(), 250)
  })

  it('rejects over range, and reads again afterwards', async () => {
    const { meter, shine } = await open()
    await meter.read()
    shine(1e6)
    await expect(meter.read()).rejects.toMatchObject({ fault: 'range' })
    shine(100)
    expectLight(await meter.read(), 100)
  })

  it.each([0.0001, 0, -0.0002])('gives the floor for %f cd/m²', async (luminanceCdM2) => {
    const { meter, shine } = await open({ setup: { floorCdM2: 0.05 } })
    await meter.read()
    shine(luminanceCdM2)
    const light = await meter.read()
    expect(light).toMatchObject({ luminanceCdM2: 0.05, belowFloor: true })
    expect(light.x).toBeUndefined()
  })

  it('never gives zero, which would make any contrast infinite', async () => {
    const { meter, shine } = await open()
    shine(0)
    const outcome = await meter.read().catch((error) => error)
    expect(outcome).toMatchObject(
      driver === 'ca410' ? { luminanceCdM2: 0.1, belowFloor: true } : { fault: 'range' }
    )
  })

  it('joins replies that arrive a byte at a time', async () => {
    const { open, cable } = meterOnBench(driver)
    cable.split = true
    expectLight(await (await open()).read(), 250)
  })

  it('answers overlapping calls in turn', async () => {
    const { meter } = await open()
    for (const light of await Promise.all([meter.read(), meter.read()])) expectLight(light, 250)
  })

  it.each([0, 1, 3])(
    'never takes a late reply for a later reading (%i more time-outs)',
    async (more) => {
      useFakeDeadlines()
      const { meter, cable, shine } = await open()
      await meter.read()
      const release = cable.hold((reply) => EMULATORS[driver].reading.test(reply))
      for (let count = 0; count <= more; count++)
        expect(await afterDeadlines(meter.read())).toMatchObject({ fault: 'timeout' })
      shine(0.5)
      const later = meter.read()
      // The white arrives only once the black has been asked for.
      await new Promise((resolve) => setImmediate(resolve))
      release()
      expectLight(await afterDeadlines(later), 0.5)
    }
  )

  it('never gives a wrong value for a reading with a character lost or added', async () => {
    useFakeDeadlines()
    const damage = fc.record({
      at: fc.nat(200),
      insert: fc.constantFrom('', '', '#', '\xff', '\r', ',')
    })
    let refused = 0
    await fc.assert(
      fc.asyncProperty(damage, async ({ at, insert }) => {
        const { meter, cable, shine } = await open()
        await meter.read()
        cable.alter = (reply) => {
          const [reading] = EMULATORS[driver].reading.exec(reply) ?? []
          if (!reading) return reply
          cable.alter = (next) => next
          const index = at % reading.length
          const damaged = reading.slice(0, index) + insert + reading.slice(index + (insert ? 0 : 1))
          return reply.replace(reading, () => damaged)
        }
        const outcome = await afterDeadlines(meter.read())
        if (outcome.name === 'BenchError') refused++
        else
          expect(Math.abs(outcome.luminanceCdM2 - 250) + Math.abs(outcome.x - D65.x)).toBeLessThan(
            0.1
          )
        shine(20)
        expectLight(await afterDeadlines(meter.read()), 20)
      }),
      { numRuns: 60 }
    )
    expect(refused).toBeGreaterThan(10)
  })

  it('times out on silence, naming the port, and leaves the port free', async () => {
    useFakeDeadlines()
    const { open, cable } = meterOnBench(driver)
    cable.silent = true
    const error = await afterDeadlines(open())
    expect(error).toMatchObject({ fault: 'timeout', message: expect.stringContaining('on meter') })
    cable.silent = false
    expectLight(await (await open()).read(), 250)
  })

  it('reports an unplug in the middle of a reading at once, and closes twice', async () => {
    const { meter, cable, lines } = await open()
    await meter.read()
    cable.silent = true
    const reading = meter.read()
    setImmediate(() => lines.unplug('meter'))
    await expect(reading).rejects.toMatchObject({ fault: 'disconnected' })
    await expect(meter.read()).rejects.toMatchObject({ fault: 'disconnected' })
    await meter.close()
    await meter.close()
  })
})
