import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { provenanceOf } from '@shared/timing/exports/configuration'
import { modeline } from '@shared/timing/exports/modeline'
import { writeExport } from '@shared/timing/exports/write'
import { parseProof } from '@main/workbench/bringup/proof-store'
import { provenTiming } from '@shared/bringup/proof'
import { hasProgram } from '../../support/needs'
import { bundledSpecs, specOf } from '../../support/specs'

const sample = readFileSync(join(import.meta.dirname, 'samples', 'proof-v1.json'), 'utf8')
const configured = (spec, more = {}) => ({
  spec,
  timing: spec.timings[0].timing,
  mapping: 'jeida-18',
  ...more
})
const deviceTree = (configuration) => writeExport(configuration, 'dts').text
const panelSimple = (configuration) => writeExport(configuration, 'panel-simple').text
const hostile = configured(
  { ...specOf('B116XW03'), maker: '3M */ #include "x"', model: '面板 "; x = <1>; /* \\\n??/' },
  { proof: { ...JSON.parse(sample), bench: '*/ evil' }, mapping: 'jeida-24' }
)

it('writes a modeline from the running sums of the porches', () => {
  expect(modeline(specOf('B116XW03').timings[0].timing)).toBe(
    'Modeline "1366x768_60.02" 69.30 1366 1414 1446 1456 768 771 777 793 -hsync -vsync'
  )
})

describe.skipIf(!hasProgram('dtc'))('the device tree', () => {
  function compile(configuration) {
    const { status, stdout, stderr } = spawnSync('dtc', ['-I', 'dts', '-O', 'dtb'], {
      input: deviceTree(configuration)
    })
    expect([status, stderr.toString()]).toEqual([0, ''])
    return (path, property, type = 'u') =>
      execFileSync('fdtget', ['-t', type, '-', path, property], {
        input: stdout,
        encoding: 'utf8'
      }).trim()
  }

  it('compiles without a warning for every bundled spec', () => {
    for (const spec of bundledSpecs())
      expect(compile(configured(spec))('/regulator-panel', 'regulator-name', 's')).toBe('panel')
  })

  it('has the whole clock and line of a dual-channel panel, and a port for each channel', () => {
    const get = compile(configured(specOf('B164RW01')))
    const line = ['hactive', 'hfront-porch', 'hsync-len', 'hback-porch'].map((name) =>
      Number(get('/panel/panel-timing', name))
    )
    expect(line.reduce((sum, part) => sum + part)).toBe(2 * 965)
    expect(get('/panel/panel-timing', 'clock-frequency')).toBe(`${2 * 53e6}`)
    expect(get('/panel/ports/port@0', 'dual-lvds-odd-pixels')).toBe('')
  })

  it("keeps a user's text as text", () => {
    expect(compile(hostile)('/panel', 'compatible', 's')).toBe('vendor-3m-include-x,x-1 panel-lvds')
    expect(compile(hostile)('/panel', 'data-mapping', 's')).toBe('jeida-24')
  })
})

describe('the panel-simple entry', () => {
  it("takes its waits from the datasheet's sequence", () => {
    const text = panelSimple(configured(specOf('B154PW04')))
    expect(text).toMatch(/\.prepare = 5,\s+\.enable = 200,\s+\.disable = 200,\s+\.unprepare = 400,/)
    expect(text).toContain('.bus_format = MEDIA_BUS_FMT_RGB666_1X7X3_SPWG')
  })

  it("keeps a user's text out of the code", () => {
    const text = panelSimple(hostile)
    expect(text.match(/\*\//g)).toHaveLength(2)
    expect(text).not.toMatch(/[#\\?]/)
    expect(text).toContain('static const struct panel_desc panel_3m_include_x_x_1 = {')
    expect(text).toMatch(/\.bpc = 8,[^]*RGB888_1X7X4_JEIDA/)
  })
})

describe('a proof', () => {
  const proof = parseProof(sample, 'sample')
  const timing = provenTiming(proof)
  const says = (more) =>
    provenanceOf(configured(specOf('B116XW03'), { proof, timing, mapping: 'jeida-24', ...more }))

  it('of format 1 gives the chosen mode, not a later corner', () => {
    expect(timing.pixelClockKHz).toBe(72_000)
    expect(says({})).toEqual([
      'Mode proven on the bench Bench 1, 2026-03-09.',
      'Mapping jeida-24 proven on the bench Bench 1, 2026-03-09.'
    ])
  })

  it('of format 2 may hold a 30-bit mapping', () => {
    const text = readFileSync(join(import.meta.dirname, 'samples', 'proof-v2.json'), 'utf8')
    expect(parseProof(text, 'sample').link.mapping).toBe('jeida-30')
  })

  it('does not cover another polarity or mapping', () => {
    expect(says({ timing: { ...timing, hSyncPositive: false }, mapping: 'vesa-24' })).toEqual([
      'Mode not proven on a panel.',
      'Mapping vesa-24 not proven on a panel.'
    ])
  })

  it('is refused when newer or damaged', () => {
    expect(() => parseProof('{"formatVersion":3}', 'p')).toThrow(/newer/)
    expect(() => parseProof(sample.slice(0, 99), 'p')).toThrow(/damaged/)
  })
})
