import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { stringify } from 'yaml'
import { cli } from '../../../support/cli'
import { hasSharedData, sharedPath } from '../../../support/needs'
import { specOf } from '../../../support/specs'
import { tempDir } from '../../../support/temp'
import { MODE, NODE, SAMPLES } from '../../timings/samples'

function fileOf(text, name = 'timing.txt', folder = tempDir()) {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}
const field = (name) => sharedPath('data/field/other', name)

describe('timing --from', () => {
  it('prints a timing without a panel', async () => {
    const { code, json } = await cli('timing', '--from', fileOf(SAMPLES.modeline[0]), '--json')
    expect([code, json]).toMatchObject([
      0,
      { timings: [{ ...MODE, vSyncPositive: true }], findings: [] }
    ])
  })

  it('says what to change, and exits with 1', async () => {
    const { code, stdout } = await cli(
      'timing',
      '--from',
      fileOf(NODE.replace('30000000', '40000000')),
      'EXAMPLE-RGB'
    )
    expect(code).toBe(1)
    expect(stdout).toMatch(/over the maximum of 36[^]*Pixel clock from 40 MHz to[^]*DOES NOT FIT/)
  })

  it('does not end on FITS alone where the board cannot make the clock', async () => {
    const { stdout } = await cli('timing', '--from', fileOf(NODE), 'EXAMPLE-RGB', '--clocks', '33')
    expect(stdout).toMatch(/FITS the spec of EXAMPLE-RGB, but the board cannot make its clock/)
  })

  it('follows an include beside the file', async () => {
    const folder = tempDir()
    fileOf(`/ { t: panel-timing { ${NODE} }; };`, 'lcd.dtsi', folder)
    const board = fileOf('#include "lcd.dtsi"\n&t { hback-porch = <90>; };', 'board.dts', folder)
    const { code, json } = await cli('timing', '--from', board, 'EXAMPLE-RGB', '--json')
    expect([code, json]).toMatchObject([0, { fits: true, timings: [{ ...MODE, hBack: 90 }] }])
  })

  it.each(['modeline', 'dts', 'panel-simple', 'esp-idf', 'raspberry-pi'])(
    'converts to %s, which reads back the same',
    async (format) => {
      const from = fileOf(SAMPLES['ESP-IDF RGB'][0])
      const { stdout } = await cli('timing', '--from', from, '--format', format)
      const [back] = (await cli('timing', '--from', fileOf(stdout), '--json')).json.timings
      expect(back).toMatchObject({ ...MODE, hSyncPositive: false, vSyncPositive: true })
      if (!/modeline|simple/.test(format))
        expect(back.stated).toMatchObject({ deActive: 'high', sampleEdge: 'rising' })
    }
  )

  it('offers a guess where the spec has no timing', async () => {
    const spec = fileOf(
      stringify({ ...specOf('EXAMPLE-RGB'), timings: [], limits: {} }),
      'bare.yaml'
    )
    const { code, stdout, stderr } = await cli('timing', spec, '--format', 'dts')
    expect(code).toBe(0)
    for (const text of [stdout, stderr]) expect(text).toContain('GUESS')
  })

  it.each([
    [[], /Name a panel/],
    [['EXAMPLE-RGB', '--lane-rates', '500'], /need an uncompressed MIPI DSI/],
    [['EXAMPLE-RGB', '--clocks', '100', '--format', 'dts'], /None of the board's clocks/]
  ])('refuses %j', async (args, message) => {
    expect(await cli('timing', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message)
    })
  })
})

describe.skipIf(!hasSharedData())('timings from the field', () => {
  it('reads a lone timing node', async () => {
    const { code, stdout } = await cli(
      'timing',
      '--from',
      field('timing-node.dts'),
      field('rgb-480x272.yaml')
    )
    expect(code).toBe(0)
    expect(stdout).toContain('60.27 Hz, 9.2 MHz, 530 x 288 in all')
  })

  // Two lanes of RGB888 at 3 GHz / 3 carry 83.33 MHz. At 3 GHz / 4 they carry 62.5 MHz, too little for 60 Hz.
  it('finds the mode for a board whose lanes run at 3 GHz / n', async () => {
    const wanted = fileOf('Modeline "a" 70.12 800 830 850 880 1280 1296 1304 1328')
    const { json } = await cli(
      'timing',
      '--from',
      wanted,
      field('dsi-two-lanes.yaml'),
      '--lane-rates',
      '3GHz/n',
      '--json'
    )
    expect(json.nearest.timing).toMatchObject({
      pixelClockKHz: 83333.333,
      hFront: 196,
      hSync: 20,
      hBack: 30,
      vFront: 16
    })
    expect(json.nearest.load.value).toBeCloseTo(1000)
    expect(json.nearest.refreshHz).toBeCloseTo(60, 1)
  })
})
