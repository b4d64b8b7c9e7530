import { compact } from 'es-toolkit'
import type { BenchSetup } from '@shared/benches/schema'
import { supplyWiring, validationStatus } from '@shared/benches/validation'
import type { Instrument, RunHeader } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { isTelevisionMode } from '../devices/outputs/television'
import { powerCautions } from './power-cautions'
import { railChannel } from './rails'
import { mainRail } from './sequence-gaps'

const BOARD_ADVICE =
  'If a board between the supply and the panel keeps these times, tick that under Benches, or put "throughBoard: true" under "supply" in the bench file.'

/** Only the board behind the output knows whether it is taken for a television. */
export function televisionCaution({ timings }: Spec, { output }: BenchSetup): string | undefined {
  const timing = timings.find((each) => isTelevisionMode(each.timing))?.timing
  if (output.driver !== 'gud' || !timing) return undefined
  return `The codes are not known to be exact: ${timing.width} × ${timing.height} at ${timing.pixelClockKHz / 1000} MHz is a television mode, which a Raspberry Pi sends to an HDMI board as 16 to 235. To avoid that, move the clock by 0.5 MHz in the spec.`
}

function unfedMainRail(spec: Spec, setup: BenchSetup): string | undefined {
  const [main, wired] = [mainRail(spec), Object.keys(setup.supply?.rails ?? {})]
  if (wired.length === 0 || spec.rails.length === 0 || railChannel(setup, main)) return undefined
  return `The supply does not feed ${main.toUpperCase()}, this panel's main rail: it is wired for ${wired.join(', ').toUpperCase()}. Switch that rail on by hand before the video starts, or give it a channel under Benches.`
}

/** Another panel may have been on the bench since, with other leads. */
export function resumeCautions({ serial, spec, bench, simulated }: RunHeader): string[] {
  const wiring = bench.setup && !simulated ? supplyWiring(bench.setup).join(', ') : ''
  if (!wiring) return []
  return [
    `The run began on panel ${serial} (${spec.model}), with ${wiring}. Check that it is still wired so.`
  ]
}

/** All that a person should know before a panel gets power or video. It needs no device. */
export function cautionsBeforePower(
  spec: Spec,
  setup: BenchSetup,
  attached: Instrument[] = []
): string[] {
  const { state, text } = validationStatus(setup, attached)
  const known = [...attached, ...(setup.validation?.devices ?? [])]
  const supply = known.find(({ role }) => role === 'supply')
  return compact([
    (state === 'failed' || state === 'changed') && `Bench validated: ${text}.`,
    unfedMainRail(spec, setup),
    televisionCaution(spec, setup),
    ...powerCautions(spec, setup, supply?.model),
    // Without a model, only the cautions on times are left.
    powerCautions(spec, setup).length > 0 && BOARD_ADVICE
  ])
}
