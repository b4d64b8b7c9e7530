import { readdir, readFile } from 'node:fs/promises'
import { arch, release, type } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import type { Attached, Diagnosis } from '@shared/api/devices'
import { messageOf } from '@shared/errors'
import { version } from '../../package.json'
import { listTrafficLogs, readTrafficLog } from '../benches/traffic-files'
import { readConnection } from '../runs/publish/connection'
import { logPath, withoutPasswords } from '../support/log'

/** Room for one traffic log of the greatest size. Packed, it is well under what a screen can save. */
const TRAFFIC_LIMIT_BYTES = 100e6
const MOST_TRAFFIC_LOGS = 20

interface Findings {
  doctor(): Promise<Diagnosis[]>
  attached(): Promise<Attached>
}

const json = (value: unknown) => JSON.stringify(value, undefined, 2)

const versionLines = (): string[] => [
  `Panelbench ${version}`,
  `${type()} ${release()}, ${arch()}`,
  ...['node', 'electron', 'chrome'].flatMap((name) =>
    process.versions[name] ? `${name} ${process.versions[name]}` : []
  )
]

async function namesIn(folder: string, pattern: RegExp): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).filter((name) => pattern.test(name))
}

/** A ZIP for a bug report. It holds no run, no spec and no password, and is made even if parts fail. */
export async function makeSupportFile(dataDir: string, findings: Findings) {
  const connection = await readConnection(dataDir).catch(() => undefined)
  const scrub = (text: string) => withoutPasswords(connection?.scrub(text) ?? text)
  const files: Record<string, Uint8Array> = {}
  const leftOut: string[] = []
  async function add(name: string, read: () => Promise<string | Buffer> | string): Promise<void> {
    try {
      files[name] = Buffer.from(scrub((await read()).toString()))
    } catch (error) {
      leftOut.push(`${name}: ${messageOf(error)}`)
    }
  }

  await add('doctor.json', async () => json(await findings.doctor()))
  await add('devices.json', async () => json(await findings.attached()))
  for (const [part, folder, pattern] of [
    ['logs', dirname(logPath(dataDir)), /\.log(\.old)?$/],
    ['benches', join(dataDir, 'benches'), /^[^.].*\.ya?ml$/i]
  ] as const)
    for (const name of await namesIn(folder, pattern))
      await add(`${part}/${name}`, () => readFile(join(folder, name)))

  let roomBytes = TRAFFIC_LIMIT_BYTES
  const logs = await listTrafficLogs(dataDir).catch((error: unknown) => {
    leftOut.push(`traffic: ${messageOf(error)}`)
    return []
  })
  for (const [index, { name, bytes }] of logs.entries()) {
    roomBytes -= bytes
    if (index < MOST_TRAFFIC_LOGS && roomBytes >= 0)
      await add(`traffic/${name}`, () => readTrafficLog(dataDir, name))
    else leftOut.push(`traffic/${name}: only the newest are included.`)
  }

  const madeAt = new Date().toISOString()
  await add('about.txt', () =>
    [
      ...versionLines(),
      `Made ${madeAt}`,
      `Data folder: ${dataDir}`,
      ...(logs.length > 0
        ? []
        : ['There is no traffic log. A bench keeps them once "logTraffic" is set.']),
      ...leftOut.map((line) => `Left out: ${line}`),
      ''
    ].join('\n')
  )
  // It packs in other threads, so that a run under way keeps its times.
  const { zip } = await import('fflate')
  const bytes = await promisify<Record<string, Uint8Array>, Uint8Array>(zip)(files)
  return { name: `panelbench-support-${madeAt.slice(0, 19).replaceAll(':', '-')}.zip`, bytes }
}
