import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { validateSpec } from '@shared/spec/validate'
import { decodeEdid } from '@main/edid/decode'
import { specFromEdid } from '@main/specs/from-edid'
import { lintSpec } from '@main/specs/lint'
import { hasSharedData, sharedPath } from '../../support/needs'
import { specOf } from '../../support/specs'

const found = (spec) => lintSpec(spec).map(({ code, ids }) => `${code} ${ids[0]}`)

describe('a spec from an EDID', () => {
  it('takes what the EDID says, sets no limit, and stays unconfirmed', () => {
    const { edid } = specOf('B164RW01')
    const spec = specFromEdid(decodeEdid(Buffer.from(edid, 'hex')), 'dump.bin')
    expect(spec).toMatchObject({
      model: 'B164RW01 V0',
      maker: 'AUO',
      width: 1600,
      activeAreaMm: { width: 362, height: 203 },
      link: { channels: 2 },
      timings: [{ timing: { pixelClockKHz: 106_000, hFront: 64, hSync: 42, hBack: 224 } }],
      edid,
      imported: { confirmed: false }
    })
    expect(spec.limits['color.red.x'].typ).toBe(0.65)
    expect(found(spec)).toEqual(['no-limits limits'])
  })

  it.skipIf(!hasSharedData())('is valid and true to its EDID for each real panel', () => {
    const table = readFileSync(sharedPath('data/edid/panels.tsv'), 'utf8')
    const edids = table
      .match(/00ffffffffffff00[0-9a-f]{240,}/g)
      .map((hex) => decodeEdid(Buffer.from(hex, 'hex')))
    const usable = edids.filter(({ timings }) => timings.some((each) => each.usable))
    expect(usable.length).toBeGreaterThan(100)
    for (const edid of usable) {
      const spec = specFromEdid(edid, 'dump')
      expect(validateSpec(spec).problems, spec.model).toEqual([])
      expect(found(spec).join(), spec.model).not.toMatch(/edid-(maker|model|color|timing|link) /)
    }
  })
})
