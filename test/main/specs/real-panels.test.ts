import { readFileSync, readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { parseSpec } from '@main/specs/format'
import { blankSpec } from '@shared/spec/blank'
import { addLimit } from '@shared/spec/edit'
import { hasSharedData, sharedPath } from '../../support/needs'

describe.skipIf(!hasSharedData())('the spec format', () => {
  const read = (path) => readFileSync(sharedPath(`data/${path}`), 'utf8')

  it('opens the format 1 specs that stand for RGB and DSI panels', () => {
    const names = readdirSync(sharedPath('data/field/other')).filter((name) =>
      /^(rgb|dsi)-/.test(name)
    )
    const links = names.map((name) => parseSpec(read(`field/other/${name}`), name).link.type)
    expect(links).toEqual(['other', 'other', 'other'])
  })

  it('holds the link, depth, rails and limits of each labelled module', () => {
    const modules = Object.values(JSON.parse(read('datasheets/modules/expected.json')))
    expect(modules).toHaveLength(7)
    for (const { model, width, height, bits = 6, lanes, rails, limits, ...facts } of modules) {
      const type = facts.notes.includes('8080') ? 'dbi' : facts.interface
      const backlight = facts.backlightMa ? 'led-strings' : 'none'
      const link = { type, channels: lanes }
      const draft = { ...blankSpec(), model, width, height, depthBits: bits, link, backlight }
      const voltages = rails.map((typ, index) => [`supply.rail${index}.voltage`, { typ }])
      const ranges = { ...limits, ...Object.fromEntries(voltages) }
      for (const [id, range] of Object.entries(ranges)) {
        addLimit(draft, id)
        Object.assign(draft.limits[id], range)
      }
      const spec = parseSpec(JSON.stringify(draft), model)
      expect(spec).toMatchObject({ link: { type, channels: lanes ?? 1 }, limits: ranges })
      expect(spec.rails).toHaveLength(rails.length + 1)
    }
  })
})
