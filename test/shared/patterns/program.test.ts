import { describe, expect, it } from 'vitest'
import { flashes, programSchema, timelineOf } from '@shared/patterns/program'

const SIX = { width: 1366, height: 768, depthBits: 6 }

describe('programs', () => {
  const sequence = (seconds, ...names) =>
    programSchema.parse({ kind: 'sequence', steps: names.map((pattern) => ({ pattern, seconds })) })

  it('bounces the box between the edges', () => {
    const program = programSchema.parse({ kind: 'moving-box', sizePixels: 20, pixelsPerFrame: 30 })
    const timeline = timelineOf(program, { width: 100, height: 40, depthBits: 8 })
    const leftEdge = (index) => timeline.pictureAt(index).frame.rows[20].indexOf(255) / 3
    expect([0, 1, 2, 3, 4, 5, 6].map(leftEdge)).toEqual([0, 30, 60, 70, 40, 10, 20])
    expect(timeline.dueMs(60)).toBe(1000)
  })

  it('refuses a sequence with a bad step before it starts', () => {
    expect(() => timelineOf(sequence(1, 'white', 'gray:99'), SIX)).toThrow(/gray:99/)
  })

  it('knows what flashes', () => {
    expect(flashes(sequence(0.1, 'white', 'black'), SIX)).toBe(true)
    expect(flashes(sequence(2, 'white', 'black'), SIX)).toBe(false)
    expect(flashes(sequence(2, 'white', 'inversion'), SIX)).toBe(true)
    expect(flashes({ kind: 'still', pattern: 'checker:1' }, SIX)).toBe(false)
    expect(flashes(programSchema.parse({ kind: 'moving-box' }), SIX)).toBe(false)
    expect(flashes(programSchema.parse({ kind: 'moving-box', pixelsPerFrame: 200 }), SIX)).toBe(
      true
    )
  })
})
