import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ImportError } from '@main/imports/gather'
import { answered, book, gather, lightsOf } from '../../support/read-tables'
import { rawWorkbook, workbookOfEmptyRows } from '../../support/tables'

// B116XW03 is a 6-bit panel with the layouts 5 and 13.
const five = (luminance, before = '', after = '') =>
  [1, 2, 3, 4, 5].map((point) => `${before}white,5,${point},${luminance}${after}\n`).join('')
const HEAD = 'pattern,layout,point,Lv\n'

describe('patterns and levels', () => {
  const GRAYS = { black: 0.3, 'code:128': 60, white: 300 }
  it.each([
    ['IRE', 'IRE,Lv\n0,0.3\n50,60\n100,300\n109,310', GRAYS],
    ['percent in the cells', 'Level,Lv\n0%,0.3\n50 %,60\n100%,300', GRAYS],
    ['percent as a spreadsheet keeps it', 'Grey,Lv\n0,0.3\n0.5,60\n1,300', GRAYS],
    ['percent in a row of units', 'Grey,Lv\n%,cd/m2\n0,0.3\n50,60\n100,300', GRAYS],
    ['percent in names', 'Patch,Lv\nBlack,0.3\n50% grey,60\nWhite 100 %,300', GRAYS],
    ['10 bits', 'Level,Lv\n0,0.3\n514,60\n1023,300', GRAYS],
    ['white at a level', 'Colour,Level,Lv\nwhite,0,0.3\n,128,60\n,255,300', GRAYS],
    [
      'names with levels',
      'Pattern,Lv\nW0,0.3\nW255,300\nR255,60\nG255,200\nG128,40',
      { black: 0.3, white: 300, red: 60, green: 200 }
    ],
    [
      'R, G and B',
      'No,R,G,B,Lv\n1,255,255,255,300\n2,0,0,255,20\n3,255,255,0,280',
      { white: 300, blue: 20 }
    ],
    [
      'the titles of blocks',
      'White\npoint,Lv\ncentre,300\n\nBlack\npoint,Lv\ncentre,0.3',
      { white: 300, black: 0.3 }
    ],
    [
      'blocks with other headings',
      'pattern,Lv\nwhite,300\n\nnits;colour\n0.3;black'.replaceAll(';', ','),
      { white: 300, black: 0.3 }
    ],
    [
      'the brightest of noisy blacks',
      'Ch,Gray,Lv\nR,0,0.30\nG,0,0.32\nW,255,300',
      { black: 0.32, white: 300 }
    ],
    [
      "HCFR's primaries",
      'Measure;Red;Green;Yellow\nX;41.2;35.8;77\nY;21.3;71.5;92.8\nZ;1.9;11.9;13.9\nR;99.9;0.1;100\nG;0.1;99.9;100\nB;0;0;0\nDeltaE;1;1;1',
      { red: 21.3, green: 71.5, yellow: 92.8 }
    ],
    [
      'a column for each colour',
      'Gray,R,W (cd/m2)\n0,0.3,0.3\n255,60,280',
      { black: 0.3, red: 60, white: 280 }
    ],
    ['a column for each pattern', 'point,White,Black\ncentre,300,0.3', { white: 300, black: 0.3 }],
    ['Lab beside Y', 'pattern,L,a,b,Y\nwhite,100,0,0,300', { white: 300 }],
    ['blanks between the columns', 'pattern Lv (cd/m2) x y\nwhite 300 0.31 0.33', { white: 300 }],
    [
      "spotread's output",
      'Place instrument on spot\n Result is XYZ: 237.5 250.0 272.25, D50 Lab: 1 2 3',
      { white: 250 }
    ]
  ])('reads %s', async (_, text, expected) => {
    expect(await lightsOf(text)).toEqual(expected)
  })

  it.each([
    ['Lv,x,y', (luminance) => `${luminance},0.31,0.33`],
    ['Time,No.,Lv,x,y', (luminance, at) => `10:0${at},${at + 1},${luminance},0.31,0.33`],
    ['No.;Lv', (luminance, at) => `${at + 1},0;${luminance}`],
    ['cd/m2', (luminance) => luminance]
  ])('takes a bare log of %s as the points of a layout', async (head, line) => {
    const text = [head, ...[190, 191, 200, 193, 194].map(line)].join('\n')
    expect(await lightsOf(text)).toMatchObject({ white: 200, 'white/0.7500,0.2500': 191 })
  })

  it('reads a table with no headings, once its columns are named', async () => {
    const columns = { A: 'pattern', B: 'layout', C: 'point', D: 'luminance' }
    expect((await gather(five(168), { columns })).readings).toHaveLength(5)
  })

  it('counts the points of a table that goes on under repeated headings', async () => {
    const text = 'point,Lv\n1,200\n2,200\n3,201\npoint,Lv\n#4,200\n5,200'
    expect(await lightsOf(text)).toMatchObject({ white: 201, 'white/0.2500,0.7500': 200 })
  })
})

