import { copyFileSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli'
import { hasSharedData, sharedPath } from '../../support/needs'
import { resultOf } from '../../support/runs'
import { tempDir } from '../../support/temp'

const CENTRE = sharedPath('data/field/other/centre-spec.yaml')
const table = (name) => sharedPath('data/field/tables', name)
const evaluate = (panel, ...args) => cli('evaluate', '--panel', panel, ...args, '--json')
function file(text, name = 'log.csv') {
  const path = join(tempDir(), name)
  writeFileSync(path, text)
  return path
}

// The right values are those of the list beside the files, from the formulas that made them.
describe.skipIf(!hasSharedData())('tables as labs make them', () => {
  const white = 'luminance.white'
  it.each([
    ['lstar.csv', 'B116XW03', { contrast: [500, 6] }],
    ['stray-GR1.xlsx', 'B116XW03', { [white]: [200, 6] }],
    ['stray-ZZ100000.xlsx', 'B116XW03', { [white]: [200, 6] }],
    // sRGB has 70.8 % of the NTSC triangle.
    [
      'meter-rgbw-sweep.csv',
      CENTRE,
      { [white]: [300, 6], contrast: [1000, 6], gamma: [2.2, 2], gamut: [70.8, 1] }
    ],
    [
      'meter-nine-points.csv',
      CENTRE,
      { 'uniformity.9': [(100 * 244.9) / 267.8, 6], [white]: [257.9, 6] }
    ],
    ['grey-in-percent.csv', CENTRE, { gamma: [2.116, 3], [white]: [300, 6], contrast: [1000, 6] }],
    ['hcfr-grayscale.csv', CENTRE, { [white]: [264.1, 6], contrast: [880, 0], gamma: [2.2, 1] }],
    ['uniformity-report.html', CENTRE, { 'uniformity.9': [(100 * 244.9) / 267.8, 6] }],
    ['drifting-white.ti3', CENTRE, { [white]: [271.875, 6], contrast: [271.875 / 0.3275, 6] }]
  ])('reads %s', async (name, panel, expected) => {
    const { json } = await evaluate(panel, table(name))
    expect(json.error).toBeUndefined()
    for (const [id, [value, digits]] of Object.entries(expected))
      expect(resultOf(json, id).value, id).toBeCloseTo(value, digits)
  })

  it.each([
    ['two-blocks-pass.csv', /disagree: two-blocks-pass.csv, row 2 gives 150 /],
    ['panel-sn.csv', /holds readings of A001, A002/],
    ['title-FL.csv', /foot-lamberts[^]*--unit fL/],
    ['error-cell.xlsx', /row 2, column D \(luminance\): "#DIV\/0!" is not a number/]
  ])('refuses %s', async (name, message) => {
    const capture = sharedPath('data/field/captures/fast-8ms.csv')
    const { code, stderr, json } = await evaluate('B116XW03', table(name), capture)
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)])
    expect(json.files.map(({ takenFor }) => takenFor)).toEqual([
      'A table of readings',
      expect.stringMatching(/capture/)
    ])
  })

  it('judges one panel of two', async () => {
    const { json } = await evaluate('B116XW03', '--serial', 'A001', table('panel-sn.csv'))
    expect(resultOf(json, white)).toMatchObject({ value: 168, verdict: 'fail' })
    expect(json.files[0].leftOut).toEqual([{ what: 'Rows 7 to 11', why: 'not of panel A001' }])
  })

  it('does not take a sweep of green for white', async () => {
    const { json } = await evaluate(CENTRE, table('meter-green-sweep.csv'))
    expect(resultOf(json, white)).toMatchObject({ value: null, verdict: 'not-measured' })
  })

  const real = ['meter', 'readings'].flatMap((folder) =>
    readdirSync(sharedPath('data', folder))
      .filter((name) => name !== 'SOURCES.md')
      .map((name) => `${folder}/${name}`)
  )
  it.each(real)('takes %s through to a PDF', async (name) => {
    const [data, pdf] = [['--data', tempDir()], join(tempDir(), 'report.pdf')]
    // The CA-410's replies come from four people's meters. Rows 4 to 6 are of one patch.
    const flags = name.endsWith('.tsv') ? ['--skip-rows', '3,7-8', '--layout', 'centre'] : []
    const panel = name.startsWith('meter') ? CENTRE : 'B116XW03'
    const { json } = await evaluate(panel, sharedPath('data', name), ...flags, ...data)
    expect(resultOf(json, white).value).toBeGreaterThan(70)
    expect((await cli('report', json.id, '-o', pdf, ...data)).code).toBe(0)
    expect(readFileSync(pdf, 'latin1')).toMatch(/^%PDF-[^]{10000,}%%EOF/)
  })
})

