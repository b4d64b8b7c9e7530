import { describe, expect, it } from 'vitest'
import { draftSpec } from '@main/datasheets/draft/draft'
import { readText } from '@main/datasheets/text/read-text'
import { SAMPLE_SHEET, asTabs } from '../../support/datasheets'

const HEADER = ['Item', 'Symbol', 'Min.', 'Typ.', 'Max.', 'Unit']
const OPTICAL = '4. Optical Characteristics'
const ELECTRICAL = '3. Electrical Characteristics'

const draftOf = (...parts) => draftSpec(readText(asTabs(parts)), 'sheet')
const knownIds = ({ limits }) => Object.keys(limits).filter((id) => !id.includes('.other.'))
const reviewOf = (spec, id) => spec.imported.review.find((item) => item.id === id)?.message

describe('headings', () => {
  it('may be in two languages', () => {
    const { limits } = draftOf(ELECTRICAL, [
      ['Item 项目', 'Symbol', 'Min.最小', 'Typ.中间', 'Max.最大', 'Unit 单位'],
      ['Supply current', 'IDD', '-', '0.15', '0.2', 'A']
    ])
    expect(limits['supply.vdd.current']).toMatchObject({ typ: 150, max: 200 })
  })

  it('may be lost above a timing table', () => {
    const { limits } = draftOf(OPTICAL, [
      HEADER,
      ['Clock frequency', '1/Tc', '100', '141.4', '160', 'MHz'],
      ['Frame period', 'Tv', '15', '16.7', '25', 'ms']
    ])
    expect(limits['timing.clock']).toMatchObject({ min: 100, typ: 141.4, max: 160 })
    expect(limits['response.total']).toBeUndefined()
  })

  it('may be numbered with an ideographic comma', () => {
    const { limits } = draftOf('3. Absolute Maximum Ratings', '7、Optical Characteristics', [
      HEADER,
      ['Viewing angle', 'ψ=0°', '70', '80', '-', 'deg']
    ])
    expect(limits['viewing.right']).toMatchObject({ min: 70, typ: 80 })
  })

  it('end the ratings at the characteristics of the module', () => {
    const { limits } = draftOf('4.1 Absolute Maximum Ratings', '4.2 Module Characteristics', [
      HEADER,
      ['Operating current', 'IDD', '-', '2', '3', 'mA']
    ])
    expect(limits['supply.vdd.current']).toMatchObject({ typ: 2, max: 3 })
  })
})

describe('optical rows', () => {
  const withRow = (name, symbol, ...cells) => draftOf(OPTICAL, [HEADER, [name, symbol, ...cells]])

  it.each(['TGTG', 'G-to-G', 'Tγ'])('take %s for grey to grey', (symbol) => {
    const { limits } = withRow('Response time', symbol, '-', '8', '16', 'ms')
    expect(Object.keys(limits)).toEqual(['response.gray'])
  })

  it.each([
    ['response.total', 'Response time (average)', '-', '5', '8', 'ms'],
    ['luminance.white', 'Backlight luminance', '3000', '3500', '-', 'cd/m2'],
    ['contrast', 'Contrast ratio (reflective)', '100', '150', '-', '-']
  ])('doubt %s from "%s"', (id, name, ...cells) => {
    const spec = withRow(name, '', ...cells)
    expect(spec.limits[id].typ).toBe(Number(cells[1]))
    expect(reviewOf(spec, id)).toMatch(/row/)
  })

  it('take the points of uniformity from a note', () => {
    const row = ['Brightness uniform', 'LD', '80', '-', '-', '%']
    const spec = draftOf(
      OPTICAL,
      [HEADER, row],
      'Uniform condition: the least of 5 measured spots.'
    )
    expect(Object.keys(spec.limits)).toEqual(['uniformity.5'])
  })

  it('convert foot-lamberts', () => {
    const { limits } = withRow('Luminance', 'L', '-', '100', '-', 'fL')
    expect(limits['luminance.white'].typ).toBeCloseTo(342.63, 2)
  })
})

