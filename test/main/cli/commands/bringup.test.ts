import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../../../support/cli'
import { hasProgram } from '../../../support/needs'
import { specOf } from '../../../support/specs'
import { tempDir } from '../../../support/temp'
import { edidDecode } from '../../edid/corpus'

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

describe('timing', () => {
  it.skipIf(!hasProgram('edid-decode'))(
    'prints an EDID that edid-decode reads, and writes it as binary',
    async () => {
      const args = ['timing', 'B160HW02', '--mode', 'still-75', '--format', 'edid']
      const { bytes } = await cli(...args)
      expect(edidDecode(bytes).timings).toMatchObject([
        { pixelClockKHz: 288_000, hFront: 976, vBack: 96 }
      ])
      const output = join(tempDir(), 'panel.bin')
      await cli(...args, '-o', output)
      expect(readFileSync(output, 'hex')).toBe(bytes.toString().replace(/\s/g, ''))
    }
  )

  it.each([
    [['--mode', 'fast'], /Choose one of: typical/],
    [['--proven', 'Bench 1'], /No mode .* is proven/],
    [['--format', 'xml'], /modeline, dts, panel-simple, edid/]
  ])('refuses %j', async (args, message) => {
    expect(await cli('timing', 'B116XW03', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message)
    })
  })
})
