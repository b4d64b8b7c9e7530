import { describe, expect, it } from 'vitest'
import { cli } from '../../../support/cli'
import { hasSharedData, sharedPath } from '../../../support/needs'

const field = (name) => sharedPath('data/field/other', name)
const exported = async (panel, format, ...more) => {
  const { json } = await cli('timing', panel, '--format', format, '--json', ...more)
  return {
    comment: json.text.split('*/')[0].replace(/\n \* +/g, ' '),
    code: json.text.replace(/\/\*[^]*?\*\//g, '').replace(/\s+/g, ' '),
    warnings: json.warnings.join('\n')
  }
}

describe('the export of a bundled panel', () => {
  it('over eDP has only what the binding of edp-panel allows', async () => {
    const { code } = await exported('B160HW02', 'dts')
    expect(code).toContain('aux-bus { panel: panel { compatible = "edp-panel"; power-supply')
    expect(code).not.toMatch(/panel-timing|width-mm|label/)
  })

  it('over dual LVDS says what to add to the kernel', async () => {
    expect((await exported('B164RW01', 'dts')).comment).toMatch(
      /Add the panel-simple export.*add "auo,b164rw01-v0" to .* panel-simple-lvds-dual-ports.yaml/
    )
  })

  it.each([
    [
      ['B116XW03', '--format', 'esp-idf'],
      /LVDS. Choose one of: modeline, dts, panel-simple, edid\./
    ],
    [['EXAMPLE-DSI', '--format', 'stm32-ltdc'], /no STM32 LTDC export .* MIPI DSI/],
    [['EXAMPLE-RGB', '--set', 'sampleEdge=up'], /cannot be "up".*rising, falling/],
    [['EXAMPLE-RGB', '--set', 'lanes=2'], /You can set: busBits, hSyncActive/],
    [['EXAMPLE-DSI', '--set', 'channels=5'], /channels cannot be "5"/],
    [['EXAMPLE-RGB', '--set', 'rising'], /NAME=VALUE/]
  ])('is refused for %j', async (args, message) => {
    expect(await cli('timing', ...args)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message)
    })
  })
})

describe.skipIf(!hasSharedData())('the export of a format 1 spec whose link is "other"', () => {
  it('is a DSI node for two lanes, at 83.333 MHz x 24 / 2 a lane', async () => {
    const { code, comment, warnings } = await exported(field('dsi-two-lanes.yaml'), 'dts')
    expect(code).toMatch(/dsi \{.*panel@0 \{.*data-lanes = <1 2>/)
    expect(code).not.toContain('panel-dpi')
    expect(comment).toMatch(/Each DSI lane, with 2 lanes.*: 1000 Mbit\/s/)
    expect(warnings).toMatch(/Assumed .* the link is MIPI DSI[^]*Assumed.*RGB888/)
  })

  it('states each polarity of RGB, and says that it is assumed until it is answered', async () => {
    const panel = field('rgb-480x272.yaml')
    const open = await exported(panel, 'dts')
    const polarities = (h, v, de, edge) =>
      `hsync-active = <${h}>; vsync-active = <${v}>; de-active = <${de}>; pixelclk-active = <${edge}>;`
    expect(open.code).toContain(polarities(0, 0, 1, 0))
    for (const words of [
      'DE, active high',
      'Sampling edge, rising',
      'H sync and V sync active low'
    ])
      expect(open.comment).toMatch(RegExp(`Assumed[^.]*${words}`))

    const answers =
      'type=rgb busBits=24 hSyncActive=high vSyncActive=low deActive=low sampleEdge=Falling'
    const flags = answers.split(' ').flatMap((answer) => ['--set', answer])
    expect(await exported(panel, 'dts', ...flags)).toMatchObject({
      code: expect.stringContaining(polarities(1, 0, 0, 1)),
      warnings: ''
    })
  })

  it('warns of an EDID under 10 MHz, and keeps the warning out of the hex', async () => {
    const { stdout, stderr } = await cli('timing', field('rgb-480x272.yaml'), '--format', 'edid')
    expect(stderr).toContain('Warning: The clock is 9.2 MHz. Under 10 MHz')
    expect(stdout).toMatch(/^[\da-f\s]+$/i)
    expect((await exported('B116XW03', 'edid')).warnings).not.toContain('MHz')
  })
})
