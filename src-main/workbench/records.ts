import type { Handlers } from '@shared/api/procedure'
import type { recordsApi } from '@shared/api/records'
import { InputError } from '@shared/errors'
import { readLab, saveLab } from '../reports/lab'
import { saveConnection } from '../runs/publish/connection'
import { backupPath, listBackups } from '../runs/store/backup-folder'
import { unlessDamaged } from '../runs/store/damage'
import { RUN_FILE_LIMIT_MB } from '../runs/store/run-file'
import { bytesOf, payloadOf } from '../support/payload'
import type { Context } from './context'
import { Archive } from './records/archive'
import type { JobInput, JobName, JobOutput, NamedBytes } from './records/jobs'
import { Publisher } from './records/publisher'
import { Workers } from './records/workers'

const toScreen = ({ name, bytes }: NamedBytes) => payloadOf(name, bytes)

export function createRecordsService(context: Context) {
  const { dataDir, store } = context
  const closing = new AbortController()
  const archive = new Archive(dataDir, store, closing.signal)
  const publisher = new Publisher(context, (all) => work('publish', { all }))
  let workers: Workers | undefined
  let background: Promise<void> | undefined
  let restoreProgress = 0
  context.onClose(async () => {
    closing.abort()
    await Promise.all([workers?.close(), background])
  })

  async function work<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    onProgress?: (done: number) => void
  ): Promise<JobOutput<Name>> {
    if (workers) return workers.run(name, input, onProgress)
    const { runJob } = await import('./records/jobs')
    return runJob(archive, name, input, onProgress)
  }

  /** A restore may have to move a damaged store aside. It opens again on its next use. */
  const letGoOfStore = () => unlessDamaged(() => store().database.close())

  function restoreFrom(path: string) {
    restoreProgress = 0
    return publisher.pausedFor(() => {
      letGoOfStore()
      return work('restore', { path }, (done) => (restoreProgress = done)).finally(letGoOfStore)
    })
  }

  const handlers = {
    openRuns: () => store().interruptedRuns(),
    runsOfSerial: ({ serial }) =>
      serial.trim() ? store().history.page({ serial, limit: 50 }) : [],
    async history({ scope, ...query }) {
      const runs = await archive.page({ ...query, limit: query.limit + 1 }, scope)
      return { runs: runs.slice(0, query.limit), more: runs.length > query.limit }
    },
    get: (input) => work('view', input),
    report: (input) => work('report', input).then(toScreen),
    addNote: (input) => work('addNote', input),
    addDetails: (input) => work('addDetails', input),
    rescore: async ({ panel, ...input }) =>
      work('rescore', { ...input, spec: await context.specs.get(panel) }),
    exportRun: (input) => work('exportRun', input).then(toScreen),
    importRuns: ({ file }) =>
      work('importRuns', { name: file.name, bytes: bytesOf(file, RUN_FILE_LIMIT_MB) }),
    setGolden: (input) => work('setGolden', input),
    compare: (input) => work('compare', input),
    comparisonReport: (input) => work('comparisonReport', input).then(toScreen),
    lots: ({ scope }) => archive.lots(scope),
    lot: (input) => work('lot', input),
    lotReport: (input) => work('lotReport', input).then(toScreen),
    settings: async () => ({ lab: await readLab(dataDir), station: store().station }),
    async saveSettings({ lab, station }) {
      if (lab) await saveLab(dataDir, lab)
      if (station) store().saveSetting('station', station)
    },
    publishStatus: () => publisher.status(),
    setSharedDatabase: ({ connection }) => saveConnection(dataDir, connection),
    publish: ({ all }) => publisher.publish(all),
    backups: () => listBackups(dataDir),
    backUp: () => work('backUp', { path: backupPath(dataDir) }),
    restore({ name }) {
      const backup = listBackups(dataDir).find((listed) => listed.name === name)
      if (!backup) throw new InputError(`There is no backup "${name}" in the data folder.`)
      return restoreFrom(backup.path)
    },
    restoreProgress: () => restoreProgress
  } satisfies Handlers<typeof recordsApi>

  return {
    ...handlers,
    work,
    restoreFrom,
    keepPublishing: () => publisher.keepPublishing(closing.signal),
    /** Also ends any wait for the network. */
    stopPublishing: () => closing.abort(),
    /** For hosts with a screen: long work moves to other threads, and the outbox empties by itself. */
    startBackground(): void {
      workers ??= new Workers(dataDir)
      background ??= publisher.keepPublishing(closing.signal)
    }
  }
}
