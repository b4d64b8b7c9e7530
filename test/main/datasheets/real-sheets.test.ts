import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, it } from 'vitest'
import { importDatasheet } from '@main/datasheets/import-datasheet'
import { groupReview } from '@shared/review'
import { lintSpec } from '@main/specs/lint'
import { validateSpec } from '@shared/spec/validate'
import { hasSharedData, sharedPath } from '../../support/needs'
import { scoreImport } from './score'

const SLOW_MS = 600_000
/** From the data's SOURCES.md. */
const PICTURED = {
  'boe-DV430FHM-NN0.pdf': (id) => id.startsWith('timing.'),
  'lg-LP133WF1-SPA1.pdf': () => true
}

async function importAll(...folder) {
  const labels = JSON.parse(readFileSync(sharedPath(...folder, 'expected.json'), 'utf8'))
  const sheets = {}
  for (const [file, expected] of Object.entries(labels)) {
    // Under a neutral name, so that the file's own tells the importer nothing.
    const draft = await importDatasheet(readFileSync(sharedPath(...folder, file)), 'sheet')
    const pictured = PICTURED[file] ?? ((id) => expected.inPictures?.includes(id))
    sheets[file] = { ...draft, expected, ...scoreImport(draft.spec, expected, pictured) }
  }
  return sheets
}

function reportScore(title, sheets) {
  const sum = (field) => Object.values(sheets).reduce((total, sheet) => total + sheet[field], 0)
  const lines = Object.entries(sheets).map(
    ([file, { right, values, spec }]) =>
      `  ${file}: ${right} of ${values}, ${groupReview(spec.imported.review).length} points to review`
  )
  console.log([`${title}: ${sum('right')} of ${sum('values')} values right`, ...lines].join('\n'))
  return sum('right') / sum('values')
}

const silentErrors = (sheets) => Object.values(sheets).flatMap(({ silent }) => silent)
const reviewOf = ({ spec }, id) => spec.imported.review.find((item) => item.id === id)?.message

describe.skipIf(!hasSharedData())('the five founding texts', () => {
  let sheets
  beforeAll(async () => (sheets = await importAll('data', 'datasheets', 'founding')), SLOW_MS)

  it('gives at least 97 % of the values, and no wrong one outside the review', () => {
    expect(reportScore('Founding texts', sheets)).toBeGreaterThanOrEqual(0.97)
    expect(silentErrors(sheets)).toEqual([])
  })

  it('gives all five EDIDs, and says which it had to mend', () => {
    for (const { spec, expected } of Object.values(sheets)) expect(spec.edid).toBe(expected.edid)
    expect(reviewOf(sheets['B121EW09-V4.txt'], 'edid')).toContain('0x76, 0x77, 0x78, 0x79')
    expect(reviewOf(sheets['B116XW03-V0.txt'], 'edid')).toBeUndefined()
  })

  it('gives valid specs with a mode to drive', () => {
    for (const { spec } of Object.values(sheets)) {
      expect(validateSpec(spec).problems).toEqual([])
      expect(spec.timings[0].id).toBe('typical')
    }
  })

  it('takes the link from the pins where the prose says otherwise', () => {
    expect(sheets['B121EW09-V4.txt'].spec.link).toMatchObject({ type: 'edp', channels: 1 })
    expect(sheets['B164RW01-V0.txt'].spec.link).toEqual({
      type: 'lvds',
      channels: 2,
      perChannel: ['clock', 'line']
    })
  })

  it('tells what T3 means in each form of power sequence', () => {
    const t3 = (file) => sheets[file].spec.limits['sequence.t3'].method
    expect(t3('B116XW03-V0.txt').to).toMatchObject({ signal: 'backlight', direction: 'rising' })
    expect(t3('B164RW01-V0.txt').to).toMatchObject({ signal: 'vdd', direction: 'falling' })
  })

  it('takes the further modes of the table and of the EDID', () => {
    const clocks = (file) => sheets[file].spec.timings.map(({ timing }) => timing.pixelClockKHz)
    expect(clocks('B160HW02-V0.txt').slice(0, 2)).toEqual([144_000, 288_000])
    expect(clocks('B121EW09-V4.txt')).toEqual([69_300, 46_200])
    expect(clocks('B116XW03-V0.txt')).toEqual([69_300])
  })

  it('asks about a summary that contradicts its table', () => {
    expect(reviewOf(sheets['B154PW04-V6.txt'], 'response.total')).toMatch(/16.*31/)
  })
})

