import { minBy } from 'es-toolkit'
import { correct } from '@shared/benches/correction'
import type { MeterSetup } from '@shared/benches/schema'
import { BenchError } from '@shared/errors'
import type { Light } from '@shared/runs/reading'
import type { Meter } from '../devices/meters/meter'

/** A band that leaves a figure out leaves it unknown: the bright figure does not hold down there. */
function uncertaintyAt(setup: MeterSetup, luminanceCdM2: number): Partial<Light> {
  const bands = setup.lowLight?.filter(({ belowCdM2 }) => luminanceCdM2 < belowCdM2) ?? []
  const band = minBy(bands, ({ belowCdM2 }) => belowCdM2) ?? setup
  return { uncertaintyPercent: band.accuracyPercent, uncertaintyXy: band.accuracyXy }
}

function atFloor(light: Light, floorCdM2: number | undefined): Light {
  if (floorCdM2 === undefined)
    throw new BenchError(
      'range',
      "The light is too dim for the meter, and the bench does not say where the meter's range ends. Check the aim and the backlight. For a black this dark, enter the meter's floor in the bench's set-up."
    )
  const luminanceCdM2 = Math.max(floorCdM2, light.luminanceCdM2)
  return { luminanceCdM2, belowFloor: true, warnings: light.warnings }
}

/** Gives a driver's readings what the bench states about the meter, and zeroes it before the first. */
export function withStatedFigures(meter: Meter, setup: MeterSetup, underRangeCdM2?: number): Meter {
  let zeroed = false
  async function zero(): Promise<void> {
    await meter.zero()
    zeroed = true
  }
  return {
    identity: meter.identity,
    typed: meter.typed,
    zero,
    async read() {
      if (!zeroed) await zero()
      const raw = await meter.read()
      // The floor is the meter's own, so it applies before the correction.
      const floored =
        raw.belowFloor || raw.luminanceCdM2 < (setup.floorCdM2 ?? 0)
          ? atFloor(raw, setup.floorCdM2 ?? underRangeCdM2)
          : raw
      const light = setup.correction ? correct(setup.correction, floored) : floored
      return { ...light, ...uncertaintyAt(setup, light.luminanceCdM2) }
    },
    close: () => meter.close()
  }
}
