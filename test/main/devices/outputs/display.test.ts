import { expect, it } from 'vitest'
import { DisplayOutput } from '@main/devices/outputs/display/output'
import { BenchError } from '@shared/errors'
import { BLACK, solidFrame } from '@shared/patterns/frame'
import { noiseFrame, timingOf } from '../../../support/outputs'

const MONITOR = { id: '2', name: 'Board', width: 8, height: 4, depthBits: 8 }
const TIMING = timingOf(8, 4)
const [FIRST, SECOND] = [noiseFrame(8, 4, 1), noiseFrame(8, 4, 2)]

/** A monitor that notes what is on it, how often a picture was sent, and how many windows are open. */
function onMonitor() {
  const screen = { frame: undefined, loads: 0, windows: 0, lost: false }
  async function open() {
    const buffers = []
    screen.windows++
    screen.lost = false
    return {
      async load(buffer, frame) {
        screen.loads++
        buffers[buffer] = frame
      },
      async present(buffer) {
        if (screen.lost) throw new BenchError('disconnected', 'The window is gone.')
        screen.frame = buffers[buffer]
      },
      close: () => screen.windows--
    }
  }
  return { screen, output: new DisplayOutput({ open }, MONITOR) }
}

it('takes calls that overlap in the order made, in one window', async () => {
  const { screen, output } = onMonitor()
  await Promise.all([output.setMode(TIMING), output.show(FIRST), output.show(SECOND)])
  expect(screen).toMatchObject({ frame: SECOND, windows: 1 })
  await Promise.all([output.show(FIRST), output.show(SECOND)])
  expect(screen.frame).toBe(SECOND)
  await output.close()
  expect(screen.windows).toBe(0)
})

it('flips between preloaded frames without sending either again', async () => {
  const { screen, output } = onMonitor()
  await output.setMode(TIMING)
  await output.preload(FIRST, SECOND)
  const { loads } = screen
  await output.flip(1)
  expect(screen.frame).toBe(SECOND)
  await output.flip(0)
  expect(screen).toMatchObject({ frame: FIRST, loads })
})

it('shows black while the video is stopped, and then the latest picture', async () => {
  const { screen, output } = onMonitor()
  await output.setMode(TIMING)
  await output.stopVideo()
  await output.show(FIRST)
  expect(screen.frame).toEqual(solidFrame(MONITOR, BLACK))
  await output.setMode(TIMING)
  expect(screen.frame).toBe(FIRST)
})

it('reports a lost window, and restores the picture in a new one', async () => {
  const { screen, output } = onMonitor()
  await output.setMode(TIMING)
  await output.show(FIRST)
  Object.assign(screen, { lost: true, frame: undefined })
  await expect(output.assertPresent()).rejects.toMatchObject({ fault: 'disconnected' })
  await output.reconnect(new AbortController().signal)
  expect(screen).toMatchObject({ frame: FIRST, windows: 1 })
})
