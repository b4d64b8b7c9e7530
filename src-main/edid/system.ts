import { execFile } from 'node:child_process'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { uniq } from 'es-toolkit'
import { BenchError, messageOf } from '@shared/errors'
import { BLOCK_BYTES, fromHex, isBlank } from './bytes'
import type { FoundEdid } from './read-file'

/** What is asked of the operating system; a test stands in for it. */
interface System {
  platform: NodeJS.Platform
  drmFolder: string
  run(program: string, args: string[]): Promise<string>
}

const DEADLINE_MS = 20_000
const LARGEST_REPLY_BYTES = 64e6

const thisSystem: System = {
  platform: process.platform,
  drmFolder: '/sys/class/drm',
  async run(program, args) {
    const options = { timeout: DEADLINE_MS, maxBuffer: LARGEST_REPLY_BYTES, windowsHide: true }
    return (await promisify(execFile)(program, args, options)).stdout
  }
}

async function fromLinux({ drmFolder }: System): Promise<FoundEdid[]> {
  const connectors = await readdir(drmFolder).catch(() => [])
  // A folder that is no connector has no such file.
  const read = (name: string) =>
    readFile(join(drmFolder, name, 'edid')).catch(() => new Uint8Array())
  return Promise.all(
    connectors.sort().map(async (name) => ({ origin: `Linux, ${name}`, bytes: await read(name) }))
  )
}

/** The registry remembers every display that was ever attached. */
async function fromWindows(system: System): Promise<FoundEdid[]> {
  const key = 'HKLM\\SYSTEM\\CurrentControlSet\\Enum\\DISPLAY'
  const reg = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe')
  const reply = await system.run(reg, ['query', key, '/s', '/v', 'EDID'])
  return [
    ...reply.matchAll(/\\DISPLAY\\([^\\\r\n]+)\\[^\r\n]*\s+EDID\s+REG_BINARY\s+([0-9A-F]+)/gi)
  ].map(([, name, hex = '']) => ({
    origin: `Windows registry, ${name} (may no longer be attached)`,
    bytes: fromHex(hex)
  }))
}

async function fromMac(system: System): Promise<FoundEdid[]> {
  const reply = await system.run('/usr/sbin/ioreg', ['-l', '-w0'])
  const found = [...reply.matchAll(/"(?:IODisplay)?EDID" ?= ?<([0-9a-f]+)>/gi)].map(
    ([, hex = '']) => hex
  )
  return uniq(found).map((hex, index) => ({
    origin: `macOS, display ${index + 1}`,
    bytes: fromHex(hex)
  }))
}

const READERS: Partial<Record<NodeJS.Platform, typeof fromLinux>> = {
  win32: fromWindows,
  darwin: fromMac
}

/** The EDIDs that the operating system holds, of which there is at least one. */
export async function systemEdids(system = thisSystem): Promise<FoundEdid[]> {
  const read = READERS[system.platform] ?? fromLinux
  const found = await read(system).catch((error: unknown) => {
    throw new BenchError(
      'absent',
      `The operating system gave no EDID (${messageOf(error).trim()}). Open a dump of it instead.`
    )
  })
  const filled = found.filter(({ bytes }) => bytes.length >= BLOCK_BYTES && !isBlank(bytes))
  if (filled.length === 0)
    throw new BenchError(
      'absent',
      'The operating system knows of no display with an EDID. Attach one, or open a dump of it.'
    )
  return filled
}
