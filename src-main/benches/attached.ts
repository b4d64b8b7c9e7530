import { constants } from 'node:fs'
import { access } from 'node:fs/promises'
import { uniq } from 'es-toolkit'
import type { Attached, AttachedDevice } from '@shared/api/devices'
import { messageOf } from '@shared/errors'
import { findSpotread } from '../devices/meters/spotread/program'
import type { ArgyllHost } from '../devices/meters/spotread/program'
import { findOutputs } from '../devices/outputs'
import { serialOpenError } from '../devices/transports/serial'
import type { SerialPortInfo } from '../devices/transports/serial'
import { usbIds, usbName } from '../devices/transports/usb/bus'
import type { UsbBus, UsbDevice } from '../devices/transports/usb/bus'
import { usbFailure } from '../devices/transports/usb/failures'
import { listUsbtmc } from '../devices/transports/usbtmc'
import { DRIVERS } from './drivers'
import type { Wires } from './wires'

/** What can be learnt about this PC without sending an instrument a single command. */
export interface Machine extends Pick<Wires, 'usb' | 'displays'>, ArgyllHost {
  listSerialPorts(): Promise<SerialPortInfo[]>
}

const METERS_BY_USB_ID = new Map(
  Object.entries(DRIVERS.meter).flatMap(([driver, { usbIds = {}, serial }]) =>
    Object.entries(usbIds).map(([id, model]) => [id, { driver, model, serial }] as const)
  )
)

/** Windows tells only when a port is opened, which could reset the device on it. */
async function portProblem(port: string, platform: NodeJS.Platform): Promise<string | undefined> {
  if (platform === 'win32') return undefined
  return access(port, constants.R_OK | constants.W_OK).then(
    () => undefined,
    (error: unknown) => serialOpenError(port, error).message
  )
}

export async function findSerialPorts(machine: Machine): Promise<AttachedDevice[]> {
  const ports = await machine.listSerialPorts()
  const found = await Promise.all(
    ports.map(async ({ port, usbId, manufacturer }): Promise<AttachedDevice> => {
      const meter = METERS_BY_USB_ID.get(usbId ?? '')
      return {
        role: meter && 'meter',
        driver: meter?.driver,
        model: meter?.model ?? (manufacturer ? `Serial port (${manufacturer})` : 'Serial port'),
        connection: 'serial',
        address: port,
        problem: await portProblem(port, machine.platform)
      }
    })
  )
  // Linux names 32 built-in ports whether or not the PC has them.
  return found.filter(({ address = '' }) => !/^\/dev\/ttyS([4-9]|\d\d)$/.test(address))
}

const problemOf = (device: UsbDevice): string | undefined =>
  device.unreadable && usbFailure(device, device.unreadable).message

function scpiInstrument(device: UsbDevice): AttachedDevice {
  const found = { model: usbName(device), connection: 'usb', address: device.serial } as const
  const name = `${device.manufacturer},${device.product}`
  for (const role of ['scope', 'supply'] as const)
    for (const [driver, { family }] of Object.entries(DRIVERS[role]))
      if (family.test(name)) return { ...found, role, driver, problem: problemOf(device) }
  return { ...found, problem: problemOf(device) }
}

export function spotreadProblem(host: ArgyllHost): string | undefined {
  try {
    findSpotread(host)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

async function findUsbMeters(usb: UsbBus, host: ArgyllHost): Promise<AttachedDevice[]> {
  const vendorIds = [...METERS_BY_USB_ID.keys()].map((id) => parseInt(id.slice(0, 4), 16))
  return (await usb.list(vendorIds)).flatMap((device): AttachedDevice[] => {
    const meter = METERS_BY_USB_ID.get(usbIds(device))
    // One with a serial port is listed by that port.
    if (!meter || meter.serial) return []
    const { driver, model } = meter
    return [{ role: 'meter', driver, model, connection: 'usb', problem: spotreadProblem(host) }]
  })
}

/** Never rejects: a part of the machine that cannot be searched becomes a note. */
export async function findAttached(machine: Machine): Promise<Attached> {
  const { outputs, notes } = await findOutputs(machine)
  const devices = outputs.map(({ device, ...output }): AttachedDevice => ({
    role: 'output',
    connection: output.driver === 'display' ? 'monitor' : 'usb',
    address: device,
    ...output
  }))
  const searches = await Promise.allSettled([
    findUsbMeters(machine.usb, machine),
    findSerialPorts(machine).catch((error: unknown) => {
      throw new Error(
        `The serial ports cannot be listed (${messageOf(error)}). Type the port's name.`
      )
    }),
    listUsbtmc(machine.usb).then((found) => found.map(scpiInstrument))
  ])
  for (const search of searches)
    if (search.status === 'fulfilled') devices.push(...search.value)
    else notes.push(messageOf(search.reason))
  return { devices, notes: uniq(notes) }
}
