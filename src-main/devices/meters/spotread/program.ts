import { execFile } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'
import type { MeterSetup } from '@shared/benches/schema'
import { BenchError } from '@shared/errors'
import { startProgram } from '../../transports/program'
import { listSerialPorts } from '../../transports/serial'
import type { Wire } from '../../transports/wire'

type MeterChoice = Pick<MeterSetup, 'port' | 'listNumber'>
export type StartSpotread = (args: string[], meter: MeterChoice) => Promise<Wire>

const LIST_TIMEOUT_MS = 30_000

/** What decides whether spotread can be started. */
export interface ArgyllHost {
  platform: NodeJS.Platform
  searchPath: string
  usbFolder: string
}

export const argyllHost = (): ArgyllHost => ({
  platform: process.platform,
  searchPath: process.env.PATH ?? '',
  usbFolder: '/dev/bus/usb'
})

/** An app started from the Finder does not have Homebrew on its PATH. */
const MAC_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin']

const INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  linux: 'Install the package argyll (sudo apt install argyll).',
  darwin: 'Install it with Homebrew (brew install argyll-cms).',
  win32:
    'Unzip ArgyllCMS from argyllcms.com, add its bin folder to the Path variable, and start Panelbench again.'
}

const hasEntries = (folder: string): boolean => existsSync(folder) && readdirSync(folder).length > 0

/** The path of a spotread that is safe to start. It never starts one. */
export function findSpotread({ platform, searchPath, usbFolder }: ArgyllHost): string {
  const path = [...searchPath.split(delimiter), ...(platform === 'darwin' ? MAC_FOLDERS : [])]
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, platform === 'win32' ? 'spotread.exe' : 'spotread'))
    .find((candidate) => existsSync(candidate))
  if (!path)
    throw new BenchError(
      'absent',
      `ArgyllCMS's spotread is not installed. ${INSTALL[platform] ?? 'Install ArgyllCMS.'}`
    )
  if (platform === 'linux' && !hasEntries(usbFolder))
    throw new BenchError(
      'unsupported',
      `This machine has no USB bus in ${usbFolder}, so spotread is not started: it would read every device in /dev, and hang. Use a machine with USB, or pass ${usbFolder} into the container.`
    )
  return path
}

/**
 * The number of the meter in spotread's usage text. That list also has every serial port, and
 * spotread would write to whichever is chosen, so only an entry with a meter's name will do.
 */
export function chooseMeter(usage: string, { port, listNumber }: MeterChoice): number {
  const meters = [...usage.matchAll(/^ +(\d+) = '(.*) \((.+)\)'\s*$/gm)]
    .map(([, number, path, model]) => ({ number: Number(number), path, model }))
    .filter(({ number, path }) => (port ? path === port : (listNumber ?? number) === number))
  const [meter, another] = meters
  if (meter && !another) return meter.number
  const list = meters.map(({ number, model }) => `${number} is the ${model}`).join(', ')
  throw new BenchError(
    'absent',
    meter
      ? `spotread found several meters: ${list}. Give the number of one in the bench's set-up.`
      : `spotread found no meter${port ? ` on ${port}` : ''}. Plug it in, and close other programs that use it. For a meter on a serial port, name that port in the bench's set-up.`
  )
}

export const startSpotread: StartSpotread = async (args, meter) => {
  const program = findSpotread(argyllHost())
  // It writes probe bytes to each USB serial port that it is not told to spare.
  const spared = (await listSerialPorts())
    .map(({ port }) => port)
    .filter((port) => port !== meter.port)
  const env = {
    ...process.env,
    ARGYLL_NOT_INTERACTIVE: '1',
    ARGYLL_EXCLUDE_SERIAL_SCAN: spared.join(';')
  }
  const usage = await new Promise<string>((resolve) => {
    const options = {
      env,
      timeout: LIST_TIMEOUT_MS,
      killSignal: 'SIGKILL',
      windowsHide: true
    } as const
    // Printing its usage counts as a failure, so the exit code says nothing.
    execFile(program, ['-?'], options, (_error, _stdout, stderr) => resolve(stderr))
  })
  return startProgram(program, ['-c', String(chooseMeter(usage, meter)), ...args], env)
}