describe('questions', () => {
  const two = (heading, a, b) => `${heading},${HEAD}${five(168, `${a},`)}${five(173, `${b},`)}`
  it.each([
    [
      'a serial number under any heading',
      two('Prüfling', 'A001', 'A002'),
      /Prüfling\) is not understood/,
      /only A001/,
      168
    ],
    ['panels that are only counted', two('No.', 1, 2), /No.\) is not understood/, /only 2/, 173],
    ['a current', two('mA', 20.5, 21.5), /mA\) is not understood/, /no difference/, 170.5],
    [
      'a remark that tells two visits apart',
      two('Note', 'before', 'after'),
      /Note\)/,
      /only after/,
      173
    ],
    [
      'two panels that share no reading',
      'Glass,pattern,Lv\nA001,white,168\nA002,black,0.1',
      /Glass\)/,
      /only A001/,
      168
    ],
    [
      'a block for each panel',
      `${HEAD}${five(168)}\n${HEAD}${five(173)}`,
      /block 1, row 2 gives 168/,
      /block 2/,
      173
    ],
    [
      'a title for each panel',
      `${HEAD}Panel A001\n${five(168)}Panel A002\n${five(173)}`,
      /named A001, A002/,
      /A001/,
      168
    ],
    [
      'a set that comes twice',
      HEAD + five(168) + five(173),
      /same readings twice/,
      /repeats/,
      170.5
    ],
    [
      'readings above the headings',
      `${five(150)}${HEAD}${five(173)}`,
      /row 1: this looks like a reading/,
      /Leave out/,
      173
    ],
    [
      'a serial number in a row of its own',
      `${HEAD}SN,A001\nwhite,,,168\nSN,A002\nwhite,,,173`,
      /named A001, A002/,
      /A001/,
      168
    ],
    [
      'a block under unknown headings',
      `${HEAD}${five(173)}\nOrt,Wert\n1,150\n2,150`,
      /row 8: numbers stand here/,
      /Leave out/,
      173
    ],
    [
      'a retest beside the reading',
      'pattern,Lv,Retest\nwhite,173,168',
      /second reading/,
      /Retest/,
      168
    ],
    [
      'a column for each panel',
      'point,A001,A002\ncentre,168,173',
      /no luminance column/,
      /A002/,
      173
    ],
    [
      'readings at an angle',
      'pattern,Angle,Lv\nwhite,0,200\nblack,45,0.1',
      /Angle\)/,
      /only 0/,
      200
    ],
    ['a log that only drifts', 'Lv\n202\n201\n200\n199\n198', /name no point/, /centre/, 200],
    ['levels that end at 100', 'Gray,Lv\n0,0.3\n100,300', /what its levels run to/, /percent/, 300],
    ['video levels', 'Gray,Lv\n16,0.3\n235,300', /what its levels run to/, /16 to 235/, 300],
    ['a relative Y', 'pattern,X,Y,Z\nwhite,95,100,108', /relative to white/, /cd/, 100],
    ['fL in a footnote', 'pattern,Lv\nwhite,60\nAll in ft-L', /foot-lamberts/, /cd/, 60],
    ['two luminances', 'pattern,Brightness,Lv\nwhite,80,200', /more than one luminance/, /Lv/, 200],
    ['an unknown luminance', 'pattern,point,Wert\nwhite,,200', /no luminance column/, /Wert/, 200],
    [
      'a log that is too even for a panel',
      `Lv\n${'200\n'.repeat(5)}`,
      /name no point/,
      /centre/,
      200
    ]
  ])('asks about %s', async (_, text, question, label, white) => {
    expect((await answered(text, question, label)).white).toBe(white)
  })

  it.each([
    [
      'under any heading',
      'Kanal,Gray,Lv\nG,0,0.3\nG,255,200',
      /Kanal\) is not understood/,
      /pattern/
    ],
    ['that only its light shows', 'Gray,Lv,x,y\n0,0.3,,\n255,200,0.3,0.6', /too coloured/, /Green/]
  ])('asks about a colour %s', async (_, text, question, label) => {
    expect(await answered(text, question, label)).toEqual({ black: 0.3, green: 200 })
  })

  it('asks which of the measurements that HCFR appended counts', async () => {
    const set = (Y) => `IRE;0;100\nX;0.3;190\nY;0.3;${Y}\nZ;0.3;218\n`
    const text = `Measure;0;1\n${set(200)}${set(202)}`
    expect((await answered(text, /column C gives 200/, /block 2/)).white).toBe(202)
  })

  it('never averages a sheet for each panel', async () => {
    const named = await book({ A001: HEAD + five(168), A002: HEAD + five(173) })
    expect((await lightsOf(named, { serial: 'A001' })).white).toBe(168)
    await expect(gather(named, { serial: 'A003' })).rejects.toThrow(/named A001, A002/)
    await expect(gather(named, { serial: 'A002', sheets: ['A001'] })).rejects.toThrow(/has "A001"/)
    const unnamed = await book({ Left: HEAD + five(168), Right: HEAD + five(173) })
    expect((await answered(unnamed, /same readings twice/, /Right/)).white).toBe(173)
  })

  it('finds the column that holds the serial number it was given', async () => {
    expect((await lightsOf(two('Glass', 'A001', 'A002'), { serial: 'A002' })).white).toBe(173)
  })

  it('does not ask about columns that tell nothing apart', async () => {
    const text = `Lot,Time,Temp,${HEAD}L7,10:01,25.1,white,,,200\nL7,10:02,25.3,white,,,202`
    expect((await lightsOf(text)).white).toBe(201)
  })
})

