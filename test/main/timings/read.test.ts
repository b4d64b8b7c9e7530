import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { readTimings } from '@main/timings/read'
import { InputError } from '@shared/errors'
import { hasProgram, hasSharedData, sharedPath } from '../../support/needs'
import { MODE, NODE, SAMPLES } from './samples'

const read = (content) => readTimings(Buffer.from(content), 'file')
const messagesOf = (text) =>
  read(text)
    .findings.map(({ message }) => message)
    .join('\n')

describe('reading a timing', () => {
  it.each(Object.entries(SAMPLES))('reads %s', (_, [text, stated]) => {
    const { timings } = read(text)
    expect(timings).toMatchObject([MODE])
    expect(timings[0].stated).toEqual(stated)
    expect(read(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')).timings).toEqual(
      timings
    )
  })

  it('says where the ESP32-P4 cannot divide down to the clock that is asked for', () => {
    for (const [text] of [SAMPLES['ESP-IDF DSI, in macros'], SAMPLES['ESPHome DSI']]) {
      expect(messagesOf(text)).toBe('')
      // 240 / 7 and 240 / 8.
      expect(messagesOf(text.replace(/(?<=mhz = |frequency: )30/, '32'))).toContain(
        '34.286 or 30 MHz'
      )
    }
  })

  it('points to the unit of a clock in kHz on a modeline', () => {
    expect(() => read('Modeline "a" 30000 800 840 888 976 480 493 496 528')).toThrow(
      /30000 MHz, so check its unit/
    )
  })

  it("takes a Qualcomm clock from the frame rate, and the lanes from the panel's node", () => {
    const cells = {
      'panel-width': 720,
      'h-front-porch': 40,
      'h-pulse-width': 10,
      'h-back-porch': 30,
      'panel-height': 1280,
      'v-front-porch': 10,
      'v-pulse-width': 2,
      'v-back-porch': 8,
      'panel-framerate': 60
    }
    const timing = Object.entries(cells).map(
      ([name, value]) => `qcom,mdss-dsi-${name} = <${value}>;`
    )
    const text = `&mdss { p { qcom,mdss-dsi-bpp = <24>; qcom,mdss-dsi-lane-0-state; qcom,mdss-dsi-lane-1-state;
      qcom,mdss-dsi-display-timings { timing@0 { ${timing.join('\n')} }; }; }; };`
    // 800 x 1300 x 60 Hz
    expect(read(text).timings).toMatchObject([
      { pixelClockKHz: 62400, hFront: 40, vBack: 8, stated: { lanes: 2, pixelFormat: 'rgb888' } }
    ])
  })

  it.skipIf(!hasProgram('dtc'))('marks the native mode, in source and in a blob', () => {
    const source = `/dts-v1/; / { display-timings { native-mode = <&b>; a { ${NODE} }; b: b { ${NODE} }; }; };`
    for (const content of [source, execFileSync('dtc', ['-q', '-O', 'dtb'], { input: source })])
      expect(read(content).timings).toMatchObject([
        { ...MODE, native: false },
        { ...MODE, native: true, source: '/display-timings/b' }
      ])
  })

  it.each([
    ['a missing porch', NODE.replace('hsync-len = <48>;', ''), /hsync-len is missing/],
    [
      'an unknown macro',
      `#include "lcd.h"\n${NODE.replace('800', 'W')}`,
      /hactive has "W".*lcd\.h/
    ],
    ['a clock of 0', NODE.replace('30000000', '0'), /Pixel clock comes to 0/],
    [
      'positions out of order',
      'Modeline "a" 30 800 790 888 976 480 493 496 528',
      /H front porch comes to -10/
    ],
    ['a short modeline', 'Modeline "a" 30 800 840 888 976 480 493 496', /eight whole numbers/],
    ['a short dpi_timings', 'dpi_timings=800 0 40 48 88', /needs 17 numbers, and has 5/],
    ['fbset under DRM', 'geometry 800 480 800 480 32\ntimings 0 0 0 0 0 0 0', /dri\/0\/state/],
    ['a node with only a compatible', 'panel { compatible = "maker,lcd"; };', /in the driver/],
    ['an ESPHome model', 'display:\n  - platform: mipi_rgb\n    model: ANY', /model's own/],
    ['any other text', 'Dear supplier', /reads a modeline/]
  ])('declines %s, and says why', (_, text, message) => expect(() => read(text)).toThrow(message))

  it('says what it left out and what it assumed', () => {
    expect(messagesOf(NODE.replace('30000000', '30000'))).toMatch(/30000 Hz, so check its unit/)
    expect(messagesOf(SAMPLES['debugfs state'][0])).toMatch(
      /line 2: that display controller is idle/
    )
    expect(messagesOf(SAMPLES.ESPHome[0])).toMatch(/defaults are taken for pclk_inverted/)
    expect(messagesOf(`#ifdef BIG\nhactive = <1024>;\n#else\n${NODE}\n#endif`)).toMatch(
      /does not define BIG/
    )
    expect(
      messagesOf(`${SAMPLES['ESP-IDF RGB'][0]}\nvoid g() { c.timings.pclk_hz = 9000000; }`)
    ).toMatch(/Left out line 5/)
    expect(messagesOf(SAMPLES.dpi_timings[0].replace(' 58 ', ' 75 '))).toMatch(
      /names 75 Hz.*58\.22 Hz/
    )
  })

  it('reads or declines any sample with a piece cut out', () => {
    const texts = fc.constantFrom(...Object.values(SAMPLES).map(([text]) => text))
    const holds = (text, at, length) => {
      try {
        return (
          read(text.slice(0, at % text.length) + text.slice((at % text.length) + length)).timings
            .length > 0
        )
      } catch (error) {
        return error instanceof InputError
      }
    }
    fc.assert(fc.property(texts, fc.nat(), fc.nat(30), holds), { seed: 1, numRuns: 400 })
  })

  it.skipIf(!hasSharedData())('reads the lines that real programs printed', () => {
    const cases = JSON.parse(readFileSync(sharedPath('data/links/expected.json'), 'utf8')).timings
    const printed = cases.filter(({ text }) => text)
    expect(printed).toHaveLength(3)
    for (const { text, modes } of printed)
      expect(read(text).timings).toMatchObject(
        modes.map(({ clockHz, h, v, hsync }) => ({
          pixelClockKHz: clockHz / 1000,
          ...{ width: h.active, hFront: h.front, hSync: h.sync, hBack: h.back },
          ...{ height: v.active, vFront: v.front, vSync: v.sync, vBack: v.back },
          stated: { hSyncActive: hsync ?? undefined }
        }))
      )
  })
})
