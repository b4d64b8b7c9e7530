import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { limitsOf } from '@shared/spec/limits'
import { layoutPoints } from '@shared/spec/positions'
import { refreshHz } from '@shared/timing/timing'
import { holdAgainst } from '@shared/timing/ranges'
import { hasSharedData, sharedPath } from '../../support/needs'
import { bundledSpecs, specOf } from '../../support/specs'

describe.skipIf(!hasSharedData())('the bundled specs against the labelled values', () => {
  it('agree on every size, EDID and bound, and add no bound of their own', () => {
    const path = sharedPath('data/datasheets/founding/expected.json')
    const labelled = Object.values(JSON.parse(readFileSync(path, 'utf8')))
    expect(labelled).toHaveLength(5)
    for (const { limits, ...identity } of labelled) {
      const spec = specOf(identity.model)
      expect(spec).toMatchObject(identity)
      for (const [id, range] of Object.entries(limits)) {
        const { min, typ, max } = spec.limits[id]
        expect({ min, typ, max }, `${spec.model} ${id}`).toEqual(range)
      }
    }
  })
})

describe.each(bundledSpecs())('$model', (spec) => {
  it('drives each timing inside its own ranges, at its stated rate', () => {
    for (const { id, timing } of spec.timings) {
      const held = holdAgainst(spec, id, timing)
      expect(held.length).toBeGreaterThanOrEqual(6)
      expect(held.filter(({ state }) => state !== 'inside')).toEqual([])
      const rate = held.find(({ limit }) => limit.method.quantity === 'refresh').limit.typ
      expect(refreshHz(timing)).toBeCloseTo(rate, 0)
    }
  })

  it('gives each limit its section', () => {
    for (const [id, { section }] of Object.entries(spec.limits))
      expect(section, id).toMatch(spec.maker === 'Fictitious' ? /^invented$/ : /^\d/)
  })

  it('lists every pin, and a power pin for every rail', () => {
    for (const { pins } of spec.connectors)
      expect(pins.map(({ pin }) => pin)).toEqual(pins.map((_, index) => index + 1))
    const fed = new Set(
      spec.connectors.flatMap(({ pins }) => pins.flatMap(({ rail }) => rail ?? []))
    )
    expect([...fed].sort()).toEqual(spec.rails.map(({ id }) => id).sort())
  })
})

describe('where the five datasheets differ', () => {
  it('names a rise by each sheet’s own convention', () => {
    expect(specOf('B116XW03').limits['response.rise'].method.edge).toBe('white-to-black')
    expect(specOf('B160HW02').limits['response.rise'].method.edge).toBe('black-to-white')
  })

  it('puts the five points on points 4, 5, 7, 9 and 10 of the thirteen', () => {
    const spec = specOf('B116XW03')
    const thirteen = layoutPoints(spec, '13')
    expect(layoutPoints(spec, '5').map(({ x, y }) => [x, y])).toEqual(
      [4, 5, 7, 9, 10].map((number) => [thirteen[number - 1].x, thirteen[number - 1].y])
    )
    expect(thirteen[12].x).toBeCloseTo(1 - 10 / 256.125, 9)
  })

  it('carries all ten modes of the 3D panel, and its currents in mA', () => {
    const spec = specOf('B160HW02')
    expect(spec.timings).toHaveLength(10)
    expect(limitsOf(spec, 'timing')).toHaveLength(120)
    expect(spec.limits['supply.vdd5.current.checker']).toMatchObject({ typ: 900, max: 1080 })
    expect(spec.limits['gamut.ntsc'].method.space).toBe('uv')
  })

  it('judges a minimum that the text lost by a limit of its own, marked as an assumption', () => {
    const { limits } = specOf('B160HW02')
    const [printed, assumed] = [limits['color.white.x'], limits['color.white.x.assumed']]
    expect(printed.min).toBeUndefined()
    for (const id of ['color.red.x', 'color.green.x', 'color.blue.x'])
      expect(assumed.typ - assumed.min).toBeCloseTo(limits[id].typ - limits[id].min, 9)
    expect(assumed).toMatchObject({ typ: printed.typ, max: printed.max, method: printed.method })
    expect(printed.assumption).toMatch(/minimum is unreadable/)
    expect(assumed.assumption).toMatch(/minimum of white x is taken as/)
  })

  it('marks the readings that no figure confirmed as assumptions', () => {
    const spec = specOf('B154PW04')
    expect(spec.layouts['160'].assumption).toMatch(/16 columns/)
    expect(spec.limits['uniformity.neighbor'].assumption).toMatch(/ratio/)
    expect(limitsOf(spec, 'interval').every(({ assumption }) => assumption)).toBe(true)
    expect(limitsOf(specOf('B116XW03'), 'interval').some(({ assumption }) => assumption)).toBe(
      false
    )
  })
})