describe('the account', () => {
  it('names every sheet, row and column', async () => {
    const data = 'Lot 7\npattern,Lv (fL),duv\nwhite,60,0.003\nblack,,\nMean,60,'
    const [file] = (await gather(await book({ Cover: 'Incoming', Data: data }))).files
    expect(file.columns).toMatchObject([
      { column: 'A', meaning: 'pattern or colour' },
      { column: 'B', heading: 'Lv (fL)', meaning: 'luminance', unit: 'fL' },
      { column: 'C', meaning: 'left out' }
    ])
    expect(file.leftOut).toEqual([
      { what: 'Sheet Data, row 1', why: 'a title' },
      { what: 'Sheet Data, row 4', why: 'it holds no reading' },
      { what: 'Sheet Data, row 5', why: 'worked out from other rows' },
      { what: 'Sheet Cover', why: 'it has no headings of readings' },
      { what: 'Sheet Data, column C (duv)', why: 'no check needs it' }
    ])
  })

  it('uses or lists each row that has a luminance, or refuses the file', async () => {
    const others = fc.constantFrom('', HEAD.trim(), 'Lv,pattern', 'Lot 7', 'Mean,,,3', 'black,,,')
    const line = fc.oneof(others, fc.constant('reading'))
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 12 }), async (kinds) => {
        const lines = kinds.map((kind, at) =>
          kind === 'reading' ? `white,13,${at + 1},200` : kind
        )
        const read = await gather(lines.join('\n')).catch((error) => error)
        if (read instanceof Error) return void expect(read).toBeInstanceOf(ImportError)
        expect(read.readings).toHaveLength(kinds.filter((kind) => kind === 'reading').length)
      }),
      { numRuns: 100 }
    )
  })
})

