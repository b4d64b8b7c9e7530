import type { BenchSetup, InstrumentRole } from '@shared/benches/schema'
import type { Operator } from '@shared/runs/prompt'
import type { Instrument } from '@shared/runs/run'
import type { Device } from '../devices/device'
import { openOutput } from '../devices/outputs'
import type { Bench } from './bench'
import { describeInstrument } from './describe'
import { InstrumentOpener } from './instruments'
import { reopeningMeter, reopeningScope, reopeningSupply } from './reopening'
import { newTrafficPath } from './traffic-files'
import { TrafficLog } from './traffic-log'
import type { Wires } from './wires'

export interface OpenOptions {
  operator: Operator
  /** Opens the output alone, and leaves the instruments closed. */
  outputOnly?: boolean
  /** Logs the instruments' traffic to this file, whatever the bench says. */
  trafficLog?: string
  /** Where a bench with `logTraffic` keeps its logs. */
  dataDir?: string
}

export function startTrafficLog(
  setup: BenchSetup,
  { clock }: Wires,
  { trafficLog, dataDir }: Pick<OpenOptions, 'trafficLog' | 'dataDir'>
): TrafficLog | undefined {
  const path =
    trafficLog ?? (setup.logTraffic && dataDir ? newTrafficPath(dataDir, setup.name) : undefined)
  return path ? new TrafficLog(path, setup, clock) : undefined
}

/** Opens all of a bench or none of it. */
export async function openBench(
  setup: BenchSetup,
  wires: Wires,
  options: OpenOptions
): Promise<Bench> {
  const { operator, outputOnly } = options
  const log = outputOnly ? undefined : startTrafficLog(setup, wires, options)
  const devices: Device[] = []
  const instruments: Instrument[] = []

  async function add<T extends Device>(role: InstrumentRole, opening: Promise<T>): Promise<T> {
    const device = await opening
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
      meter:
        meter &&
        (await add(
          'meter',
          reopeningMeter(() => opener.meter(meter, operator))
        )),
      scope:
        scope &&
        (await add(
          'scope',
          reopeningScope(() => opener.scope(scope))
        )),
      supply:
        supply &&
        (await add(
          'supply',
          reopeningSupply(() => opener.supply(supply))
        ))
    }
  } catch (error) {
    await close()
    throw error
  }
}
