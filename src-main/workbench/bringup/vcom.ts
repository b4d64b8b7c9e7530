import type { FlickerView } from '@shared/bringup/views'
import { BenchError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import type { Bench } from '../../benches/bench'
import { noScope } from '../../checks/photodiode/capture'
import { flickerFigure, zeroFlickerMeter } from '../../checks/photodiode/flicker-meter'

const SETTLE_MS = 300

/** Zeroes the photodiode on black, and gives a function that reads the flicker of a pattern. */
export async function openFlickerReading(
  bench: Bench,
  spec: Spec,
  show: (pattern: string) => Promise<void>
): Promise<(pattern: string) => Promise<FlickerView>> {
  const obstacle = noScope(bench)
  if (obstacle) throw new BenchError('absent', obstacle)
  async function showSettled(pattern: string): Promise<void> {
    await show(pattern)
    await bench.clock.sleep(SETTLE_MS)
  }
  // Each of the scope's calls has its own deadline, and nothing here can be paused.
  const read = await zeroFlickerMeter({
    bench,
    spec,
    show: showSettled,
    during: (_text, _deadlineMs, work) => work()
  })
  return async (pattern) => {
    await showSettled(pattern)
    const { flicker } = await read()
    const { contrastPercent, jeitaDb } = flicker
    return { contrastPercent, jeitaDb, figure: flickerFigure(flicker, pattern) }
  }
}
