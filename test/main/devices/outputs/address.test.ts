import { expect, it } from 'vitest'
import { addressOf, monitorsAt } from '@main/devices/outputs/display/address'

// Windows gives this name to every monitor that has no driver of its own.
const generic = (id, more) => ({
  id,
  name: 'Generic PnP Monitor',
  width: 1920,
  height: 1080,
  ...more
})
const MAIN = generic('2528732444', { primary: true })
const [LEFT, RIGHT] = [generic('2779098405'), generic('2841568472')]

it('tells twins apart by their places, and takes neither for the other', () => {
  const all = [LEFT, MAIN, RIGHT]
  for (const monitor of all) expect(monitorsAt(addressOf(monitor, all), all)).toEqual([monitor])
  expect(monitorsAt(addressOf(LEFT, all), [MAIN, RIGHT])).toEqual([])
})

it('follows a board to another size, but not to the main monitor or to another name', () => {
  const saved = addressOf(LEFT, [LEFT, MAIN])
  const resized = generic('7', { width: 1366, height: 768 })
  expect(monitorsAt(saved, [MAIN, resized])).toEqual([resized])
  expect(monitorsAt(saved, [MAIN])).toEqual([])
  expect(monitorsAt(saved, [MAIN, generic('8', { name: 'DELL P2422H' })])).toEqual([])
})
