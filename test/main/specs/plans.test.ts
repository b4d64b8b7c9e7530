import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { PlanLibrary } from '@main/specs/plans'
import { openWorkbench } from '../../support/runs'
import { tempDir } from '../../support/temp'

describe('the plan library', () => {
  it('reads format 1, and keeps saves made at once', async () => {
    const plans = new PlanLibrary(tempDir())
    copyFileSync(
      new URL('samples/plans-v1.json', import.meta.url),
      join(plans.dataDir, 'plans.json')
    )
    await Promise.all(['a', 'b', 'A'].map((name) => plans.save({ name, checks: ['gamma'] })))
    await plans.remove('B')
    expect(await plans.list()).toEqual([
      { name: 'A', checks: ['gamma'] },
      { name: 'Incoming', checks: ['contrast', 'luminance'] }
    ])
  })

  it.each([
    ['{"formatVersion": 2}', /newer/],
    ['{"formatVersion": 1, "plans": [', /damaged/]
  ])('leaves %s untouched', async (text, message) => {
    const plans = new PlanLibrary(tempDir())
    const path = join(plans.dataDir, 'plans.json')
    writeFileSync(path, text)
    await expect(plans.save({ name: 'a', checks: ['gamma'] })).rejects.toThrow(message)
    expect(readFileSync(path, 'utf8')).toBe(text)
  })

  it('refuses a built-in name, an unknown check and a repeat', async () => {
    const { specs } = openWorkbench()
    await expect(specs.savePlan({ name: 'Full', checks: ['contrast'] })).rejects.toThrow(/built-in/)
    await expect(specs.savePlan({ name: 'a', checks: ['hue'] })).rejects.toThrow(/no check "hue"/)
    await expect(specs.savePlan({ name: 'a', checks: ['edid', 'edid'] })).rejects.toThrow(/once/)
  })
})