describe('a supply', () => {
  it('is a rating under a loosely numbered heading', () => {
    const { limits } = draftOf('2 .Absolute Maximum Ratings', [
      HEADER,
      ['Supply voltage', 'VCC', '2.8', '-', '3.3', 'V']
    ])
    expect(Object.keys(limits)).toEqual(['rating.vdd'])
  })

  it.each([
    ['Supply current', 'IDD Without LED'],
    ['Supply current', 'IDD, filled screen']
  ])('is the logic rail in "%s %s"', (...names) => {
    const { limits } = draftOf(ELECTRICAL, [HEADER, [...names, '-', '40', '50', 'mA']])
    expect(Object.keys(limits)).toEqual(['supply.vdd.current'])
  })

  it('is not rated by the range of a signal without a word', () => {
    const from0V = (name) => draftOf(ELECTRICAL, [HEADER, [name, 'VI', '0', '-', '2.4', 'V']])
    expect(knownIds(from0V('Input voltage range (singled-end)'))).toEqual([])
    expect(reviewOf(from0V('Input voltage range'), 'rating.vdd')).toMatch(/right one/)
  })

  it('has a power sequence numbered TP1, and doubts it beside a second one', () => {
    const table = (symbol, min) => [
      ['Item', 'Min.', 'Max.', 'Unit'],
      [symbol, min, '10', 'ms']
    ]
    const spec = draftOf(
      '6. Power Sequence',
      table('TP1', '0.5'),
      '7. LED Sequence',
      table('T1', '2')
    )
    expect(spec.limits['sequence.t1']).toMatchObject({ min: 0.5, max: 10 })
    expect(reviewOf(spec, 'sequence.t1')).toMatch(/Not taken: "T1"/)
  })

  it('is not that of the touch panel', () => {
    const row = ['Supply voltage for CTP', 'VDD', '2.8', '3.3', '3.6', 'V']
    expect(knownIds(draftOf(ELECTRICAL, [HEADER, row]))).toEqual([])
  })

  it('is doubted beside the storage temperature', () => {
    const spec = draftOf(ELECTRICAL, [
      ['Item', 'Symbol', 'Min.', 'Max.', 'Unit'],
      ['Power supply voltage', 'VCC', '2.8', '3.3', 'V'],
      ['Storage temperature', 'Tstg', '-30', '80', '°C']
    ])
    expect(reviewOf(spec, 'supply.vdd.voltage')).toMatch(/absolute ratings/)
  })

  it('is VCI where there is no VDD, beside an analogue rail of its own', () => {
    const spec = draftOf(ELECTRICAL, [
      HEADER,
      ['Analog supply voltage', 'AVDD', '4.5', '-', '6.3', 'V'],
      ['Analog supply voltage', 'VCI', '2.5', '-', '3.7', 'V']
    ])
    expect(spec.limits['supply.vdd.voltage']).toMatchObject({ min: 2.5, max: 3.7 })
    expect(spec.limits['supply.avdd.voltage']).toMatchObject({ min: 4.5, max: 6.3 })
  })

  it('is not the voltage across bare LEDs', () => {
    const { limits, rails } = draftOf('8. LED Backlight', [
      HEADER,
      ['Supply voltage', '-', '-', '9.6', '-', 'V'],
      ['Supply current', 'If', '-', '200', '-', 'mA']
    ])
    expect(limits).toMatchObject({
      'backlight.led.voltage': { typ: 9.6, method: { kind: 'typed' } },
      'backlight.led.current': { typ: 200, method: { kind: 'typed' } }
    })
    expect(rails.map(({ id }) => id)).toEqual(['vdd'])
  })
})

