import { expect, it } from 'vitest'
import { emulatedWires } from '../../../support/instruments'

async function type(answers, setup) {
  const asked = []
  const operator = {
    ask: async (prompt) => (asked.push(prompt), { kind: 'numbers', values: answers.shift() })
  }
  const meter = await emulatedWires().opener.meter({ driver: 'typed', ...setup }, operator)
  return { meter, asked, light: await meter.read() }
}

it('asks for luminance, x and y, and takes a luminance alone', async () => {
  const { meter, asked, light } = await type([{ luminance: 200 }], {
    model: 'BM-7',
    serial: '41'
  })
  expect(meter).toMatchObject({
    typed: true,
    identity: { model: 'BM-7, typed in', serial: '41' }
  })
  expect(asked[0].fields.map(({ id }) => id)).toEqual(['luminance', 'x', 'y'])
  expect(light).toEqual({ luminanceCdM2: 200 })
})

it('asks again after a slip, saying what it was', async () => {
  const good = { luminance: 200, x: 0.31, y: 0.33 }
  const { asked, light } = await type([{}, { luminance: 200, x: 0.31 }, { ...good, x: 0.81 }, good])
  expect(asked.map(({ text }) => text).join('|')).toMatch(
    /must be from 0.*both x and y.*No colour has x 0.81/
  )
  expect(light).toEqual({ luminanceCdM2: 200, x: 0.31, y: 0.33 })
})

it('takes 0 as under range', async () => {
  const { light } = await type([{ luminance: 0 }], { floorCdM2: 0.01 })
  expect(light).toEqual({ luminanceCdM2: 0.01, belowFloor: true })
})
