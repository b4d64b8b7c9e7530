import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import writeXlsxFile from 'write-excel-file/node'
import { InputError } from '@shared/errors'
import { gatherReadings } from '@main/imports/gather'
import { bytesSource } from '@main/imports/source'
import { specOf } from '../../support/specs'

const HEAD = 'pattern,layout,point,luminance,x,y\n'
const CENTER = 'light/white/0.5000,0.5000'
const gather = (content, { panel = 'B116XW03 V0', ...options } = {}) =>
  gatherReadings([bytesSource('t.csv', Buffer.from(content))], specOf(panel), options)
const lightsOf = async (content, options = {}) =>
  Object.fromEntries(
    (await gather(content, options)).readings.map(({ stepId, value }) => [stepId, value])
  )
const WHITE = {
  luminanceCdM2: expect.closeTo(208.5, 1),
  x: expect.closeTo(0.311, 3),
  y: expect.closeTo(0.334, 3)
}

describe('readings tables', () => {
  it.each([
    ['longer headings', 'Pattern,Luminance (Y),x (CIE),Colour y\nwhite,208.5,0.311,0.334'],
    ['a signature', `${HEAD}white,,,208.5,0.311,0.334\n\nMeasured by,Kim,on,2026-01-02`],
    ['Lv and a title', 'Panel 7, white point\n\nPattern;Lv;x;y\n;;;\nWHITE;208,5;0,311;0,334'],
    ['capitals', 'PATTERN,LAYOUT,POINT,NITS,X,Y\nWHITE,13,7,208.5,0.311,0.334'],
    ['a unit for a heading', 'Colour\tx\ty\tcd/m²\nW\t0.311\t0.334\t208.5'],
    ['Y x y', 'pattern,Y,x,y\nwhite,208.5,0.311,0.334'],
    ['x y Y in capitals', 'PATTERN,X,Y,Y\nwhite,0.311,0.334,208.5'],
    ['X Y Z', 'pattern,X,Y,Z\nwhite,194.14,208.5,221.61'],
    ["u' v'", "pattern,Lv,u',v'\nwhite,208.5,0.19480,0.47072"],
    ['foot-lamberts', 'pattern,Luminance (fL),x,y\nwhite,60.853,0.311,0.334'],
    ['a row of units', 'pattern,luminance,x,y\n,fL,,\nwhite,60.853,0.311,0.334'],
    ['a column of units', 'pattern,luminance,unit,x,y\nwhite,60.853,fL,0.311,0.334'],
    ['a unit in the cell', 'pattern,luminance,x,y\nwhite,60.853 fL,0.311,0.334'],
    [
      'another numbering of the centre',
      `${HEAD}gray 63,5 points,P3,208.5,0.311,0.334\nAverage,,,208.5,,`
    ],
    ['relative X Y Z beside Lv', 'pattern,Lv,X,Y,Z\nwhite,208.5,93.114,100,106.287'],
    ['an operator called Max', 'by,pattern,layout,point,Lv,x,y\nMax,white,13,7,208.5,0.311,0.334'],
    ['a GBK file', iconv.encode('画面,亮度,x,y\n白,208.5,0.311,0.334', 'gb18030')]
  ])('reads %s', async (_, content) => {
    expect(await lightsOf(content)).toMatchObject({ [CENTER]: WHITE })
  })

  it('reads the same in any order of columns, separator, decimal mark and encoding', async () => {
    const cells = {
      pattern: 'white',
      layout: '13',
      point: '7',
      Lv: '208.5',
      x: '0.311',
      y: '0.334',
      note: 'ok'
    }
    const style = fc.record({
      names: fc.shuffledSubarray(Object.keys(cells), { minLength: 7 }),
      separator: fc.constantFrom(',', ';', '\t', '|'),
      mark: fc.constantFrom('.', ','),
      encoding: fc.constantFrom('utf8', 'utf16le', 'windows-1252')
    })
    await fc.assert(
      fc.asyncProperty(style, async ({ names, separator, mark, encoding }) => {
        const row = names.map((name) => `"${cells[name].replace('.', mark)}"`)
        const text = `${names.join(separator)}\r\n\r\n${row.join(separator)}\r\n`
        expect(await lightsOf(iconv.encode(text, encoding, { addBOM: true }))).toMatchObject({
          [CENTER]: WHITE
        })
      })
    )
  })

  it('reads a workbook, and names its sheet and row', async () => {
    const data = [
      [null],
      ['Incoming lot'],
      ['pattern', 'Lv', 'x', 'y'],
      ['white', 208.5, 0.311, 0.334]
    ]
    const book = await writeXlsxFile([
      { sheet: 'Cover', data: [['Notes']] },
      { sheet: 'Data', data }
    ]).toBuffer()
    expect((await gather(book)).readings).toMatchObject([
      { source: 't.csv, sheet Data, row 4', value: WHITE }
    ])
  })

  it('fills in merged cells, and knows a full set of points by its count', async () => {
    const quarter = { 'light/white/0.7500,0.2500': { luminanceCdM2: 202 } }
    expect(await lightsOf(`${HEAD}white,5,1,201\n,,2,202`)).toMatchObject(quarter)
    expect(await lightsOf('point,nits\n1,201\n2,202\n3,203\n4,204\n5,205')).toMatchObject(quarter)
  })

  it('does not guess at a unit that only the title names', async () => {
    const table = (heading) => `All values in fL\npattern,${heading}\nwhite,60`
    await expect(gather(table('luminance'))).rejects.toThrow(/title speaks of foot-lamberts/)
    expect((await lightsOf(table('Lv (fL)')))[CENTER].luminanceCdM2).toBeCloseTo(205.58, 2)
  })

  it('takes a merged cell of fL for every row of it', async () => {
    const lights = await lightsOf('pattern,luminance,unit\nwhite,60,fL\nblack,0.2,')
    expect(lights['light/black/0.5000,0.5000'].luminanceCdM2).toBeCloseTo(0.685, 3)
  })

  it('keeps the mode of merged cells', async () => {
    const text = 'pattern,mode,layout,point,Lv\nwhite,3d,9,1,90\n,,,5,100'
    expect(await lightsOf(text, { panel: 'B160HW02 V0' })).toHaveProperty([`${CENTER}@3d`])
  })

  it('reads rows and columns only as a grid of that shape', async () => {
    const grid = (columns) =>
      [
        'row,col,Lv',
        ...Array.from(
          { length: 160 },
          (_, at) => `${Math.floor(at / columns) + 1},${(at % columns) + 1},200`
        )
      ].join('\n')
    expect((await gather(grid(16), { panel: 'B154PW04 V6' })).readings).toHaveLength(160)
    await expect(gather(grid(10), { panel: 'B154PW04 V6' })).rejects.toThrow(
      /10 columns by 16 rows/
    )
  })

  it("never gives one panel another's rows", async () => {
    const unread = 'serial,pattern,Lv\nA1,white,200\nA2,white,\n,black,0.1'
    expect((await gather(unread, { serial: 'A1' })).readings).toHaveLength(1)
    const alike = 'serial,pattern,Lv\nA1-23,white,200\nA12-3,white,150'
    expect((await lightsOf(alike, { serial: 'A12-3' }))[CENTER].luminanceCdM2).toBe(150)
  })

  it("counts each panel's points apart", async () => {
    const rows = ['A1', 'A2'].flatMap((serial) =>
      [1, 2, 3, 4, 5].map((at) => `${serial},${at},200`)
    )
    expect(
      (await gather(['sn,point,Lv', ...rows].join('\n'), { serial: 'A2' })).readings
    ).toHaveLength(5)
  })

  it('takes "<" as under the floor', async () => {
    expect(await lightsOf(`${HEAD}black,,,<0.01,,`)).toMatchObject({
      'light/black/0.5000,0.5000': { luminanceCdM2: 0.01, belowFloor: true }
    })
  })

  it('averages repeats that agree, and records it', async () => {
    const { readings, notes } = await gather(`${HEAD}white,13,7,200,,\nwhite,5,3,202,,`)
    expect(readings).toMatchObject([
      { source: 't.csv, row 2; t.csv, row 3', value: { luminanceCdM2: 201 } }
    ])
    expect(notes).toEqual([expect.stringMatching(/row 2 gives 200 cd\/m²; t.csv, row 3 gives 202/)])
  })

  it('records a layout that the spec lacks', async () => {
    const { notes } = await gather(`${HEAD}white,13,7,200,,`, { panel: 'B154PW04 V6' })
    expect(notes).toEqual([
      expect.stringMatching(/layout 13, which the spec of B154PW04 V6 does not have/)
    ])
  })

  it('picks one panel from a table of several', async () => {
    const text = 'serial,pattern,Lv\nA1,white,200\n,black,0.4\nA2,white,150'
    expect(await gather(text, { serial: 'A1' })).toMatchObject({
      serial: 'A1',
      readings: { length: 2 }
    })
    await expect(gather(text)).rejects.toThrow(/holds readings of A1, A2/)
  })

  it.each([
    ['white,13,1,0,,', /row 2, column D \(luminance\): a luminance of 0 is impossible/],
    ['white,13,1,-4,,', /column D .* -4 is impossible/],
    ['white,13,1,162000,,', /brighter than any panel/],
    ['white,13,1,16O.2,,', /column D .* "16O.2" is not a number/],
    [
      'white,13,1,"1,620",,\nblack,,,0.4,,',
      /row 2, column D .* could be a decimal or a number in thousands/
    ],
    ['white,13,1,162,5,,', /column F \(y\): a colour needs both/],
    ['white,13,7,208,5,0,311,0,334', /more cells than there are headings/],
    ['white,13,7,208,3.11,0.334', /column E \(x\): no light has the colour/],
    ['white,13,7,208,0.311,33.4', /column F \(y\): no light has the colour/],
    ['red,,,48,0.7,0.6', /no light has the colour/],
    ['white,13,14,162,,', /column C \(point\): layout 13 has no point "14"/],
    ['white,13,1.2,162,,', /has no point "1.2"/],
    ['white,13,,162,,', /has no point ""/],
    ['white,12,1,162,,', /column B \(layout\): there is no layout "12"/],
    ['white,,4,162,,', /point "4" needs its layout/],
    ['whte,,,162,,', /column A \(pattern\): "whte" is not a pattern/],
    ['gray:128,,,50,,', /6-bit/],
    [
      'white,13,4,196,,\nwhite,5,1,96,,',
      /disagree: t.csv, row 2 gives 196 cd\/m²; t.csv, row 3 gives 96/
    ],
    ['white,13,1,x,,\n\nwhite,13,2,y,,', /row 2, .*\n.*row 4, /],
    ['white,,,60 fL,,\nblack,,,0.2,,', /row 3, column D .* other rows are in fL/],
    ['white,13,1,,,', /holds no readings/]
  ])('refuses %j', async (rows, message) => {
    await expect(gather(HEAD + rows)).rejects.toThrow(message)
  })

  it.each([
    ['pattern,point,Lv (lux)\nwhite,,3', /not in a unit of luminance/],
    ['pattern,point,x,y\nwhite,,0.3,0.3', /no luminance column/],
    ['row,col,Lv\n', /holds no readings/],
    ['pattern,Lv,nits\nwhite,200,100', /more than one luminance column/],
    ['white,13,1,162\nwhite,13,2,178\nwhite,13,3,158', /give it the headings/],
    [Buffer.from('PK\x03\x04 xl/workbook.xml cut short'), /not an XLSX workbook/]
  ])('refuses the headings of %j', async (content, message) => {
    await expect(gather(content)).rejects.toThrow(message)
  })

  it('gives possible readings or an input error, whatever the cells', async () => {
    const cell = fc.oneof(
      fc.constantFrom('white', '13', '7', '0.3', '200', '', '1e999', '__proto__'),
      fc.string()
    )
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(cell, { maxLength: 7 })), (rows) =>
        gather(HEAD + rows.join('\n')).then(
          ({ readings }) =>
            readings.forEach(({ value }) => expect(value.luminanceCdM2).toBeGreaterThan(0)),
          (error) => void expect(error).toBeInstanceOf(InputError)
        )
      )
    )
  })
})