describe('corrections on the command line', () => {
  const LOG = 'Prüfling;Bild;Strom;Wert\nA1;weiß;20;60\nA1;weiß;10;30\n'
  const FLAGS = '--column Bild=pattern --column D=luminance --unit fL --only Strom=20'.split(' ')
  // 60 fL at 3.4263 cd/m² each.
  const isRight = ({ json }) =>
    expect(resultOf(json, 'luminance.white').value).toBeCloseTo(205.58, 2)

  it('prints the account, and stores nothing in a preview', async () => {
    const data = ['--data', tempDir()]
    const path = file('Lot 7\npattern,Lv (fL),duv\nwhite,60,0.003\nMean,60,')
    const { stdout } = await cli('evaluate', '--panel', 'B116XW03', path, '--preview', ...data)
    expect(stdout).toMatch(/log.csv: A table of readings; 1 reading of light/)
    expect(stdout).toMatch(/B +Lv \(fL\) +luminance +fL/)
    expect(stdout).toMatch(
      /Row 1: a title\n.*Row 4: worked out from other rows\n.*Column C \(duv\)/
    )
    expect(stdout).toMatch(/not stored/)
    expect((await cli('runs', '--json', ...data)).json).toEqual([])
  })

  it('saves them under a name, without the rows that were skipped', async () => {
    const data = ['--data', tempDir()]
    const saving = [...FLAGS, '--skip-rows', '3', '--save-mapping', 'Bench 2', ...data]
    const first = await evaluate('B116XW03', file(LOG), ...saving)
    isRight(first)
    expect(first.json.deviations).toContainEqual(expect.stringContaining('--skip-rows 3'))
    isRight(await evaluate('B116XW03', file(LOG), '--mapping', 'bench 2', ...data))
    expect((await cli('mappings', ...data)).stdout).toMatch(/Bench 2 .*--unit fL --only Strom=20\n/)
    expect((await cli('mappings', '--remove', 'Bench 2', '--json', ...data)).json).toEqual([])
    const { stderr } = await evaluate('B116XW03', file(LOG), '--mapping', 'Bench 2', ...data)
    expect(stderr).toMatch(/no saved mapping "Bench 2"/)
  })

  it('opens the mappings of version 1', async () => {
    const data = tempDir()
    copyFileSync(
      join(import.meta.dirname, '../imports/samples/mappings-v1.json'),
      join(data, 'mappings.json')
    )
    const run = await evaluate('B116XW03', file(LOG), '--mapping', 'Prüfplatz 2', '--data', data)
    isRight(run)
    expect(run.json.serial).toBe('A1')
  })

  it('keeps them to one file after --for', async () => {
    const paths = [file(LOG), file('pattern,Lv\nblack,0.5', 'black.csv')]
    const { json } = await evaluate('B116XW03', ...paths, '--for', 'log.csv', ...FLAGS)
    expect(resultOf(json, 'contrast').value).toBeCloseTo(205.58 / 0.5, 1)
    expect((await evaluate('B116XW03', ...paths, '--for', 'x.csv')).stderr).toMatch(/not among/)
  })
})
