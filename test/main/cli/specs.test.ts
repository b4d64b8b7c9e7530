import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { z } from 'zod'
import { cli } from '../../support/cli'
import { tempDir } from '../../support/temp'

describe('the spec commands', { timeout: 60_000 }, () => {
  it('lists the panels', async () => {
    const { json } = await cli('panels', '--json')
    expect(json.map(({ model }) => model)).toEqual([
      'B116XW03 V0',
      'B121EW09 V4',
      'B154PW04 V6',
      'B160HW02 V0',
      'B164RW01 V0',
      'EXAMPLE-DSI',
      'EXAMPLE-RGB'
    ])
  })

  it('shows a spec, leaving out absent values', async () => {
    const { json, code } = await cli('spec', 'show', 'b121ew09', '--json')
    expect(code).toBe(0)
    expect(json).toMatchObject({ model: 'B121EW09 V4', width: 1280, height: 800 })
    expect(json.edid).toMatch(/^00ffffffffffff00[0-9a-f]{240}$/)
    expect(json.limits['luminance.white']).toStrictEqual({ min: 187, typ: 220, unit: 'cd/m²' })
  })

  it('reports findings with exit code 0, and an unknown panel with 2', async () => {
    const { json, code } = await cli('spec', 'lint', 'B116XW03', '--json')
    expect(code).toBe(0)
    expect(json.findings).toMatchObject([
      { code: 'blanking', ids: ['timing.v.blank', 'timing.v.total'] }
    ])
    expect(await cli('spec', 'lint', 'nope')).toMatchObject({ code: 2, stdout: '' })
  })

  it('exports a spec, compares the edited file, and adds it once', async () => {
    const folder = tempDir()
    const file = join(folder, 'acme.yaml')
    await cli('spec', 'export', 'B116XW03', '-o', file)
    const text = readFileSync(file, 'utf8').replace('min: 170', 'min: 185')
    writeFileSync(file, text.replace('model: B116XW03 V0', 'model: Acme 1'))
    expect((await cli('spec', 'compare', 'B116XW03', file)).stdout).toContain(
      'limits > luminance.white > min: 170 -> 185 (tighter)'
    )
    const add = (...more) => cli('spec', 'add', file, '--data', folder, ...more)
    expect([(await add()).code, (await add()).code, (await add('--replace')).code]).toEqual([
      0, 2, 0
    ])
    const { json } = await cli('spec', 'show', 'acme 1', '--json', '--data', folder)
    expect(json.limits['luminance.white'].min).toBe(185)
  })

  it('prints a JSON Schema that takes real files as written, and refuses a misspelt field', async () => {
    const schema = z.fromJSONSchema((await cli('spec', 'schema', '--json')).json)
    for (const path of [
      'resources/panels/B160HW02-V0.yaml',
      'test/main/specs/samples/spec-v1.yaml'
    ]) {
      const spec = parse(readFileSync(path, 'utf8'))
      expect(schema.safeParse(spec).error).toBeUndefined()
      expect(schema.safeParse({ ...spec, widht: 1 }).success).toBe(false)
    }
  })
})
