import type { Connection } from '@shared/api/devices'
import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import { BenchError, InputError } from '@shared/errors'
import type { Operator } from '@shared/runs/prompt'
import type { Instrument } from '@shared/runs/run'
import type { Device } from '../devices/device'
import type { Meter } from '../devices/meters/meter'
import { openOutput } from '../devices/outputs'
import { describeInstrument } from './describe'
import { InstrumentOpener } from './instruments'
import { remarksOn, untestedRemarks } from './remarks'
import { startTrafficLog } from './traffic-files'
import type { TrafficOptions } from './traffic-files'
import type { Wires } from './wires'

const NOBODY: Operator = {
  ask: ({ text }) =>
    Promise.reject(
      new BenchError(
        'unsupported',
        `It is connected, but needs a person's help, which only a run asks for: ${text}`
      )
    )
}

function openInstrument(
  opener: InstrumentOpener,
  setup: BenchSetup,
  role: InstrumentRole
): Promise<Device | Meter> {
  const { meter, scope, supply } = setup
  // A test reading is what a correction is made from, so it must not be corrected.
  if (role === 'meter' && meter) return opener.meter({ ...meter, correction: undefined }, NOBODY)
  if (role === 'scope' && scope) return opener.scope(scope)
  if (role === 'supply' && supply) return opener.supply(supply)
  throw new InputError(`The bench has no ${role}.`)
}

/** Opens one device of a bench, and closes it again. It switches no supply and changes no picture. */
export async function testConnection(
  setup: BenchSetup,
  role: Instrument['role'],
  wires: Wires,
  options: TrafficOptions & { read?: boolean } = {}
): Promise<Connection> {
  if (role === 'output') {
    const output = await openOutput(setup.output, { ...wires, operator: NOBODY })
    await output.close()
    return { instrument: { role, ...output.identity }, remarks: [] }
  }
  const log = startTrafficLog(setup, wires.clock, options)
  let device: Device | Meter | undefined
  try {
    device = await openInstrument(new InstrumentOpener(wires, log), setup, role)
    const light =
      options.read && 'read' in device && !device.typed ? await device.read() : undefined
    const instrument = describeInstrument(role, setup, device)
    const remarks = [
      ...untestedRemarks([instrument]),
      ...(light?.warnings ?? []),
      ...remarksOn(role, setup, new Date())
    ]
    return { instrument, light, remarks }
  } finally {
    await device?.close()
    log?.close()
  }
}
