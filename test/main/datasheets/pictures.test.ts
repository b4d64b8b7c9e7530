import { readFileSync } from 'node:fs'
import { beforeAll, describe, expect, it } from 'vitest'
import { importDatasheet } from '@main/datasheets/import-datasheet'
import { ROW_PT, SAMPLE_SHEET, SAMPLE_VALUES, drawSheet, pdfOf } from '../../support/datasheets'
import { hasProgram, hasSharedData, sharedPath } from '../../support/needs'
import { pasteAsStrips, picture, withOutlinedText } from '../../support/scans'
import { scoreImport } from './score'

const SLOW_MS = 600_000
const A4_PT = { width: 595.28, height: 841.89 }
const SUPPLY_TABLE = SAMPLE_SHEET[5]
const read = (bytes, onProgress) => importDatasheet(bytes, 'sheet', onProgress, 0)
const reviewed = (spec) => spec.imported.review.map(({ id }) => id)

describe.skipIf(!hasProgram('pdftoppm'))('a page scanned askew, as JPEG', () => {
  const progress = []
  let draft, tops
  beforeAll(async () => {
    const printed = await pdfOf((pdf) => (tops = drawSheet(pdf.rotate(1.5, { origin: [0, 0] }))))
    const jpeg = picture(printed, '-r', '150', '-jpeg')
    const scan = await pdfOf((pdf) => pdf.image(jpeg, 0, 0, A4_PT))
    draft = await read(scan, ({ picturesDone }) => progress.push(picturesDone ?? 0))
  }, SLOW_MS)

  it('gives every value', () => {
    const { right, values } = scoreImport(draft.spec, SAMPLE_VALUES)
    expect(right).toBe(values)
    expect(draft).toMatchObject({ picturePages: [1], recognizedPages: [1] })
  })

  it('marks each limit as read from a picture', () => {
    for (const id of Object.keys(SAMPLE_VALUES.limits))
      expect(draft.spec.imported.places[id].fromPicture).toBe(true)
  })

  it('places a value where it stands on the skewed page', () => {
    const [left, top, right, bottom] = draft.spec.imported.places.contrast.box
    const drop = ((left + right) / 2) * A4_PT.width * Math.tan((1.5 * Math.PI) / 180)
    const middle = ((top + bottom) / 2) * A4_PT.height
    expect(Math.abs(middle - (tops['Contrast ratio'] + ROW_PT / 2 + drop))).toBeLessThan(3)
  })

  it('tells its progress up to the end, and never goes back', () => {
    expect(progress).toEqual([...progress].sort((a, b) => a - b))
    expect(progress.at(-1)).toBeCloseTo(1)
  })
})

describe.skipIf(!hasProgram('pdftoppm'))(
  'a table pasted into a text PDF',
  { timeout: SLOW_MS },
  () => {
    async function withTableUnder(title) {
      const table = await pdfOf((pdf) => drawSheet(pdf, { sheet: [SUPPLY_TABLE] }))
      const pbm = picture(table, '-r', '300', '-mono', '-y', '150', '-H', '240')
      return pdfOf((pdf) => {
        drawSheet(pdf, { sheet: SAMPLE_SHEET.filter((_, index) => index < 4 || index > 5) })
        drawSheet(pdf.addPage(), { sheet: [title, 'These hold at room temperature.'] })
        pasteAsStrips(pdf, pbm, { dpi: 300, top: 80, rowsPerStrip: 16 })
      })
    }

    it('is read from a mask in strips, and only its values are marked', async () => {
      const { spec } = await read(await withTableUnder('5. Electrical Characteristics'))
      expect(spec.limits).toMatchObject(SAMPLE_VALUES.limits)
      const { places } = spec.imported
      expect(places['supply.vdd.voltage']).toMatchObject({ page: 2, fromPicture: true })
      expect(places.contrast.fromPicture).toBeUndefined()
    })

    it('is not read under a title that gives no limits', async () => {
      const { recognizedPages } = await read(await withTableUnder('5. Packing'))
      expect(recognizedPages).toEqual([])
    })
  }
)

it('reads text that is drawn as outlines', { timeout: SLOW_MS }, async () => {
  const sheet = SAMPLE_SHEET.slice(4, 8)
  const { spec } = await read(await pdfOf((pdf) => drawSheet(withOutlinedText(pdf), { sheet })))
  for (const id of ['supply.vdd.voltage', 'timing.clock', 'timing.h.total'])
    expect(spec.limits[id]).toMatchObject(SAMPLE_VALUES.limits[id])
})

describe.skipIf(!hasSharedData())('a real optical table that is a picture', () => {
  it('gives its colours, and sends each to the review', { timeout: SLOW_MS }, async () => {
    const file = 'jingling-043056B0-40-N.pdf'
    const path = (name) => sharedPath('data', 'datasheets', 'modules', name)
    const { limits, inPictures } = JSON.parse(readFileSync(path('expected.json'), 'utf8'))[file]
    const { spec } = await read(readFileSync(path(file)))
    for (const id of inPictures) expect(spec.limits[id]).toMatchObject(limits[id])
    expect(reviewed(spec)).toEqual(expect.arrayContaining(inPictures))
  })
})
