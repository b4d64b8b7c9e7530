import { describe, expect, it } from 'vitest'
import { fromSaved, mergeMappings } from '@shared/imports/mapping'
import { answered, book, gather, lightsOf } from '../../support/read-tables'
import { rawWorkbook } from '../../support/tables'

// B116XW03 is a 6-bit panel. In its layout 5, point 3 is the centre and point 2 is at the top right.
const TOP_RIGHT = 'white/0.7500,0.2500'
const points = (line) => [190, 191, 200, 193, 194].map((Lv, at) => line(at + 1, Lv)).join('\n')

describe('readings side by side', () => {
  const LOT =
    'SN,P1,P2,P3,P4,P5,Avg,Black,Wx,Wy\nK17,160,161,168,163,164,163.2,0.4,0.31,0.33\nK18,200,201,208,203,204,203.2,0.3,0.3,0.32'

  it('reads a row for each panel, and accounts for each column once', async () => {
    const { readings, files } = await gather(LOT, { serial: 'K17' })
    expect(readings).toHaveLength(6)
    expect(readings[2].value).toMatchObject({ luminanceCdM2: 168, x: 0.31, y: 0.33 })
    expect(await lightsOf(LOT, { serial: 'K17' })).toMatchObject({ [TOP_RIGHT]: 161, black: 0.4 })
    expect(files[0].columns.map(({ column }) => column).join('')).toBe('ABCDEFGHIJ')
    expect(files[0].columns[2].meaning).toBe('luminance at point 2')
    expect(files[0].leftOut).toEqual([
      { what: 'Row 3', why: 'not of panel K17' },
      { what: 'Column G (Avg)', why: 'no check needs it' }
    ])
    const plain = await gather(LOT, { serial: 'K17', columns: { Wx: 'ignore' } })
    expect(plain.readings[2].value.x).toBeUndefined()
    expect((await answered(LOT, /K17, K18/, /K18/)).white).toBe(208)
  })

  it.each(['lx', 'mA'])('takes no column in %s for luminance', async (unit) => {
    const text = `SN,No.,White (${unit}),Black (${unit})\nK17,1,580,60`
    await expect(gather(text)).rejects.toThrow(/no luminance column/)
  })

  it('says which of two blocks lost its rows', async () => {
    const text = 'K18,,K17\npattern,Lv,pattern,Lv\nwhite,250,white,168'
    const [{ leftOut }] = (await gather(text, { serial: 'K17' })).files
    expect(leftOut).toContainEqual({ what: 'Block 1, row 3', why: 'not of panel K17' })
  })

  it.each([
    ['No.,P1,P2,P3,P4,P5\n1,160,161,168,163,164\n2,161,162,171,164,165', /No.\)/, /only 1/, 168],
    ['P1,P2,P3,P4,P5\n160,161,168,163,164\n161,162,171,164,165', /twice/, /repeats/, 169.5],
    ['pattern,Lv,,pattern,Lv\nwhite,168,,white,171', /twice/, /block 2/, 171],
    ['SN,Lv1,Lv2,Lv3,Lv4,Lv5\nA,200,200.1,200.2,200,200', /no luminance/, /Lv3/, 200.2]
  ])('asks about %j', async (text, question, label, white) => {
    expect((await answered(text, question, label)).white).toBe(white)
  })

  it.each([
    [
      `White,,,Black\npoint,Lv,,point,Lv\n${points((point, Lv) => `${point},${Lv},,${point},0.${point}`)}`,
      { white: 200, [TOP_RIGHT]: 191, black: 0.3 }
    ],
    [',Red,,,White\nlevel,Lv,x,y,Lv,x,y\n255,50,0.6,0.33,200,0.31,0.33', { red: 50, white: 200 }],
    ['K18,,K17\npattern,Lv,pattern,Lv\nwhite,250,white,168\nblack,0.2', { white: 168 }],
    ['point,K18,K17\ncentre,250,168', { white: 168 }],
    ['level,Lv_R,Lv_W\n0,0.3,0.3\n255,60.5,280', { red: 60.5, white: 280 }],
    ['SN,White,Black,Rx,Ry,White min\nK17,168,0.4,0.6,0.33,170', { white: 168, black: 0.4 }],
    ['SN,L3,L1,L2,L4,L5\nK17,168,160,161,163,164', { white: 168, [TOP_RIGHT]: 161 }],
    ['SN,P1,P2,P3,P4,P5\nK17,,161,168,163,164', { white: 168, [TOP_RIGHT]: 161 }],
    ['Date,Glass,P1,P2,P3,P4,P5\n2026-01-02,K17,160,161,168,163,164', { white: 168 }],
    [
      'White\nSN,P1,P2,P3,P4,P5\nK17,160,161,168,163,164\nBlack\nSN,P1,P2,P3,P4,P5\nK17,1,1,0.4,1,1',
      { white: 168, black: 0.4 }
    ],
    ['SN,White,Black,CR\nK17,168,0.4,420', { white: 168, black: 0.4 }]
  ])('reads %j', async (text, lights) => {
    expect(await lightsOf(text, { serial: 'K17' })).toMatchObject(lights)
  })
})

