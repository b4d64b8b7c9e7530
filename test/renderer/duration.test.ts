import { expect, it } from 'vitest'
import { formatDuration } from '@renderer/duration'

it.each([
  [0, '0:00'],
  [-5, '0:00'],
  [59_001, '1:00'],
  [1_800_000, '30:00'],
  [3_723_000, '1:02:03']
])('shows %d ms as %s', (durationMs, text) => expect(formatDuration(durationMs)).toBe(text))
