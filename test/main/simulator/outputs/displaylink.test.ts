import { expect, it } from 'vitest'
import { emulatedOutput, timingOf } from '../../../support/outputs'

async function afterCommands(...transfers) {
  const { output, device, sink } = await emulatedOutput('displaylink')
  await output.setMode(timingOf(5, 1))
  for (const hex of transfers) device.bulkOut(1, Buffer.from(hex, 'hex'))
  return {
    row: Buffer.from(sink.video.frame.rows[0]).toString('hex'),
    violations: [...device.violations]
  }
}

const RLX = 'af6b00000005' + '01f80002' + '0207e0001f'
const RED_RED_RED_GREEN_BLUE = 'f80000'.repeat(3) + '00fc00' + '0000f8'

it('decodes RLX, even one byte at a time', async () => {
  expect(await afterCommands(...`${RLX}afa0`.match(/../g))).toEqual({
    row: RED_RED_RED_GREEN_BLUE,
    violations: []
  })
})

it('holds the last command back until more bytes come', async () => {
  expect((await afterCommands(RLX)).row).toBe('00'.repeat(15))
  expect((await afterCommands(RLX, 'af')).row).toBe(RED_RED_RED_GREEN_BLUE)
})

it('copies to the first address from the second', async () => {
  const { row } = await afterCommands(RLX, 'af6a' + '000000' + '01' + '000008', 'afa0')
  expect(row).toMatch(/^0000f8f80000/)
})

it.each([
  ['af6a00000203000000', 'an overlapping copy'],
  ['af69000000020300ff', 'runs that overshoot their command'],
  ['af68ffffff010000', 'an address past the end of memory'],
  ['af6300000a0101ff', '8-bit RLX, which no hardware is known to take'],
  ['12', 'a byte outside any command']
])('does not let %s pass', async (command, violation) => {
  expect((await afterCommands(command, 'afa0')).violations).toEqual([violation])
})