describe('what a title, a sheet or a file is called', () => {
  const sweep = 'level,Lv\n0,0.3\n255,215'
  it('gives the pattern, in any language', async () => {
    expect(await lightsOf(await book({ Grün: sweep }))).toEqual({ black: 0.3, green: 215 })
    expect(await lightsOf('Uniformity at L32\nLv\n200')).toEqual({ 'gray:32': 200 })
    expect(await lightsOf('Operator: J. Green\nLv\n200')).toEqual({ white: 200 })
    expect(await lightsOf(`绿色伽马\n${sweep}`)).toEqual({ black: 0.3, green: 215 })
    await expect(gather(sweep, {}, 'gamma_green.csv')).rejects.toThrow(/name speaks of green/)
  })

  it.each([
    ['Serial: K17\npattern,Lv\nwhite,168\nSerial: K18\npattern,Lv\nblack,0.1', /K17, K18/, /K17/],
    ['DUT 1\npattern,Lv\nwhite,168\nDUT 2\npattern,Lv\nblack,0.1', /named 1, 2/, /Panel 1/],
    ['Sample,pattern,Lv\n1,white,168\n2,white,173', /Sample\)/, /only 1/],
    ['Unit,pattern,Lv\nU1,white,168\nU2,white,173', /Unit\)/, /only U1/]
  ])('keeps the panels of %j apart', async (text, question, label) => {
    expect(await answered(text, question, label)).toEqual({ white: 168 })
  })

  it('takes no sheet of limits for readings', async () => {
    const sheets = await book({ Data: 'pattern,Lv\nblack,0.3', Spec: 'pattern,Lv\nwhite,250' })
    expect(await answered(sheets, /sheet Spec may hold limits/, /Leave/)).toEqual({ black: 0.3 })
  })

  it('asks about a unit that stands on another sheet, or in any remark', async () => {
    const Data = 'pattern,Lv\nwhite,58'
    for (const content of [
      await book({ Data, Info: 'Meter,LS-150\nUnit,fL' }),
      await book({ Data, Info: 'All read in fL' }),
      'pattern,Lv,Note\nwhite,58,\nblack,0.1,meter set to fL'
    ])
      expect((await answered(content, /foot-lamberts/, /fL/)).white).toBeCloseTo(198.7, 1)
  })
})

