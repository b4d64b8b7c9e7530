import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { UPLOAD_LIMIT_MB } from '@shared/api/file-payload'
import type { BenchSetup } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import type { Clock } from '../support/clock'
import { readUserFile, safeFileName } from '../support/files'
import { TrafficLog } from './traffic-log'

export interface TrafficOptions {
  /** Logs the instruments' traffic to this file, whatever the bench says. */
  trafficLog?: string
  /** Where a bench with `logTraffic` keeps its logs. */
  dataDir?: string
}

const folderIn = (dataDir: string): string => join(dataDir, 'traffic')

const KEPT = { newest: 10, days: 30, bytes: 1e9 }
const OWN_NAME = /^\d{4}-\d\d-\d\dT[\d-]+Z-.+\.jsonl$/

const stampOf = (timeMs: number): string => new Date(timeMs).toISOString().replace(/[:.]/g, '-')

/** Deletes the logs that are too old, or too many. A file that a person renamed is theirs to keep. */
function prune(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => OWN_NAME.test(name)) : []
  const oldest = stampOf(Date.now() - KEPT.days * 86_400_000)
  let bytes = 0
  for (const [index, name] of names.sort().reverse().entries()) {
    try {
      bytes += statSync(join(folder, name)).size
      if (index >= KEPT.newest && (name < oldest || bytes > KEPT.bytes)) rmSync(join(folder, name))
    } catch {
      // Another program has it open, or has just deleted it. That must not stop a run.
    }
  }
}

function newTrafficPath(dataDir: string, benchName: string): string {
  prune(folderIn(dataDir))
  return join(folderIn(dataDir), `${stampOf(Date.now())}-${safeFileName(benchName)}.jsonl`)
}

export function startTrafficLog(
  setup: BenchSetup,
  clock: Clock,
  { trafficLog, dataDir }: TrafficOptions
): TrafficLog | undefined {
  const path =
    trafficLog ?? (setup.logTraffic && dataDir ? newTrafficPath(dataDir, setup.name) : undefined)
  return path ? new TrafficLog(path, setup, clock) : undefined
}

async function logNames(dataDir: string): Promise<string[]> {
  const names = existsSync(folderIn(dataDir)) ? await readdir(folderIn(dataDir)) : []
  return names.filter((name) => name.endsWith('.jsonl'))
}

/** Newest first. */
export async function listTrafficLogs(dataDir: string): Promise<{ name: string; bytes: number }[]> {
  const names = (await logNames(dataDir)).sort().reverse()
  return Promise.all(
    names.map(async (name) => ({ name, bytes: (await stat(join(folderIn(dataDir), name))).size }))
  )
}

/** The name must be one that the folder holds, so it can lead nowhere else. */
export async function readTrafficLog(dataDir: string, name: string): Promise<Buffer> {
  if (!(await logNames(dataDir)).includes(name))
    throw new InputError(`There is no traffic log named ${name}.`)
  return readUserFile(join(folderIn(dataDir), name), UPLOAD_LIMIT_MB)
}
