import { benchSchema } from '@shared/benches/schema'
import { openBench } from '@main/benches/open'
import { Ca410Emulator } from '@main/simulator/meters/ca410'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { emulatedWires } from '../../support/instruments'
import { d65 } from '../devices/meters/support'

/** A bench of an emulated meter and scope, with more fields for the meter or the whole. */
export function bench(meter = {}, rest = {}) {
  const { lines, wires, clock } = emulatedWires()
  const world = { luminanceCdM2: 200 }
  lines.plug('COM3', new Ca410Emulator({ xyz: () => d65(world.luminanceCdM2) }, clock))
  lines.plug('scope:5555', new RigolScopeEmulator({ volts: (_, ms) => 1 + Math.sin(ms) }, clock))
  const setup = benchSchema.parse({
    formatVersion: 1,
    name: 'Darkroom',
    output: { driver: 'manual' },
    meter: { driver: 'ca410', port: 'COM3', ...meter },
    scope: { driver: 'rigol', link: { host: 'scope' } },
    ...rest
  })
  return { lines, world, open: (options) => openBench(setup, wires, { ...options }) }
}
