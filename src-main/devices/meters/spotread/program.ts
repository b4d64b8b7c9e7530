import { existsSync, readdirSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'
import { BenchError } from '@shared/errors'
import { startProgram } from '../../transports/program'
import { listSerialPorts } from '../../transports/serial'
import type { Wire } from '../../transports/wire'

/** `serialPort` is the only serial port that spotread may probe. */
export type StartSpotread = (args: string[], serialPort?: string) => Promise<Wire>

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

export const startSpotread: StartSpotread = async (args, serialPort) => {
  const program = findSpotread(argyllHost())
  // It writes probe bytes to each serial port that it is not told to spare.
  const spared = (await listSerialPorts())
    .map(({ port }) => port)
    .filter((port) => port !== serialPort)
  return startProgram(program, args, {
    ARGYLL_NOT_INTERACTIVE: '1',
    ARGYLL_EXCLUDE_SERIAL_SCAN: spared.join(';')
  })
}
