import { expect, it } from 'vitest'
import { isOtherMaker } from '@main/specs/makers'

it.each([
  ['Sharp Microelectronics', 'SHP'],
  ['LG Electronics', 'LGD'],
  ['CMO Corp', 'CMO']
])('knows %s as the maker behind the id %s, and no other', (maker, id) => {
  expect([isOtherMaker(maker, id), isOtherMaker(maker, 'AUO')]).toEqual([false, true])
})
