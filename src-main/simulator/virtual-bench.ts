import { BENCH_FORMAT_VERSION } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import type { Simulation } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import type { Wires } from '../benches/wires'
import { refuseUnknownFaults } from './faults'
import { EmulatedLines } from './lines/lines'
import { Ca410Emulator } from './meters/ca410'
import { DisplayLinkEmulator } from './outputs/displaylink/emulator'
import { GudEmulator } from './outputs/gud/emulator'
import { VirtualPanel } from './panel/panel'
import { RigolScopeEmulator } from './scopes/rigol'
import { RigolSupplyEmulator } from './supplies/rigol'
import { SiglentSupplyEmulator } from './supplies/siglent'
import { EmulatedUsbBus } from './usb/bus'
import { VirtualClock } from './virtual-clock'
import { CURRENT_PROBE_VOLTS_PER_AMP, PHOTODIODE_CHANNEL, VirtualFixture } from './virtual-fixture'
import { VirtualOperator } from './virtual-operator'

/** A DL-1x5 reaches 165 MHz; this leaves room for the corners of a mode's range. */
const DISPLAYLINK_CLOCK_KHZ = 140_000

function outputFor({ timings, width, height }: Spec): 'displaylink' | 'gud' {
  const fast = timings.some(({ timing }) => timing.pixelClockKHz > DISPLAYLINK_CLOCK_KHZ)
  return fast || width * height > 1920 * 1080 ? 'gud' : 'displaylink'
}

/** A virtual panel with emulated devices around it. The real drivers open it through `wires`. */
export function createVirtualBench(spec: Spec, simulation: Simulation) {
  refuseUnknownFaults(simulation.faults, spec)
  const clock = new VirtualClock()
  const panel = new VirtualPanel(spec, simulation, clock)
  const { supply = 'rigol' } = simulation
  const fixture = new VirtualFixture(panel, clock, simulation.seed, supply === 'rigol' ? 3 : 2)

  const driver = simulation.output ?? outputFor(spec)
  const adapter = driver === 'gud' ? new GudEmulator(panel) : new DisplayLinkEmulator(panel)
  const usb = new EmulatedUsbBus()
  usb.plug(adapter)
  const lines = new EmulatedLines()
    .plug('virtual-meter', new Ca410Emulator(fixture, clock))
    .plug('virtual-scope:5555', new RigolScopeEmulator(fixture, clock, 'DHO804'))
    .plug('virtual-supply:5555', new RigolSupplyEmulator(fixture))
    .plug('virtual-supply:5025', new SiglentSupplyEmulator(fixture, { clock }))
  const wires: Wires = { usb, clock, openSerial: lines.openSerial, connectTcp: lines.connectTcp }

  const setup: BenchSetup = {
    formatVersion: BENCH_FORMAT_VERSION,
    name: 'Virtual bench',
    output: { driver },
    meter: {
      driver: 'ca410',
      port: 'virtual-meter',
      accuracyPercent: 1.5,
      accuracyXy: 0.002,
      repeatabilityPercent: 0.2,
      floorCdM2: 0.001
    },
    scope: {
      driver: 'rigol',
      link: { host: 'virtual-scope' },
      photodiodeChannel: PHOTODIODE_CHANNEL,
      currentProbeVoltsPerAmp: CURRENT_PROBE_VOLTS_PER_AMP,
      accuracyPercent: 2
    },
    supply: {
      driver: supply,
      link: { host: 'virtual-supply' },
      throughBoard: !simulation.direct,
      rails: fixture.rails,
      ...(fixture.negativeChannels.length > 0 && { negativeChannels: fixture.negativeChannels }),
      accuracyPercent: 0.15,
      accuracyMa: 5
    }
  }
  return {
    setup,
    wires,
    usb,
    adapter,
    lines,
    panel,
    operator: new VirtualOperator(fixture),
    glass: () => panel.glass(),
    setFaults: (faults: string[]) => panel.setFaults(faults),
    powerByHand: () => fixture.powerByHand()
  }
}
export type VirtualBench = ReturnType<typeof createVirtualBench>
