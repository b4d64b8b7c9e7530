import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withBox } from '@shared/patterns/frame'
import { difference, emulatedOutput, noiseBytes, timingOf } from '../../../support/outputs'

const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255))
const width = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(255, 256, 257, 513, 1366))

/** Runs of one length, from noise at 1 to a flat row; a mask makes neighbours differ in few bits. */
const row = (pixels) =>
  fc
    .tuple(fc.nat(255), fc.constantFrom(1, 2, 3, 17, 256, 300, 5000), fc.constantFrom(255, 248, 3))
    .map(([seed, run, mask]) => {
      const noise = noiseBytes(pixels * 3, seed)
      return noise.map((_, at) => noise[Math.floor(at / 3 / run) * 3 + (at % 3)] & mask)
    })

/** Rows are drawn from a few, some shared and some only equal. */
const frame = (size) =>
  fc
    .tuple(
      fc.array(row(size.width), { minLength: 1, maxLength: 4 }),
      fc.array(fc.nat(7), { minLength: size.height, maxLength: size.height })
    )
    .map(([kinds, picks]) => ({
      ...size,
      rows: picks.map((pick) => {
        const chosen = kinds[pick % kinds.length]
        return pick < 4 ? chosen : chosen.slice()
      })
    }))

const box = (size) =>
  fc.record({
    x: fc.nat(size.width),
    y: fc.nat(size.height),
    width: fc.nat(size.width),
    height: fc.nat(size.height)
  })

const sequence = fc
  .record({ width, height: fc.integer({ min: 1, max: 24 }) })
  .chain((size) =>
    fc.tuple(
      fc.constant(size),
      fc.array(
        fc.oneof(
          fc.record({ show: frame(size) }),
          fc.record({ boxes: fc.array(fc.tuple(box(size), color), { maxLength: 3 }) }),
          fc.record({ preload: fc.tuple(frame(size), frame(size)) }),
          fc.record({ flip: fc.constantFrom(0, 1) })
        ),
        { minLength: 1, maxLength: 8 }
      )
    )
  )

describe.each([
  ['DisplayLink', 'displaylink', undefined],
  ['GUD with LZ4', 'gud', {}],
  ['GUD with XRGB8888 and a small buffer', 'gud', { formats: [0x80], maxBufferBytes: 12_000 }],
  ['GUD with no compression or status', 'gud', { lz4: false, statusOnSet: false }],
  ['GUD with whole frames only', 'gud', { fullUpdate: true }]
])('%s', (_, driver, traits) => {
  it('shows exactly what was asked, after any sequence of frames', async () => {
    const { output, sink, device } = await emulatedOutput(driver, { traits })
    await fc.assert(
      fc.asyncProperty(sequence, async ([size, steps]) => {
        await output.setMode(timingOf(size.width, size.height))
        let expected = sink.video.frame
        let pair
        for (const { show, boxes, preload, flip } of steps) {
          if (preload) {
            pair = preload
            expected = pair[0]
            await output.preload(...pair)
          } else if (flip !== undefined && pair) {
            expected = pair[flip]
            await output.flip(flip)
          } else {
            expected = show ?? (boxes ?? []).reduce((on, each) => withBox(on, ...each), expected)
            await output.show(expected, 'any')
          }
          expect(difference(sink.video.frame, expected)).toBeUndefined()
        }
      })
    )
    expect([...device.violations]).toEqual([])
  })

  it('puts any mode on the wire', async () => {
    const { output, sink } = await emulatedOutput(driver, { traits })
    const porch = fc.nat(2000)
    const pulse = fc.integer({ min: 1, max: 300 })
    const timing = fc.record({
      width,
      height: fc.integer({ min: 1, max: 8 }),
      pixelClockKHz: fc.integer({ min: 1000, max: 33_000 }).map((steps) => steps * 5),
      ...{ hFront: porch, hSync: pulse, hBack: porch, vFront: porch, vSync: pulse, vBack: porch },
      hSyncPositive: fc.boolean(),
      vSyncPositive: fc.boolean()
    })
    await fc.assert(
      fc.asyncProperty(timing, async (mode) => {
        await output.setMode(mode)
        expect(sink.video.timing).toEqual(mode)
      })
    )
  })
})
