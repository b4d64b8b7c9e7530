import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { formatSpec } from '@main/specs/format'
import { cli } from '../support/cli'
import { resultOf } from '../support/evidence'
import { hasSharedData, sharedPath } from '../support/needs'
import { specOf } from '../support/specs'
import { tempDir } from '../support/temp'

const field = (path) => sharedPath('data/field', path)

function specFile(change) {
  const spec = specOf('B116XW03')
  change(spec)
  const path = join(tempDir(), 'copy.yaml')
  writeFileSync(path, formatSpec(spec))
  return path
}

describe.runIf(hasSharedData())('inputs met in the field', () => {
  it('crosstalk read on grey 32 is not measured for a spec with grey 16', async () => {
    const data = ['--json', '--data', tempDir()]
    const run = await cli('evaluate', '--panel', 'B116XW03', field('tables/good.csv'), ...data)
    expect(resultOf(run.json, 'crosstalk').verdict).toBe('pass')
    const copy = specFile((spec) => (spec.crosstalkLevel = 16))
    const { json, code } = await cli('runs', 'rescore', 'latest', copy, ...data)
    expect([resultOf(json, 'crosstalk').verdict, code]).toEqual(['not-measured', 3])
  })

  it('a dim panel that is retested against a lower minimum is named in its lot', async () => {
    const data = ['--json', '--data', tempDir()]
    const files = [field('tables/dim.csv'), field('captures/fast-8ms.csv')]
    for (const panel of [
      'B116XW03',
      specFile(({ limits }) => (limits['luminance.white'].min = 150))
    ])
      await cli('evaluate', '--panel', panel, '--serial', 'A', '--lot', 'L', ...files, ...data)
    const { json } = await cli('lot', 'L', ...data)
    expect(json.firstPassYieldPercent).toBe(0)
    expect(json.cautions[0]).toMatch(/looser limits: 1 panel \(A\).*≥ 170.*≥ 150/)
  })

  it("edid-decode's old layout is 480x272 at 9.2 MHz", async () => {
    const { json } = await cli('edid', field('other/edid-old-decode-layout.txt'), '--json')
    expect(json.timings).toMatchObject([{ width: 480, height: 272, pixelClockKHz: 9200 }])
  })

  it('a note beside an EDID is no part of it', async () => {
    const path = field('other/edid-note.txt')
    const { json } = await cli('edid', path, '--panel', 'B116XW03', '--json')
    expect(json).toMatchObject({ manufacturer: 'AUO', matches: true })
  })

  it('a bench in GBK is refused, and keeps its name once saved as UTF-8', async () => {
    const path = field('other/bench-gbk.yaml')
    const { code, stderr } = await cli('bench', 'add', path)
    expect([code, stderr]).toEqual([2, expect.stringMatching(/line 2: .*Save it as UTF-8/)])
    const saved = join(tempDir(), 'bench.yaml')
    writeFileSync(saved, new TextDecoder('gbk').decode(readFileSync(path)))
    expect((await cli('bench', 'add', saved)).stdout).toContain('一号暗室')
  })
})
