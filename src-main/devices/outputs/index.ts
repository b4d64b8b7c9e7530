import type { BenchSetup } from '@shared/benches/schema'
import { BenchError, messageOf } from '@shared/errors'
import type { Frame } from '@shared/patterns/frame'
import type { Operator } from '@shared/runs/prompt'
import type { Timing } from '@shared/timing/timing'
import { usbName } from '../transports/usb/bus'
import type { UsbBus, UsbDevice } from '../transports/usb/bus'
import { usbFailure } from '../transports/usb/failures'
import { bindingProblem } from '../transports/usb/link'
import type { AdapterDriver } from './adapter'
import { addressOf, monitorsAt } from './display/address'
import type { DisplayHost, Monitor } from './display/host'
import { DisplayOutput } from './display/output'
import { displayLink } from './displaylink/driver'
import { gud } from './gud/driver'
import { ManualOutput } from './manual'
import type { Output } from './output'
import { UsbOutput } from './usb-output'

const ADAPTERS = { displaylink: displayLink, gud }
export type AdapterName = keyof typeof ADAPTERS

const NO_DISPLAYS =
  'A system display needs the desktop app, which can open a window on a monitor. From a browser or the command line, use a USB adapter.'

interface Ports {
  usb: UsbBus
  displays?: DisplayHost
}

/** An attached output. Its `driver` and `device` go into a bench as they are. */
export interface FoundOutput {
  driver: BenchSetup['output']['driver']
  device?: string
  model: string
  /** Why it cannot be used, and the fix. */
  problem?: string
}

const listAdapters = async (usb: UsbBus, driver: AdapterDriver): Promise<UsbDevice[]> =>
  (await usb.list(driver.vendorIds)).filter(driver.recognizes)

function adapterProblem(driver: AdapterDriver, device: UsbDevice): string | undefined {
  if (device.unreadable) return usbFailure(device, device.unreadable).message
  try {
    driver.interfaceOf(device)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** The named one, or else the only one. */
function choose<T>(
  kind: string,
  attached: T[],
  idOf: (each: T) => string | undefined,
  wanted: string | undefined
): T {
  const [chosen, another] = attached.filter((each) => !wanted || idOf(each) === wanted)
  if (chosen && !another) return chosen
  const ids = attached.map((each) => idOf(each) ?? 'one with no serial number').join(', ')
  if (chosen)
    throw new BenchError(
      'absent',
      `More than one ${kind} is attached (${ids}). Choose one in the bench's set-up, or unplug the others.`
    )
  throw new BenchError(
    'absent',
    attached.length > 0
      ? `The ${kind} ${wanted} is not attached. Plug it in, or choose another in the bench's set-up: ${ids}.`
      : `No ${kind} is attached. Plug one in, or choose another output in the bench's set-up.`
  )
}

async function openAdapter(usb: UsbBus, driver: AdapterDriver, serial?: string): Promise<Output> {
  const attached = await listAdapters(usb, driver)
  // A dock with a closed chip must not hide the adapter beside it.
  const usable = attached.filter((device) => !adapterProblem(driver, device))
  const candidates = serial || usable.length === 0 ? attached : usable
  const device = choose(`${driver.title} adapter`, candidates, (each) => each.serial, serial)
  return UsbOutput.open(usb, driver, device)
}

function openDisplay(displays: DisplayHost | undefined, address?: string): Output {
  if (!displays) throw new BenchError('unsupported', NO_DISPLAYS)
  const attached = displays.monitors()
  const idOf = (each: Monitor) => addressOf(each, attached)
  const meant = monitorsAt(address, attached)
  const monitor =
    address && !meant.length
      ? choose('monitor', attached, idOf, address)
      : choose('second monitor', meant, idOf, undefined)
  if (monitor.problem) throw new BenchError('unsupported', monitor.problem)
  return new DisplayOutput(displays, monitor)
}

export async function openOutput(
  { driver, device }: BenchSetup['output'],
  { usb, displays, operator }: Ports & { operator: Operator }
): Promise<Output> {
  if (driver === 'manual') return new ManualOutput(operator)
  if (driver === 'display') return openDisplay(displays, device)
  return openAdapter(usb, ADAPTERS[driver], device)
}

const foundMonitors = (attached: Monitor[]): FoundOutput[] =>
  attached.map((monitor) => {
    const { name, width, height, primary, problem } = monitor
    const model = `${name}, ${width}x${height}${primary ? ', main monitor' : ''}`
    return { driver: 'display', device: addressOf(monitor, attached), model, problem }
  })

/** Takes no device from its driver. The notes say what could not be searched; it never rejects. */
export async function findOutputs({
  usb,
  displays
}: Ports): Promise<{ outputs: FoundOutput[]; notes: string[] }> {
  const outputs: FoundOutput[] = []
  const notes: string[] = []
  try {
    for (const name of Object.keys(ADAPTERS) as AdapterName[])
      for (const device of await listAdapters(usb, ADAPTERS[name])) {
        const problem =
          adapterProblem(ADAPTERS[name], device) ??
          (await bindingProblem(usb, device, ADAPTERS[name].interfaceOf(device)))
        outputs.push({ driver: name, device: device.serial, model: usbName(device), problem })
      }
  } catch (error) {
    notes.push(messageOf(error))
  }
  if (displays) outputs.push(...foundMonitors(displays.monitors()))
  else notes.push(NO_DISPLAYS)
  return { outputs, notes }
}

/** The bulk bytes that set the mode and draw the frame on a fresh adapter. */
export const wireBytes = async (name: AdapterName, timing: Timing, frame: Frame) =>
  ADAPTERS[name].wireBytes(timing, frame)
