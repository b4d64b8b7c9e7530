import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { describe, expect, it } from 'vitest'
import { runCli } from '@main/cli/program'
import { cli } from '../../../support/cli'
import { specOf } from '../../../support/specs'
import { tempDir } from '../../../support/temp'

function fileOf(content) {
  const path = join(tempDir(), 'edid.txt')
  writeFileSync(path, content)
  return path
}

describe('edid', () => {
  const { edid } = specOf('B116XW03')

  it('gives the documented JSON', async () => {
    const { code, json } = await cli('edid', fileOf(edid), '--panel', 'b116xw03', '--json')
    expect(code).toBe(0)
    expect(json).toMatchObject({
      manufacturer: 'AUO',
      productCode: 0x305c,
      timings: [
        {
          width: 1366,
          height: 768,
          pixelClockKHz: 69_300,
          hFront: 48,
          hSync: 32,
          hBack: 10,
          vFront: 3,
          vSync: 6,
          vBack: 16
        }
      ],
      findings: [],
      matches: true,
      differences: []
    })
  })

  it('exits with 1 for another panel, and names the one that it is', async () => {
    const { code, stdout } = await cli('edid', fileOf(edid), '--panel', 'B164RW01')
    expect(code).toBe(1)
    expect(stdout).toMatch(/DIFFERS from B164RW01 V0[^]*In the library: B116XW03 V0/)
  })

  it('lists damage as a finding, and saves the bytes as they are', async () => {
    const [damaged, output] = [`${edid.slice(0, -2)}00`, join(tempDir(), 'out.bin')]
    const { code, json } = await cli('edid', fileOf(damaged), '-o', output, '--json')
    expect([code, json.findings[0].code, readFileSync(output, 'hex')]).toEqual([
      0,
      'checksum',
      damaged
    ])
  })

  it('ends on Ctrl+C while it waits for standard input', async () => {
    const stop = new AbortController()
    const stdin = Object.assign(new PassThrough(), { isTTY: true })
    const said = []
    function stderr(text) {
      said.push(text)
      stop.abort()
    }
    const args = ['edid', '-', '--data', tempDir()]
    expect(await runCli(args, { stdin, stdout: stderr, stderr }, stop.signal)).toBe(2)
    expect(said.join('')).toMatch(/Paste the dump[^]*Stopped/)
  })

  it('exits with 2 for what is no EDID', async () => {
    for (const args of [
      [fileOf('hello')],
      ['missing.bin'],
      [],
      ['-'],
      [fileOf(edid), '--index', '2']
    ])
      expect((await cli('edid', ...args)).code).toBe(2)
  })
})
