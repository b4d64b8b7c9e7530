import { execFileSync, spawnSync } from 'node:child_process'
import {
  chmodSync,
  cpSync,
  readFileSync,
  readdirSync,
  rmSync,
  statfsSync,
  writeFileSync
} from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { entryPath } from '@main/support/paths'
import { cli } from '../../../support/cli'
import { openStore, storeWith } from '../../../support/records'
import { sampleHeader, sampleReading } from '../../../support/sample-runs'
import { tempDir } from '../../../support/temp'

const RUN = ['run', '--panel', 'B116XW03', '--serial', 'A', '--bench', 'sim']

const canMount =
  process.platform === 'linux' && spawnSync('unshare', ['--mount', 'true']).status === 0

/** A real file system of 2 MB. */
function smallDisk() {
  const folder = tempDir()
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=2m', 'tmpfs', folder])
  onTestFinished(() => void execFileSync('umount', ['--lazy', folder]))
  const filler = join(folder, 'filler')
  return {
    folder,
    fill(leaveBytes = 0) {
      const { bavail, bsize } = statfsSync(folder)
      writeFileSync(filler, Buffer.alloc(bavail * bsize - leaveBytes))
    },
    free: () => rmSync(filler),
    remount: (mode) => execFileSync('mount', ['-o', `remount,${mode}`, folder])
  }
}

/** A disk that holds a closed store with one finished run. */
function diskWithRun() {
  const disk = smallDisk()
  const store = storeWith({ id: 'old' })
  store.close()
  cpSync(store.dataDir, disk.folder, { recursive: true })
  return disk
}

const failure = (code, message) => ({ code, stderr: expect.stringMatching(message) })

async function expectResumable(dataDir, stopped) {
  expect(stopped).toMatchObject(failure(3, /disk is full/))
  const acknowledged = [...stopped.stderr.matchAll(/^stored (.*)$/gm)].map(([, stepId]) => stepId)
  expect(acknowledged.length).toBeGreaterThan(0)
  const store = openStore(dataDir)
  const { readings, state } = store.getRun(store.history.resolve('latest'))
  expect([state, readings.map(({ stepId }) => stepId)]).toEqual(['open', acknowledged])
  expect((await cli('resume', 'latest', '--json', '--data', dataDir)).json.verdict).toBe('pass')
}

// Where no disk can be mounted, a limit on the size of files stands in for a full one.
it.skipIf(process.platform === 'win32')(
  'stops a run that meets a file size limit, and resumes it',
  async () => {
    const dataDir = tempDir()
    const limited = [
      '-c',
      'trap "" XFSZ; ulimit -f 300; exec "$@"',
      'bash',
      process.execPath,
      entryPath('cli')
    ]
    const { status, stderr } = spawnSync(
      'bash',
      [...limited, ...RUN, '--progress', '--data', dataDir],
      { encoding: 'utf8' }
    )
    await expectResumable(dataDir, { code: status, stderr })
  }
)

it.skipIf(process.platform === 'win32')(
  'reads a folder that it has no right to write, and says why it cannot write',
  () => {
    const store = storeWith({ id: 'old' })
    store.close()
    chmodSync(store.dataDir, 0o555)
    onTestFinished(() => chmodSync(store.dataDir, 0o700))
    // Root may write anywhere until it gives up that capability.
    const humble = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : []
    const run = (...args) => {
      const [program, ...rest] = [
        ...humble,
        process.execPath,
        entryPath('cli'),
        ...args,
        '--data',
        store.dataDir
      ]
      const { status, stdout, stderr } = spawnSync(program, rest, { encoding: 'utf8' })
      return { code: status, stdout, stderr }
    }
    expect(run('runs')).toMatchObject({ code: 0, stdout: expect.stringContaining('old') })
    expect(run('runs', 'note', 'old', 'x')).toMatchObject(failure(3, /read-only or not yours/))
  }
)

describe.skipIf(!canMount)('on a real disk', () => {
  it('stops a run when the disk fills, keeps its readings, and resumes once there is room', async () => {
    const disk = diskWithRun()
    disk.fill(300 * 1024)
    const stopped = await cli(...RUN, '--progress', '--data', disk.folder)
    disk.free()
    await expectResumable(disk.folder, stopped)
  })

  it('still reads from a full disk, and writes again without a restart', async () => {
    const disk = diskWithRun()
    disk.fill()
    const store = openStore(disk.folder)
    expect(store.getRun('old').state).toBe('finished')
    expect(() => store.createRun(sampleHeader({ id: 'new' }))).toThrow(/disk is full/)
    disk.free()
    store.createRun(sampleHeader({ id: 'new' }))
    expect(store.getRun('new').state).toBe('open')
  })

  it('leaves the old file, and no other, when an export or a backup does not fit', async () => {
    const disk = smallDisk()
    const { dataDir } = storeWith({})
    const commands = {
      'a.pdf': ['report', 'latest'],
      'a.pbrun': ['runs', 'export', 'latest'],
      'a.pbbackup': ['backup']
    }
    for (const name of Object.keys(commands)) writeFileSync(join(disk.folder, name), 'old')
    disk.fill()
    for (const [name, command] of Object.entries(commands)) {
      const { code, stderr } = await cli(
        ...command,
        '-o',
        join(disk.folder, name),
        '--data',
        dataDir
      )
      expect([code > 1, stderr]).toEqual([true, expect.stringMatching(/disk is full/)])
      expect(readFileSync(join(disk.folder, name), 'utf8')).toBe('old')
    }
    expect(readdirSync(disk.folder).sort()).toEqual([...Object.keys(commands), 'filler'].sort())
  })

  it('reports and backs up from a read-only folder, and refuses a run there', async () => {
    const disk = diskWithRun()
    disk.remount('ro')
    const data = ['--data', disk.folder]
    expect((await cli('report', 'old', '-o', join(tempDir(), 'a.html'), ...data)).code).toBe(0)
    expect((await cli('backup', '-o', tempDir(), '--json', ...data)).json.runs).toBe(1)
    expect(await cli(...RUN, ...data)).toMatchObject(failure(3, /read-only/))
    expect(await cli('runs', 'note', 'old', 'x', ...data)).toMatchObject(failure(3, /read-only/))
    expect(await cli('runs', '--data', join(disk.folder, 'new'))).toMatchObject(
      failure(3, /read-only|cannot be made/)
    )
  })

  it('reads the commits that a crash left in the log, even from a read-only folder', async () => {
    const live = storeWith({ id: 'a', state: 'open', readings: [] })
    live.addReading('a', sampleReading(123))
    const disk = smallDisk()
    execFileSync('cp', ['-r', `${live.dataDir}/.`, disk.folder])
    disk.remount('ro')
    expect(openStore(disk.folder).getRun('a').readings).toEqual([sampleReading(123)])
  })
})
