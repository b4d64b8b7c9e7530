import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { stream } from '@main/workbench/generator/stream'

/** Plays pictures 10 ms apart on a clock that moves only by sleeping and sending. */
async function play(length, sendMs, limitMs?) {
  let nowMs = 0
  const sent = []
  let dropped = 0
  await stream(
    { length, dueMs: (index) => index * 10, pictureAt: (index) => ({ name: index }) },
    {
      clock: { nowMs: () => nowMs, sleep: async (ms) => void (nowMs += ms) },
      signal: new AbortController().signal,
      limitMs,
      onDropped: (count) => (dropped += count),
      async send({ name }) {
        sent.push({ index: name, atMs: nowMs })
        nowMs += sendMs(sent.length - 1)
      }
    }
  )
  return { sent, dropped, nowMs }
}

describe('a live stream', () => {
  it('sends each picture when it is due', async () => {
    const { sent, dropped } = await play(4, () => 3)
    expect(sent.map(({ atMs }) => atMs)).toEqual([0, 10, 20, 30])
    expect(dropped).toBe(0)
  })

  it('skips to the picture that is due after a slow one, and counts the rest', async () => {
    const { sent, dropped } = await play(7, (count) => (count === 1 ? 35 : 1))
    expect(sent.map(({ index }) => index)).toEqual([0, 1, 4, 5, 6])
    expect(dropped).toBe(2)
  })

  it('is never behind, ends on the last picture, and accounts for every one', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.nat(60), { minLength: 30, maxLength: 30 }), async (delays) => {
        const { sent, dropped } = await play(30, (count) => delays[count])
        for (const { index, atMs } of sent) expect(index).toBe(Math.min(29, Math.floor(atMs / 10)))
        expect(sent.at(-1).index).toBe(29)
        expect(sent.length + dropped).toBe(30)
      })
    ))

  it('ends at its time limit, whether the timeline is endless or a still', async () => {
    expect(await play(Infinity, () => 1, 95)).toMatchObject({ sent: { length: 10 }, nowMs: 95 })
    expect(await play(1, () => 1, 95)).toMatchObject({ sent: { length: 1 }, nowMs: 95 })
  })
})
