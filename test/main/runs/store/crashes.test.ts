import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { setTimeout as delay } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { RunStore } from '@main/runs/store/store'
import { entryPath } from '@main/support/paths'
import { openStore } from '../../../support/records'
import { openWorkbench, virtualRun } from '../../../support/runs'
import { tempDir } from '../../../support/temp'

const KILLS = 50
const newRun = (serial) => ['run', '--panel', 'B116XW03', '--serial', serial, '--bench', 'sim']

/** Runs the built program, and kills it `afterMs` after it has acknowledged that many readings. */
async function runUntil(dataDir, args, { readings = Infinity, afterMs = 0 } = {}) {
  const child = spawn(
    process.execPath,
    [entryPath('cli'), ...args, '--progress', '--data', dataDir],
    { stdio: ['ignore', 'ignore', 'pipe'] }
  )
  const acknowledged = []
  const complaints = []
  const killWhenDue = () =>
    acknowledged.length === readings && delay(afterMs).then(() => child.kill('SIGKILL'))
  createInterface(child.stderr).on('line', (line) => {
    if (!line.startsWith('stored ')) return complaints.push(line)
    acknowledged.push(line.slice('stored '.length))
    killWhenDue()
  })
  killWhenDue()
  const [code, signal] = await once(child, 'close')
  return { code, killed: signal === 'SIGKILL', acknowledged, complaints }
}

function inspect(dataDir, serial) {
  const store = new RunStore(dataDir)
  try {
    expect(store.database.read((file) => file.value('PRAGMA file.integrity_check'))).toBe('ok')
    const [summary] = store.history.page({ serial, limit: 1 })
    return summary && store.getRun(summary.id)
  } finally {
    store.close()
  }
}

it(
  `loses no acknowledged reading in ${KILLS} kills, and resumes after each`,
  { timeout: 600_000 },
  async () => {
    const dataDir = tempDir()
    const moments = fc.sample(
      fc.noBias(
        fc.oneof(
          { weight: 1, arbitrary: fc.record({ readings: fc.constant(0), afterMs: fc.nat(800) }) },
          {
            weight: 6,
            arbitrary: fc.record({ readings: fc.integer({ min: 1, max: 8 }), afterMs: fc.nat(20) })
          }
        )
      ),
      KILLS * 4
    )
    let [kills, panel, run] = [0, 1, undefined]
    while (kills < KILLS || run) {
      const args = run ? ['resume', run.id] : newRun(`K${panel}`)
      const { code, killed, acknowledged, complaints } = await runUntil(
        dataDir,
        args,
        kills < KILLS ? moments.shift() : undefined
      )
      expect(complaints).toEqual([])
      if (!killed) expect(code).toBe(0)

      const earlier = run?.readings ?? []
      run = inspect(dataDir, `K${panel}`)
      const readings = run?.readings ?? []
      expect(readings.slice(0, earlier.length)).toEqual(earlier)
      const added = readings.slice(earlier.length).map(({ stepId }) => stepId)
      expect(added.slice(0, acknowledged.length)).toEqual(acknowledged)
      // A kill may fall between a commit and its acknowledgement.
      expect(added.length - acknowledged.length).toBeLessThanOrEqual(1)

      if (killed) kills++
      if (run && run.state !== 'open') {
        expect(run).toMatchObject({ state: 'finished', score: { verdict: 'pass' } })
        ;[panel, run] = [panel + 1, undefined]
      }
    }
    expect(panel).toBeGreaterThan(1)
  }
)

it('takes the app and two command lines at once, from an empty folder', async () => {
  const dataDir = tempDir()
  const commands = ['C1', 'C2'].map((serial) => runUntil(dataDir, newRun(serial)))
  const workbench = openWorkbench(dataDir)
  const { id } = await virtualRun({ workbench, serial: 'APP' })
  let [busy, notes] = [true, 0]
  const outcomes = Promise.all(commands).finally(() => (busy = false))
  while (busy) {
    await workbench.records.addNote({ runId: id, text: `Note ${++notes}` })
    // SQLite does not queue writers, so one that never paused could starve the others.
    await delay(20)
  }

  const store = openStore(dataDir)
  for (const [index, { code, acknowledged }] of (await outcomes).entries()) {
    const stored = inspect(dataDir, `C${index + 1}`).readings.map(({ stepId }) => stepId)
    expect([code, stored]).toEqual([0, acknowledged])
  }
  expect(store.getRecord(id).revisions).toHaveLength(notes)
})
