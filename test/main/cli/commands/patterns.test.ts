import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, it } from 'vitest'
import { cli } from '../../../support/cli'
import { tempDir } from '../../../support/temp'

const PANEL = ['--panel', 'B116XW03']
const PPM_HEADER = 'P6\n1366 768\n255\n'

async function write(name, file, ...more) {
  const path = join(tempDir(), file)
  return { path, ...(await cli('pattern', name, ...PANEL, '-o', path, ...more)) }
}

describe('pattern', { timeout: 60_000 }, () => {
  it('writes a binary PPM with a 6-bit level in the top bits', async () => {
    const bytes = readFileSync((await write('gray:32', 'a.PPM')).path)
    expect(
      bytes.equals(Buffer.concat([Buffer.from(PPM_HEADER), Buffer.alloc(1366 * 768 * 3, 0x82)]))
    ).toBe(true)
  })

  it('writes a PNG that comes back in with the same codes', async () => {
    const { path } = await write('checker:1', 'a.png')
    const { width, height, data, gamma } = PNG.sync.read(readFileSync(path))
    expect([width, height, gamma]).toEqual([1366, 768, 0])
    expect([data[0], data[4], data[1366 * 4], data[1367 * 4]]).toEqual([255, 0, 0, 255])
    const [again, direct] = [await write(path, 'b.ppm'), await write('checker:1', 'c.ppm')]
    expect(readFileSync(again.path).equals(readFileSync(direct.path))).toBe(true)
  })

  it('writes DisplayLink commands with --wire', async () => {
    const { path, json } = await write('white', 'a.bin', '--wire', 'displaylink', '--json')
    const bytes = readFileSync(path)
    expect(json.bytes).toBe(bytes.length)
    expect(bytes[0]).toBe(0xaf)
    expect(bytes.length).toBeLessThan(200_000)
  })

  it.each([
    ['gray:64', 'a.png', /0 to 63/],
    ['white', 'a.jpg', /\.png or \.ppm/]
  ])('writes nothing for %s to %s', async (name, file, message) => {
    const { code, stderr, path } = await write(name, file)
    expect([code, existsSync(path)]).toEqual([2, false])
    expect(stderr).toMatch(message)
  })
})
