import type { Connection } from '@shared/api/devices'
import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import { BenchError, InputError } from '@shared/errors'
import type { Operator } from '@shared/runs/prompt'
import type { Light } from '@shared/runs/reading'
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

async function withInstrument<T>(
  setup: BenchSetup,
  role: InstrumentRole,
  wires: Wires,
  options: TrafficOptions,
  work: (device: Device | Meter) => Promise<T>
): Promise<T> {
  const log = startTrafficLog(setup, wires.clock, options)
  let device: Device | Meter | undefined
  try {
    device = await openInstrument(new InstrumentOpener(wires, log), setup, role)
    return await work(device)
  } finally {
    await device?.close()
    log?.close()
  }
}

/** Uncorrected readings, one after another on one connection. */
export const readMeter = (
  setup: BenchSetup,
  wires: Wires,
  count: number,
  options: TrafficOptions
) =>
  withInstrument(setup, 'meter', wires, options, async (device) => {
    const lights: Light[] = []
    while ('read' in device && lights.length < count) lights.push(await device.read())
    return lights
  })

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
  return withInstrument(setup, role, wires, options, async (device) => {
    const light =
      options.read && 'read' in device && !device.typed ? await device.read() : undefined
    const instrument = describeInstrument(role, setup, device)
    const remarks = [
      ...untestedRemarks([instrument]),
      ...(light?.warnings ?? []),
      ...remarksOn(role, setup, new Date())
    ]
    return { instrument, light, remarks }
  })
}
