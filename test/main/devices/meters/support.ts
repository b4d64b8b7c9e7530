import { Bm7Emulator } from '@main/simulator/meters/bm7'
import { Ca410Emulator } from '@main/simulator/meters/ca410'
import { Cr100Emulator } from '@main/simulator/meters/cr100'
import { K10Emulator } from '@main/simulator/meters/k10'
import { Pr655Emulator } from '@main/simulator/meters/pr655'
import { SpotreadEmulator } from '@main/simulator/meters/spotread'
import { Cable, emulatedWires } from '../../../support/instruments'

export const D65 = { x: 0.3127, y: 0.329 }

export const d65 = (luminanceCdM2) => [0.950456, 1, 1.089058].map((part) => part * luminanceCdM2)

/** Each driver's emulator, and the part of its replies that holds a reading. */
export const EMULATORS = {
  ca410: { Emulator: Ca410Emulator, reading: /^OK\d\d,P1.*\r/ },
  bm7: { Emulator: Bm7Emulator, reading: /D0\r\n[^]*/ },
  k10: { Emulator: K10Emulator, reading: /^N5[^]*/ },
  pr655: { Emulator: Pr655Emulator, reading: /^00000,0,.*\r\n/ },
  cr100: { Emulator: Cr100Emulator, reading: /^OK:0:RM XYZ.*\r\n/ },
  spotread: { Emulator: SpotreadEmulator, reading: /Result is.*\n/ }
}

/** An emulated meter that looks at 250 cd/m² of D65, with an operator who confirms everything. */
export function meterOnBench(driver, { unit, setup } = {}) {
  const { lines, clock, opener } = emulatedWires()
  let xyz = d65(250)
  const emulator = new EMULATORS[driver].Emulator({ xyz: () => xyz }, clock, unit)
  const cable = new Cable(emulator)
  lines.plug('meter', cable)
  const asked = []
  const operator = { ask: async ({ text }) => (asked.push(text), { kind: 'confirm' }) }
  return {
    lines,
    clock,
    cable,
    emulator,
    asked,
    operator,
    shine: (luminanceCdM2) => (xyz = d65(luminanceCdM2)),
    open: () => opener.meter({ driver, port: 'meter', ...setup }, operator)
  }
}
