import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { buildPattern } from '@shared/patterns/patterns'
import { bundle } from '../support/bundle'
import { hasProgram } from '../support/needs'
import { difference, noiseFrame, timingOf } from '../support/outputs'
import { tempDir } from '../support/temp'
import { ELECTRON, ELECTRON_FLAGS, endProcess, hasElectron, startScreen } from './support/desktop'

const RASTER = { width: 1366, height: 768, depthBits: 8 }
const TIMING = timingOf(1366, 768, { pixelClockKHz: 72_400 })

/** The X server's whole screen, from an XWD dump: a header, a colour map, then B, G, R, X. */
function captureScreen(env) {
  const dump = execFileSync('xwd', ['-root', '-silent'], { env, maxBuffer: 2 ** 26 })
  const [headerBytes, width, height, lineBytes, colors] = [0, 4, 5, 12, 19].map((field) =>
    dump.readUInt32BE(4 * field)
  )
  const rows = Array.from({ length: height }, (_, y) => {
    const line = dump.subarray(headerBytes + 12 * colors + y * lineBytes)
    return new Uint8Array(width * 3).map((_, at) => line[Math.floor(at / 3) * 4 + 2 - (at % 3)])
  })
  return { width, height, rows }
}

async function startDisplay(scale) {
  const folder = tempDir()
  const script = join(folder, 'display.cjs')
  writeFileSync(script, await bundle(join(import.meta.dirname, 'support/display.electron.ts')))
  const { env, stop } = await startScreen('1366x768')
  const flags = [`--force-device-scale-factor=${scale}`, `--user-data-dir=${folder}/profile`]
  const child = spawn(ELECTRON, [script, ...ELECTRON_FLAGS, ...flags], {
    env,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc']
  })
  onTestFinished(() => endProcess(child).then(stop))
  async function call(...command) {
    child.send(command)
    const [{ value, error }] = await once(child, 'message')
    if (error) throw Object.assign(new Error(), error)
    return value
  }
  const shows = (frame) =>
    expect.poll(() => difference(captureScreen(env), frame), { timeout: 30_000 }).toBeUndefined()
  const found = await call('find')
  await call('open', found.outputs.find(({ driver }) => driver === 'display').device)
  return { call, shows, found }
}

describe.skipIf(!hasElectron() || !hasProgram('xwd'))('the system display', () => {
  it.each([1, 1.25, 1.5])('is exact to the pixel with the desktop scaled by %d', async (scale) => {
    const { call, shows } = await startDisplay(scale)
    await call('setMode', TIMING)
    await call('show', 'noise')
    await shows(noiseFrame(1366, 768))
    await call('show', 'border')
    await shows(buildPattern('border', RASTER))
  })

  it('refuses another size, flips, and brings back a window that was lost', async () => {
    const { call, shows, found } = await startDisplay(1)
    // Finding outputs also started the USB process, as a utility process.
    expect(found.notes.join()).not.toContain('the USB process stopped')
    await expect(call('setMode', timingOf(1280, 800))).rejects.toThrow('is at 1366x768')
    expect(await call('countWindows')).toBe(0)

    await call('setMode', TIMING)
    await call('preload', 'checker:1', 'ramp-h')
    await shows(buildPattern('checker:1', RASTER))
    await call('flip', 1)
    await shows(buildPattern('ramp-h', RASTER))

    await call('stopVideo')
    await shows(buildPattern('black', RASTER))
    await call('setMode', TIMING)

    await call('destroyWindow')
    await expect(call('assertPresent')).rejects.toMatchObject({ fault: 'disconnected' })
    await call('reconnect')
    await shows(buildPattern('ramp-h', RASTER))
    await call('close')
    expect(await call('countWindows')).toBe(0)
  })
})
