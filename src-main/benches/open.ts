import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import type { Operator } from '@shared/runs/prompt'
import type { Instrument } from '@shared/runs/run'
import type { Device } from '../devices/device'
import { openOutput } from '../devices/outputs'
import type { Bench } from './bench'
import { describeInstrument } from './describe'
import { InstrumentOpener } from './instruments'
import { reopeningMeter, reopeningScope, reopeningSupply } from './reopening'
import { startTrafficLog } from './traffic-files'
import type { TrafficOptions } from './traffic-files'
import type { Wires } from './wires'

export interface OpenOptions extends TrafficOptions {
  operator: Operator
  /** Opens the output alone, and leaves the instruments closed. */
  outputOnly?: boolean
}

/** Opens all of a bench or none of it. */
export async function openBench(
  setup: BenchSetup,
  wires: Wires,
  options: OpenOptions
): Promise<Bench> {
  const { operator, outputOnly } = options
  const log = outputOnly ? undefined : startTrafficLog(setup, wires.clock, options)
  const devices: Device[] = []
  const instruments: Instrument[] = []

  function add<T extends Device>(role: InstrumentRole, device: T): T {
    devices.push(device)
    instruments.push(describeInstrument(role, setup, device))
    return device
  }

  async function close(): Promise<void> {
    await Promise.allSettled(devices.splice(0).map((device) => device.close()))
    log?.close()
  }

  try {
    const output = await openOutput(setup.output, { ...wires, operator })
    devices.push(output)
    instruments.push({ role: 'output', ...output.identity })
    const bench = { setup, instruments, clock: wires.clock, output, close }
    if (outputOnly) return bench
    const opener = new InstrumentOpener(wires, log)
    const { meter, scope, supply } = setup
    return {
      ...bench,
      meter: meter && add('meter', await reopeningMeter(() => opener.meter(meter, operator))),
      scope: scope && add('scope', await reopeningScope(() => opener.scope(scope))),
      supply: supply && add('supply', await reopeningSupply(() => opener.supply(supply)))
    }
  } catch (error) {
    await close()
    throw error
  }
}