describe('ordinary slips and spellings', () => {
  it.each([
    'Muster;Leuchtdichte [cd/m²]\nWeiß;200',
    'Couleur;Luminance\nBlanc;200',
    'Patrón,Luminancia\nBlanco,200',
    '패턴,휘도\n화이트,200',
    'pattern,Luminance measured\nwhite,200',
    'pattern,Lv\nwhite,200\nMittelwert,200',
    `point,x (mm),y (mm),Lv\n${points((point, Lv) => `${point},${point % 2},5,${Lv}`)}`,
    'Position,Lv\nTop left,190\nTop right,191\nCentre,200\nBottom left,193\nBottom right,194'
  ])('reads %j', async (text) => {
    expect((await lightsOf(text)).white).toBe(200)
  })

  it('asks about a warm-up log, though its noise goes both ways', async () => {
    await expect(gather('Lv\n212\n205\n200\n201\n200')).rejects.toThrow(/name no point/)
  })

  it("takes no u and v of 1960 for u' and v'", async () => {
    await expect(gather('pattern,Lv,u,v\nwhite,200,0.198,0.312')).rejects.toThrow(/1960/)
    const both = await gather("pattern,Lv,u,v,u',v'\nwhite,200,0.1978,0.3122,0.1978,0.4683")
    expect(both.readings[0].value.y).toBeCloseTo(0.329, 3)
  })

  it.each([
    'Time,Lv,x,y\n10:01,120,0.31,0.33\nTime,Lv,x,y\n10:05,250,0.31,0.33',
    'SN,Lv\nK17,120\nSN,Lv\nK17,250',
    '10:01,120,0.31,0.33\nTime,Lv,x,y\n10:05,250,0.31,0.33'
  ])('takes no reading of %j for a title', async (text) => {
    await expect(gather(text)).rejects.toThrow(/gives 120|row 1: this looks like a reading/)
  })

  it('drops no rows that have another separator', async () => {
    const text = 'pattern,Lv\nwhite,120\nblack,0.2\npattern;Lv;x;y\nwhite;250;0.31;0.33'
    await expect(gather(text)).rejects.toThrow(/row 2: this looks like a reading/)
  })

  it('says that it read a hidden row', async () => {
    const hidden = '<row r="3" hidden="1"><c t="str"><v>white</v></c><c><v>172</v></c></row>'
    const rows = [
      ['pattern', 'Lv'],
      ['white', 169]
    ]
    const { notes } = await gather(rawWorkbook(rows, hidden))
    expect(notes).toContainEqual(expect.stringMatching(/hidden.*row 3/))
  })
})

describe('a saved mapping on the wrong file', () => {
  const FIVE = `point,Lv\n${points((point, Lv) => `${point},${Lv}`)}`
  it.each([
    [{ unit: 'fL' }, 'pattern,Lv (cd/m2)\nwhite,120', { white: 120 }],
    [{ columns: { B: 'luminance' } }, 'pattern,Target,Lv\nwhite,250,120', { white: 120 }],
    [{ levels: 'video' }, 'level,Lv\n0,0.3\n235,100\n255,120', { white: 120 }],
    [{ pattern: 'white' }, 'Green\nLv\n180', { green: 180 }],
    [{ layout: '13' }, FIVE, { white: 200 }]
  ])('asks where %j is not what the file says', async (saved, text, lights) => {
    const mapping = fromSaved(saved)
    const { files } = await gather(text, { mappings: [mapping] }).catch((error) => error)
    expect(files[0].problem).toMatch(/saved mapping/)
    const [own, insisted] = files[0].question.choices.map(({ answer }) => ({
      mappings: [mergeMappings(mapping, answer)]
    }))
    expect(await lightsOf(text, own)).toMatchObject(lights)
    expect(await lightsOf(text, insisted)).toEqual(await lightsOf(text, saved))
  })

  it('gives its interval only to a capture that states none', async () => {
    const samples = Array.from({ length: 2000 }, (_, at) => 1 + 0.01 * Math.sin(at / 20)).join('\n')
    const intervalOf = async (text) =>
      (await gather(text, fromSaved({ intervalS: 5e-4 }))).readings[0].value.trace.intervalS
    expect(await intervalOf(`SampleInterval=0.0004\nCH1\n${samples}`)).toBe(4e-4)
    expect(await intervalOf(`CH1\n${samples}`)).toBe(5e-4)
  })
})