describe('formats and sizes', () => {
  it.each([
    ['%PDF-1.7', /a PDF document, which is not read. Export/],
    ['\xd0\xcf\x11\xe0', /old or password-protected Excel/],
    [`PK\x03\x04${'\0'.repeat(26)}mimetypeapplication/vnd.oasis.opendocument`, /OpenDocument/],
    ['\x89PNG\r\n', /a picture/],
    [`${'\0'.repeat(36)}acsp`, /an ICC profile.*\.ti3/],
    ['<!DOCTYPE html><title>Measurement Report 3.8</title>', /DisplayCAL's measurement report/],
    ['CCMX   \nBEGIN_DATA_FORMAT', /correction for a meter/],
    ['{"white": 200}', /a JSON file/]
  ])('refuses %j by its name', async (start, message) => {
    await expect(gather(Buffer.from(start, 'latin1'))).rejects.toThrow(message)
  })

  const report = (cell) =>
    `<html><script>var rows = 1, cols = 1, results = {0: ${cell}}, locus = 'Daylight';</script>`
  it("reads DisplayCAL's greys, and takes no code for data", async () => {
    const patches = [200, 110, 45, 10].map((Y) => `{'CDT': None, 'XYZ': [${Y}, ${Y}, ${Y}]}`)
    expect(await lightsOf(report(`[${patches.join(', ')}]`))).toEqual({
      white: 200,
      'code:192': 110,
      'code:128': 45,
      'code:64': 10
    })
    await expect(gather(report("[{'XYZ': [1, Math.max(200), 1]}]"))).rejects.toThrow(
      /plain readings/
    )
  })

  it('reads rich text, and refuses a formula that has no value', async () => {
    const strings = '<si><r><t>pat</t></r><r><t>tern</t></r><rPh><t>x</t></rPh></si>'
    const sheet = (cell) =>
      rawWorkbook(
        [
          ['<c t="s"><v>0</v></c>', '<c/>', 'Lv'],
          ['white', '<c/>', cell]
        ],
        '',
        strings
      )
    expect(await lightsOf(sheet('<c><f>D2*2</f><v>200</v></c>'))).toEqual({ white: 200 })
    await expect(gather(sheet('<c><f>D2*2</f><v></v></c>'))).rejects.toThrow(/column C .*"=D2\*2"/)
  })

  it('reads a table above 300,000 empty rows', async () => {
    expect(await lightsOf(workbookOfEmptyRows(1))).toEqual({ white: 200 })
    expect(await lightsOf(`${HEAD}white,,,200\n${',,,\n'.repeat(300_000)}`)).toEqual({ white: 200 })
  })

  it('refuses more different readings than a run holds', async () => {
    const row = (_, at) => `code:${1 + (at >> 7)},160,${1 + (at % 128)},100\n`
    const text = HEAD + Array.from({ length: 5001 }, row).join('')
    await expect(gather(text)).rejects.toThrow(/over 5,000 different readings/)
  })

  it.each([
    [19e6, /over 5 MB of text, which is the limit/],
    [4e5, /over 20,000 rows, which is the limit/]
  ])('refuses a table of %d bytes by its limit', async (bytes, message) => {
    await expect(gather(HEAD + 'white,13,1,200.0\n'.repeat(bytes / 17))).rejects.toThrow(message)
  })
})