describe.skipIf(!hasSharedData())('the PDFs of five makers', () => {
  let sheets
  beforeAll(async () => (sheets = await importAll('data', 'datasheets')), SLOW_MS)

  it('gives at least 90 % of the values not in pictures, and no wrong one outside the review', () => {
    expect(reportScore('PDFs', sheets)).toBeGreaterThanOrEqual(0.9)
    expect(silentErrors(sheets)).toEqual([])
  })

  it('keeps the review short where the sheet is clean', () => {
    for (const file of ['auo-B116XW03-V0.pdf', 'innolux-N156HGE-LG1.pdf', 'lg-LP097X02-SLQ1.pdf']) {
      const doubts = sheets[file].spec.imported.review.filter(({ needsOwnTick }) => !needsOwnTick)
      expect(doubts.length).toBeLessThanOrEqual(12)
    }
  })

  it('works out each uniformity formula', () => {
    const method = (file, id) => sheets[file].spec.limits[id].method
    expect(method('innolux-N156HGE-LG1.pdf', 'uniformity.5').formula).toBe('min/max')
    // This one prints "%" beside a ratio.
    expect(method('lg-LP097X02-SLQ1.pdf', 'uniformity.17').formula).toBe('max/min')
  })

  it('keeps the page of each value', () => {
    const { places } = sheets['hydis-HV121P01-101.pdf'].spec.imported
    const pages = ['contrast', 'supply.vdd.voltage', 'timing.clock'].map((id) => places[id].page)
    expect(pages).toEqual([9, 7, 16])
  })

  it('names the pages that are pictures, and points at a table that is one', () => {
    expect(sheets['lg-LP133WF1-SPA1.pdf'].picturePages).toEqual(expect.arrayContaining([6, 10, 13]))
    expect(sheets['boe-DV430FHM-NN0.pdf'].spec.imported.places['timing.clock'].page).toBe(15)
  })

  it('gives a valid spec for each sheet that has text', () => {
    const readable = Object.values(sheets).filter(({ values }) => values > 0)
    expect(readable.flatMap(({ spec }) => validateSpec(spec).problems)).toEqual([])
  })
})

describe.skipIf(!hasSharedData())('the sheets of modules that are not notebook panels', () => {
  let sheets
  const specOf = (maker) => Object.entries(sheets).find(([file]) => file.startsWith(maker))[1].spec
  const inText = () => Object.values(sheets).filter(({ values }) => values > 0)
  beforeAll(async () => (sheets = await importAll('data', 'datasheets', 'modules')), SLOW_MS)

  it('gives at least 98 % of the values in text, and no wrong one outside the review', () => {
    expect(reportScore('Modules', sheets)).toBeGreaterThanOrEqual(0.98)
    expect(silentErrors(sheets)).toEqual([])
  })

  it('gives the link, the rails, the LED current and the mode', () => {
    for (const { spec, expected } of inText()) {
      const { limits, link, rails, timings } = spec
      // The labels have no name for an 8080 bus.
      expect(link.type).toBe(expected.interface.replace('other', 'dbi'))
      expect([link.channels, spec.depthBits]).toEqual([expected.lanes ?? 1, expected.bits ?? 8])
      const volts = rails.flatMap(({ id }) => limits[`supply.${id}.voltage`]?.typ ?? [])
      expect(new Set(volts)).toEqual(new Set(expected.rails))
      expect(limits['backlight.led.current']?.typ).toBe(expected.backlightMa)
      const { clockMHz, ...porches } = expected.timing ?? {}
      expect(timings[0]?.timing ?? {}).toMatchObject(porches)
      if (clockMHz) expect(timings[0].timing.pixelClockKHz).toBe(clockMHz * 1000)
      expect(validateSpec(spec).problems).toEqual([])
      expect(lintSpec(spec).filter(({ code }) => code === 'timing-range')).toEqual([])
    }
  })

  it('reads what only some of them state', () => {
    const [sharp, samsung, huaxia] = ['sharp', 'samsung', 'huaxia'].map(specOf)
    expect(sharp.limits['rating.avee']).toMatchObject({ min: -6.5, max: 0.3 })
    expect(sharp.timings.map(({ title }) => title).join()).toMatch(/90 Hz.*120 Hz/)
    expect(samsung.link.mapping).toBe('jeida')
    expect([samsung.limits['rating.vdd'].max, samsung.limits['rating.vled'].max]).toEqual([
      13.2, 26
    ])
    expect(samsung.limits['supply.vled.current'].typ).toBe(3880)
    expect(specOf('innolux').link.sampleEdge).toBe('falling')
    expect(huaxia.backlight).toBe('none')
    const battery = huaxia.connectors[0].pins.filter(({ rail }) => rail === 'vbat')
    expect(battery.map(({ label }) => label)).toEqual(['15A', '16A'])
    expect(specOf('zhanhengan').limits['luminance.white']).toBeUndefined()
  })
})
