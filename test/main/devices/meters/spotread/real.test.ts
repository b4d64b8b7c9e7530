import { execFile, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { available, hasProgram } from '../../../../support/needs'
import { tempDir } from '../../../../support/temp'

const UNSHARE = ['--user', '--map-root-user', '--mount']
const canRun =
  hasProgram('spotread') &&
  hasProgram('socat') &&
  available(spawnSync('unshare', [...UNSHARE, 'true']).status === 0, 'a private mount namespace')

// spotread probes a port once, and gives a K-10 only 0.1 s to answer. A real meter does so however
// busy the computer is, but here the answer needs socat and the emulator to get the CPU in time.
// Real-time scheduling puts them ahead of all other work. It takes root, as on CI. A probe that is
// missed all the same is tried again.
const REAL_TIME = ['chrt', '--rr', '1']
const mayRunInRealTime = spawnSync('env', [...REAL_TIME, 'true']).status === 0

it.skipIf(!canRun)(
  "reads the K-10 emulator through ArgyllCMS's own spotread",
  { retry: 4 },
  async () => {
    const [script, program] = ['private-dev.sh', 'read-k10.ts'].map((name) =>
      join(import.meta.dirname, name)
    )
    const command = ['sh', script, tempDir(), process.execPath, '--import', 'tsx', program]
    const scheduled = [...(mayRunInRealTime ? REAL_TIME : []), 'unshare', ...UNSHARE, ...command]
    const { stdout } = await promisify(execFile)('env', scheduled)
    const { absent, identity, readings, strayBytes } = JSON.parse(stdout)
    const [white, tooBright, black, unplugged] = readings

    expect(identity).toEqual({
      model: 'K-10A through spotread',
      serial: 'SIMULATED',
      firmware: 'v01.09fh'
    })
    expect(white).toEqual({ luminanceCdM2: 250, x: 237.5 / 759.75, y: 250 / 759.75 })
    expect(tooBright.fault).toBe('range')
    expect(black).toEqual({ luminanceCdM2: 0.25, x: 0.25, y: 0.25 })
    expect(unplugged.fault).toBe('disconnected')
    // Only the port that the bench names is probed: with none named, no serial meter is found.
    expect(absent).toMatchObject({
      fault: 'absent',
      message: expect.stringContaining('found no meter')
    })
    expect(strayBytes).toBe(0)
  }
)