describe('viewing angles', () => {
  const anglesOf = (...rows) => draftOf(OPTICAL, [HEADER, ...rows]).limits

  it('have signed azimuths', () => {
    const limits = anglesOf(
      ['Viewing angle', 'φ = +90°', '60', '-', '-', 'deg'],
      ['Viewing angle', 'φ = -90°', '70', '-', '-', 'deg']
    )
    expect([limits['viewing.up'].min, limits['viewing.down'].min]).toEqual([60, 70])
  })

  it('may share one row, by number', () => {
    const limits = anglesOf(['Viewing angle', 'θ11, θ12, θ21, θ22', '80', '-', '-', 'deg'])
    expect(Object.values(limits).map(({ min }) => min)).toEqual([80, 80, 80, 80])
  })

  it('are known by their symbols alone', () => {
    expect(anglesOf(['', 'θY-', '75', '80', '-', ''])['viewing.down']).toMatchObject({ min: 75 })
  })

  it.each([
    ['-50~60', '-65~70'],
    ['60/-50', '70/-65']
  ])('have both sides in cells such as %s', (min, typ) => {
    const limits = anglesOf(['Viewing angle, vertical', 'θ', min, typ, '-', 'deg'])
    expect(limits['viewing.up']).toMatchObject({ min: 60, typ: 70 })
    expect(limits['viewing.down']).toMatchObject({ min: 50, typ: 65 })
  })

  it('may be fixed, with a limit on the contrast', () => {
    const limits = anglesOf(['View angle (contrast ratio), left', 'θ=80°', '100', '-', '-', '-'])
    expect(limits['viewing.left']).toMatchObject({ min: 80, method: { contrast: 100 } })
  })
})

describe('the panel', () => {
  it('has its model doubted where the cover is a picture', () => {
    const withPictures = (picturePages) =>
      draftSpec({ ...readText(asTabs(SAMPLE_SHEET)), picturePages }, 'sheet')
    expect(reviewOf(withPictures([1]), 'model')).toMatch(/cover is a picture/)
    expect(reviewOf(withPictures([2]), 'model')).toBeUndefined()
  })

  it.each(['XT156AB2 (TL)(A1)', 'XT156AB01-A0x', 'XT101ABC30_00', 'XT350C4001(T)'])(
    'has the tail of %s doubted',
    (name) => expect(reviewOf(draftOf(`Model No: ${name}`), 'model')).toMatch(/part of the model/)
  )

  it.each([
    ['Model No: XYZ700740', 'XYZ700740'],
    ['Product P/N: 050123B0-40-N', '050123B0-40-N'],
    ['XYZ-3.5-320240#-T', 'XYZ-3.5-320240#-T']
  ])('may have a model of an unusual form, as in "%s"', (line, model) => {
    const spec = draftOf(line)
    expect(spec.model).toBe(model)
    expect(reviewOf(spec, 'model')).toMatch(/usual form/)
  })

  it('may be round, with the size of its module on the next line', () => {
    const spec = draftOf([
      ['Resolution', '360 x 360'],
      ['Active area', 'Ø45.7 mm'],
      ['Module size', '48.1 x 50.9 mm']
    ])
    expect(spec.activeAreaMm).toEqual({ width: 45.7, height: 45.7 })
  })

  it('has its sizes where a symbol font has changed the sign, and not from pixels in prose', () => {
    const spec = draftOf('It has an active display area with 640(RGB)X480', [
      ['Number of pixels', '640(H) Ø 3(RGB) Ø480(V)'],
      ['Active area', '115.2 (W) Ø 86.4(H) mm']
    ])
    expect(spec).toMatchObject({
      width: 640,
      height: 480,
      activeAreaMm: { width: 115.2, height: 86.4 }
    })
  })

  it('may give its pixels with no name', () => {
    expect(draftOf('• 240 x 400 pixels')).toMatchObject({ width: 240, height: 400 })
  })

  it('has the depth of its table, not of its prose', () => {
    const prose = 'The sub-pixel color is set by a 6-bit signal.'
    expect(draftOf(prose, [['Color depth', '16.7M colors']]).depthBits).toBe(8)
  })

  it('has its active area, not the viewing area above it', () => {
    const viewing = ['Viewing area', '157.0 x 89.0 mm']
    const pixels = ['Resolution', '800 x 480']
    const spec = draftOf([viewing, pixels, ['Active area', '154.08 x 85.92 mm']])
    expect(spec.activeAreaMm).toEqual({ width: 154.08, height: 85.92 })
    expect(reviewOf(draftOf([viewing, pixels]), 'activeAreaMm')).toMatch(/Only a viewing area/)
  })

  it('may name its pixels with one word', () => {
    const spec = draftOf([
      ['Display area', '304.128 (H) x 228.096 (V) mm'],
      ['Pixel', '1,024 (H) x 768 (V)']
    ])
    expect([spec.width, spec.height, reviewOf(spec, 'width')]).toEqual([1024, 768, undefined])
  })
})
