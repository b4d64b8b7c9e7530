import { expect, it } from 'vitest'
import { ManualOutput } from '@main/devices/outputs/manual'
import { solidFrame } from '@shared/patterns/frame'
import { timingOf } from '../../../support/outputs'

it('asks the operator for each change, and again after an interrupted one', async () => {
  const asked = []
  let interrupt = false
  const ask = async ({ text }) => {
    asked.push(text)
    if (interrupt) throw new Error('paused')
  }
  const output = new ManualOutput({ ask })
  const frame = solidFrame({ width: 4, height: 4 }, [130, 130, 130])
  await output.setMode(timingOf(1280, 800))
  await output.show(frame, 'white')
  await output.show(frame, 'white')
  interrupt = true
  await expect(output.show(frame, 'black')).rejects.toThrow('paused')
  interrupt = false
  await output.show(frame, 'white')
  // 71 MHz over 1440 x 823.
  expect(asked[0]).toContain('1280x800 at 59.9 Hz')
  expect(asked[1]).toContain('130, 130, 130 of 255')
  expect(asked.slice(1).map((text) => text.split('"')[1])).toEqual(['white', 'black', 'white'])
  await expect(output.preload(frame, frame)).rejects.toMatchObject({ fault: 'unsupported' })
})
