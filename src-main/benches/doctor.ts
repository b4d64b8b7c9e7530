import { existsSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import type { AttachedDevice, Diagnosis } from '@shared/api/devices'
import { INSTRUMENT_ROLES } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { messageOf } from '@shared/errors'
import { permissionFix } from '../devices/transports/usb/failures'
import { writeFileAtomic } from '../support/files'
import { findAttached, findSerialPorts, spotreadProblem } from './attached'
import type { Machine } from './attached'
import type { BenchLibrary } from './library'
import { overdueRemark } from './remarks'

type Outcome = Pick<Diagnosis, 'status' | 'message'>

const UDEV_FOLDERS = ['/etc/udev/rules.d', '/lib/udev/rules.d', '/usr/lib/udev/rules.d']

const NO_PORT_FIXES: Partial<Record<NodeJS.Platform, string>> = {
  win32: "install its maker's USB driver, and look under Ports (COM & LPT) in Device Manager",
  linux: 'look for it in "sudo dmesg"; on Ubuntu, brltty can take a USB serial adapter',
  darwin: "allow the accessory when macOS asks, and install its maker's driver if it has one"
}

const ok = (message: string): Outcome => ({ status: 'ok', message })
const note = (message: string): Outcome => ({ status: 'note', message })
const problem = (...messages: string[]): Outcome => ({
  status: 'problem',
  message: messages.join('\n')
})

const problemsOf = (devices: AttachedDevice[]): string[] =>
  devices.flatMap((each) => each.problem ?? [])

async function checkUsb({ usb }: Machine, needed: boolean): Promise<Outcome> {
  try {
    await usb.list([])
    return ok('USB can be searched.')
  } catch (error) {
    return needed ? problem(messageOf(error)) : note(messageOf(error))
  }
}

/** What a system needs before a program may open a USB adapter or instrument. */
function systemAdvice({ platform }: Machine): Outcome {
  if (platform === 'win32')
    return note(
      'None is attached. Before first use, each needs the WinUSB driver: in Zadig, choose Options > List All Devices, pick the device and replace its driver with WinUSB.'
    )
  if (platform !== 'linux') return ok('None is attached. This system needs no driver for them.')
  return UDEV_FOLDERS.some((folder) => existsSync(join(folder, '70-panelbench.rules')))
    ? ok('None is attached. The udev rules are installed.')
    : note(
        `None is attached. Using one without root needs the udev rules. ${permissionFix(platform)}`
      )
}

function checkUsbDrivers(machine: Machine, attached: AttachedDevice[]): Outcome {
  const devices = attached.filter(
    ({ connection, role }) => connection === 'usb' && role !== 'meter'
  )
  if (!devices.length) return systemAdvice(machine)
  const problems = problemsOf(devices)
  if (problems.length) return problem(...problems)
  return ok(`Found ${devices.map(({ model }) => model).join(', ')}.`)
}

async function checkSerialPorts(machine: Machine): Promise<Outcome> {
  const ports = await findSerialPorts(machine)
  const fix = NO_PORT_FIXES[machine.platform] ?? 'check its cable'
  if (!ports.length)
    return note(`There are none. If a meter is plugged in and switched on, ${fix}.`)
  const problems = problemsOf(ports)
  // A port that may not be opened is a problem only where a meter is known to be on it.
  if (ports.some((port) => port.role && port.problem)) return problem(...problems)
  if (problems.length) return note(problems.join('\n'))
  return ok(`Found ${ports.map(({ address }) => address).join(', ')}.`)
}

function checkArgyll(machine: Machine, needed: boolean): Outcome {
  const obstacle = spotreadProblem(machine)
  if (!obstacle) return ok('spotread is installed.')
  return needed
    ? problem(obstacle)
    : note(`Only an i1Display, a Spyder or the like needs it. ${obstacle}`)
}

function checkBenches(benches: BenchSetup[], unreadable: string[]): Outcome {
  const problems = benches.flatMap((setup) =>
    INSTRUMENT_ROLES.flatMap((role) => overdueRemark(role, setup, new Date()) ?? []).map(
      (text) => `${setup.name}: ${text}`
    )
  )
  if (problems.length || unreadable.length) return problem(...unreadable, ...problems)
  return benches.length
    ? ok(`${benches.map(({ name }) => name).join(', ')}: no stated calibration date has passed.`)
    : ok('None is saved yet. The virtual bench needs no set-up.')
}

async function checkDataFolder(dataDir: string): Promise<Outcome> {
  const probe = join(dataDir, `.doctor-${process.pid}`)
  await writeFileAtomic(probe, '')
  await rm(probe, { force: true })
  return ok(`${dataDir} can be written.`)
}

function checkStore(openStore: () => unknown): Outcome {
  openStore()
  return ok('It opens.')
}

const needsUsb = ({ output, scope, supply }: BenchSetup): boolean =>
  ['displaylink', 'gud'].includes(output.driver) ||
  [scope, supply].some((instrument) => instrument && 'usb' in instrument.link)

/** Looks at what a real bench needs from this PC. It opens no port and starts no other program. */
export async function diagnose(
  machine: Machine,
  library: BenchLibrary,
  openStore: () => unknown
): Promise<Diagnosis[]> {
  const { devices } = await findAttached(machine)
  const { benches, problems } = await library.list()
  const needsArgyll = [...devices, ...benches.map(({ meter }) => meter)].some(
    (meter) => meter?.driver === 'spotread'
  )
  const checks: [id: string, title: string, check: () => Outcome | Promise<Outcome>][] = [
    ['usb', 'USB', () => checkUsb(machine, benches.some(needsUsb))],
    ['usb-drivers', 'USB adapters and instruments', () => checkUsbDrivers(machine, devices)],
    ['serial', 'Serial ports', () => checkSerialPorts(machine)],
    ['argyll', 'ArgyllCMS', () => checkArgyll(machine, needsArgyll)],
    ['benches', 'Saved benches', () => checkBenches(benches, problems)],
    ['data', 'Data folder', () => checkDataFolder(library.dataDir)],
    ['store', 'Store of runs', () => checkStore(openStore)]
  ]
  const diagnoses: Diagnosis[] = []
  for (const [id, title, check] of checks) {
    try {
      diagnoses.push({ id, title, ...(await check()) })
    } catch (error) {
      diagnoses.push({ id, title, ...problem(messageOf(error)) })
    }
  }
  return diagnoses
}