describe('.ti3 files', () => {
  const ti3 = (rows, keywords = 'LUMINANCE_XYZ_CDM2 "190 200 218"', sets = rows.length) =>
    `CTI3\n${keywords}\nBEGIN_DATA_FORMAT\nSAMPLE_ID XYZ_X XYZ_Y XYZ_Z RGB_R RGB_G RGB_B\nEND_DATA_FORMAT\nNUMBER_OF_SETS ${sets}\nBEGIN_DATA\n${rows.join('\n')}\nEND_DATA\n`
  const ROWS = [
    '1 95 100 109 100 100 100',
    '2 0.1 0.1 0.1 0 0 0',
    '3 0.3 0.3 0.3 0 0 0',
    '4 9 9 9 10 20 30'
  ]

  it('scales to cd/m², and averages repeats', async () => {
    expect(await lightsOf(ti3(ROWS))).toMatchObject({
      [CENTER]: { luminanceCdM2: 200, x: 95 / 304, y: 100 / 304 },
      'light/black/0.5000,0.5000': { luminanceCdM2: expect.closeTo(0.4, 9) }
    })
  })

  it('takes the stated luminance for Y = 100 where white drifts, and says so', async () => {
    const { readings, notes } = await gather(ti3([...ROWS, '5 114 120 131 100 100 100']))
    expect(readings[0].value.luminanceCdM2).toBeCloseTo(220, 6)
    expect(notes).toEqual([expect.stringMatching(/repeats of white differ/)])
  })

  it('leaves absolute values as they are', async () => {
    expect(await lightsOf(ti3(ROWS, 'NORMALIZED_TO_Y_100 "NO"'))).toMatchObject({
      [CENTER]: { luminanceCdM2: 100 }
    })
  })

  it.each([
    [ti3(ROWS, ''), /only relative values/],
    [ti3(ROWS, 'DEVICE_CLASS "OUTPUT"'), /class OUTPUT/],
    [ti3(ROWS, undefined, 9), /states 9 patches and holds 4/],
    [ti3(ROWS).replace('END_DATA\n', ''), /no END_DATA/],
    [ti3(['1 95 x 109 100 100 100']), /row 8, column XYZ_Y/],
    [ti3(['1 95 -100 109 100 100 100']), /no panel gives this light/]
  ])('refuses file %#', async (text, message) => {
    await expect(gather(text)).rejects.toThrow(message)
  })
})
