import { expect, it } from 'vitest'
import { bench } from './support'

it('gives each reading the uncertainty of its band, and none where none is stated', async () => {
  const lowLight = [
    { belowCdM2: 0.1, accuracyPercent: 2, accuracyXy: 0.003 },
    { belowCdM2: 0.01, accuracyPercent: 9 }
  ]
  const { open, world } = bench({ accuracyPercent: 1.5, accuracyXy: 0.002, lowLight })
  const { meter } = await open()
  for (const [luminanceCdM2, ...expected] of [
    [200, 1.5, 0.002],
    [0.05, 2, 0.003],
    [0.005, 9, undefined]
  ]) {
    world.luminanceCdM2 = luminanceCdM2
    const { uncertaintyPercent, uncertaintyXy } = await meter.read()
    expect([uncertaintyPercent, uncertaintyXy]).toEqual(expected)
  }
  expect((await (await bench().open()).meter.read()).uncertaintyPercent).toBeUndefined()
})

it('corrects readings, and says so in the record', async () => {
  const primaries = {
    red: { x: 0.64, y: 0.33 },
    green: { x: 0.3, y: 0.6 },
    blue: { x: 0.15, y: 0.06 }
  }
  const correction = {
    measured: { ...primaries, white: { x: 0.3127, y: 0.329, luminanceCdM2: 100 } },
    reference: { ...primaries, white: { x: 0.31, y: 0.325, luminanceCdM2: 105 } }
  }
  const { meter, instruments } = await bench({ correction }).open()
  const near = (value) => expect.closeTo(value, 3)
  expect(await meter.read()).toMatchObject({
    luminanceCdM2: near(210),
    x: near(0.31),
    y: near(0.325)
  })
  expect(instruments[1].accuracy).toMatch(/four-colour correction/)
})
