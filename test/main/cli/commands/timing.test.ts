import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { BenchLibrary } from '@main/benches/library'
import { ProofStore } from '@main/workbench/bringup/proof-store'
import { cli } from '../../../support/cli'
import { hasProgram } from '../../../support/needs'
import { tempDir } from '../../../support/temp'
import { edidDecode } from '../../edid/corpus'

const PROOF = join(import.meta.dirname, '../../timing/samples/proof-v1.json')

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

  it("finds a proof by its bench's name in any case", async () => {
    const data = tempDir()
    const output = { driver: 'manual' }
    await new BenchLibrary(data).save({ formatVersion: 1, name: 'Bench 1', output })
    await new ProofStore(data).save(JSON.parse(readFileSync(PROOF, 'utf8')))
    const { json } = await cli(
      'timing',
      'B116XW03',
      '--proven',
      'bench 1',
      '--json',
      '--data',
      data
    )
    expect(json).toMatchObject({ timing: { pixelClockKHz: 72_000 }, mapping: 'jeida-24' })
  })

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
