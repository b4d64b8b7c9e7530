import type { BenchSetup, InstrumentRole, MeterSetup } from '@shared/benches/schema'
import { BenchError, InputError } from '@shared/errors'
import type { Operator } from '@shared/runs/prompt'
import type { Admit, Device } from '../devices/device'
import type { Meter } from '../devices/meters/meter'
import type { Scope } from '../devices/scopes/scope'
import type { Supply } from '../devices/supplies/supply'
import { Scpi } from '../devices/transports/scpi'
import type { ScpiDriver } from '../devices/transports/scpi'
import { openUsbtmc } from '../devices/transports/usbtmc'
import type { SerialSettings, Wire } from '../devices/transports/wire'
import { driverFor } from './drivers'
import { withStatedFigures } from './stated-meter'
import type { TrafficLog } from './traffic-log'
import type { Wires } from './wires'

/** Wraps a wire as it opens, to log its traffic and to close it if its driver then fails. */
type Tap = (opening: Promise<Wire>) => Promise<Wire>

const PARITIES: Record<string, SerialSettings['parity']> = { E: 'even', O: 'odd' }

function lineSettings(defaults: SerialSettings, { baudRate, framing }: MeterSetup): SerialSettings {
  const settings = { ...defaults, baudRate: baudRate ?? defaults.baudRate }
  if (!framing) return settings
  const [dataBits, parity = '', stopBits] = framing.toUpperCase()
  return {
    ...settings,
    dataBits: dataBits === '7' ? 7 : 8,
    parity: PARITIES[parity] ?? 'none',
    stopBits: stopBits === '2' ? 2 : 1
  }
}

/** A calibration and a correction belong to one instrument, not to whichever is on its port. */
function checkSerial(role: InstrumentRole, stated: string | undefined, { identity }: Device): void {
  if (stated === undefined || stated.toUpperCase() === identity.serial?.toUpperCase()) return
  throw new BenchError(
    'absent',
    `The bench's ${role} is number ${stated}, but the ${identity.model} attached is number ${identity.serial ?? 'unknown'}. Attach the right one, or change the serial number and calibration in the bench's set-up.`
  )
}

const admission =
  (role: InstrumentRole, title: string, tryUnlistedModel = false): Admit =>
  (model, listed) => {
    if (listed) return {}
    if (tryUnlistedModel) return { untested: true }
    throw new BenchError(
      'unsupported',
      `The bench's ${role} is model ${model}, and its driver lists only the ${title}. It may take the same commands. To try it, tick "Try an unlisted model" in the bench's set-up, or put "tryUnlistedModel: true" under "${role}" in the bench file. Reports then mark it as untested.`
    )
  }

/** Opens instruments one at a time. One that fails to open leaves nothing open behind it. */
export class InstrumentOpener {
  constructor(
    private readonly wires: Wires,
    private readonly log?: TrafficLog
  ) {}

  async meter(setup: MeterSetup, operator: Operator): Promise<Meter> {
    const driver = driverFor('meter', setup.driver)
    const { clock, openSerial, startSpotread } = this.wires
    const meter = await this.open('meter', setup.serial, (tap) =>
      driver.open({
        setup,
        clock,
        operator,
        admit: admission('meter', driver.title, setup.tryUnlistedModel),
        openPort() {
          if (!setup.port || !driver.serial)
            throw new InputError(`The bench names no port for its ${driver.title}. Add one.`)
          return tap(openSerial(setup.port, lineSettings(driver.serial, setup)))
        },
        startSpotread(...command) {
          if (!startSpotread)
            throw new BenchError('unsupported', 'This bench cannot start spotread.')
          return tap(startSpotread(...command))
        }
      })
    )
    return withStatedFigures(meter, setup, driver.underRangeCdM2)
  }

  scope(setup: NonNullable<BenchSetup['scope']>): Promise<Scope> {
    return this.overScpi('scope', driverFor('scope', setup.driver), setup)
  }

  supply(setup: NonNullable<BenchSetup['supply']>): Promise<Supply> {
    return this.overScpi('supply', driverFor('supply', setup.driver), setup)
  }

  private overScpi<T extends Device>(
    role: InstrumentRole,
    driver: ScpiDriver<T>,
    { link, serial, tryUnlistedModel }: NonNullable<BenchSetup['scope' | 'supply']>
  ): Promise<T> {
    const { usb, connectTcp, clock } = this.wires
    return this.open(role, serial, async (tap) => {
      const wire = await tap(
        'usb' in link
          ? openUsbtmc(usb, link.usb)
          : connectTcp(link.host, link.port ?? driver.tcpPort)
      )
      const admit = admission(role, driver.title, tryUnlistedModel)
      return driver.open(await Scpi.open(wire, driver, clock, admit))
    })
  }

  private async open<T extends Device>(
    role: InstrumentRole,
    serial: string | undefined,
    start: (tap: Tap) => Promise<T>
  ): Promise<T> {
    let opened: Pick<Device, 'close'> | undefined
    try {
      const device = await start(async (opening) => {
        const wire = await opening
        opened = wire
        return this.log?.tap(role, wire) ?? wire
      })
      opened = device
      checkSerial(role, serial, device)
      return device
    } catch (error) {
      await opened?.close().catch(() => undefined)
      throw error
    }
  }
}
