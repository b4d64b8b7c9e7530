// History, search, lots and reports, through the service that the screens call.
// Two stores hold 10,000 and 100,000 runs in lots of 1,000, one in 20 failing. One lot in each has
// the scores of a real full-plan virtual run, with scattered values. The other runs have one result
// and no readings: no query measured here reads a run's body. The sizes are timed in turns, and each
// figure is a median. A PDF is timed in a running process, and as a whole command from a cold start.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runRequestSchema } from '@shared/api/wizard'
import { newRunId } from '@main/runs/id'
import { mergeRecord } from '@main/runs/store/merge'
import { entryPath } from '@main/support/paths'
import { loadWorkbench } from '@main/workbench/workbench'
import { figure, medianMs } from './measure'

const SIZES = [10_000, 100_000]
const LOT_SIZE = 1000
const FULL_LOT = 3
const serialOf = (index) => `SN-${String(index).padStart(7, '0')}`

async function virtualRun(workbench, panel, plan) {
  const request = { panel, plan, serial: 'BENCH', operator: '陈伟', unattended: true }
  const { runner } = await workbench.wizard.launch(runRequestSchema.parse(request), {})
  await runner.done
  return workbench.context.store().getRun(runner.parts.run.id)
}

function recordOf(model, index) {
  const lot = Math.floor(index / LOT_SIZE)
  const started = new Date(Date.UTC(2024, 0, 1) + index * 300_000)
  const verdict = index % 20 ? 'pass' : 'fail'
  const full = lot === FULL_LOT
  const results = (full ? model.score.results : model.score.results.slice(0, 1)).map(
    (result, at) => ({
      ...result,
      value: result.value && result.value * (1 + Math.sin(index * 12.9898 + at) / 100),
      verdict: at ? result.verdict : verdict
    })
  )
  const run = {
    ...model,
    id: newRunId(started),
    serial: serialOf(index),
    lot: `LOT-${lot}`,
    operator: `operator${index % 7}`,
    startedAt: started.toISOString(),
    spec: full ? model.spec : { model: model.spec.model },
    readings: [],
    score: { ...model.score, verdict, results, assumptions: [], untestable: [] }
  }
  return { run, station: 'bench-1', revisions: [] }
}

function fill(workbench, model, size) {
  for (let start = 0; start < size; start += LOT_SIZE)
    workbench.context.store().database.write((file) => {
      for (let index = start; index < start + LOT_SIZE; index++)
        mergeRecord(file, recordOf(model, index))
    })
}

const QUERIES = {
  'first page of the history': () => ({}),
  'a page far back': ({ oldId }) => ({ after: oldId }),
  'failures in one lot': () => ({ lot: 'LOT-2', verdict: 'fail' }),
  'search for a whole serial': () => ({ search: serialOf(4321) }),
  'search for part of a serial': () => ({ search: '04321' }),
  'search for common words, with a filter': () => ({ search: 'b116 operator3', simulated: true }),
  'search for a common word in an old lot': () => ({ search: 'b116', lot: 'LOT-1' }),
  'search with a filter that no run meets': () => ({ search: 'b116', verdict: 'incomplete' }),
  'search that finds nothing': () => ({ search: 'SN-9z' })
}

async function timeHistory(stations) {
  for (const [name, queryOf] of Object.entries(QUERIES)) {
    const rounds = stations.map(() => [])
    for (let round = 0; round < 9; round++)
      for (const [index, station] of stations.entries()) {
        const query = { ...queryOf(station), limit: 50, scope: 'station' }
        rounds[index].push(await medianMs(5, () => station.workbench.records.history(query)))
      }
    const [smallMs, largeMs] = rounds.map((times) => times.sort((a, b) => a - b)[4])
    figure(`${name}, 10,000 runs`, smallMs, 'ms', { max: 100 })
    figure(`${name}, 100,000 runs`, largeMs, 'ms', { max: 100 })
    figure(`${name}, larger over smaller`, largeMs / smallMs, 'times', { max: 2 })
  }
}

async function timeReports({ workbench }, runs) {
  const { records, context } = workbench
  for (const [name, run] of Object.entries(runs)) {
    context.store().addRecord({ run, station: 'bench-1', revisions: [] })
    const warmMs = await medianMs(3, () =>
      records.report({ runId: run.id, format: 'pdf', revision: 0 })
    )
    figure(`PDF of ${name}`, warmMs, 'ms', { max: 2000 })
    const args = [
      entryPath('cli'),
      'report',
      run.id,
      '-o',
      context.dataDir,
      '--data',
      context.dataDir
    ]
    const coldMs = await medianMs(3, () => execFileSync(process.execPath, args))
    figure(`PDF of ${name}, whole command`, coldMs, 'ms', { max: 2000 })
  }
  const lotReport = () =>
    records.lotReport({ lot: `LOT-${FULL_LOT}`, scope: 'station', format: 'pdf' })
  figure('PDF of a lot of 1,000', await medianMs(3, lotReport), 'ms', { max: 2000 })
}

async function main(folder) {
  const createWorkbench = await loadWorkbench()
  const source = createWorkbench(join(folder, 'source'))
  const full = await virtualRun(source, 'B116XW03', 'full')
  const optical = await virtualRun(source, 'B154PW04', 'optical')
  await source.close()

  const stations = SIZES.map((size) => {
    const workbench = createWorkbench(join(folder, `${size}`))
    fill(workbench, full, size)
    const [old] = workbench.context.store().history.page({ serial: serialOf(500), limit: 1 })
    return { size, workbench, oldId: old.id }
  })
  await timeHistory(stations)
  for (const { size, workbench } of stations) {
    const lotMs = await medianMs(5, () =>
      workbench.records.lot({ lot: `LOT-${FULL_LOT}`, scope: 'station' })
    )
    figure(`statistics of a lot of 1,000, ${size.toLocaleString('en')} runs`, lotMs, 'ms', {
      max: 500
    })
  }
  await timeReports(stations[1], { 'an optical run': optical, 'a full-plan run': full })
  for (const { workbench } of stations) await workbench.close()
}

const folder = mkdtempSync(join(tmpdir(), 'panelbench-'))
void main(folder).finally(() => rmSync(folder, { recursive: true, force: true }))
