import { describe, expect, it } from 'vitest'
import { likelyLink } from '@shared/link/other/likely'
import { formatsFor } from '@shared/timing/exports/formats'
import { openSettings } from '@shared/timing/exports/settle'
import { writeExport } from '@shared/timing/exports/write'
import { configurationOf, specWithLink } from '../../support/link-specs'
import { specOf } from '../../support/specs'

// 566 x 288 in all.
const MODE = {
  width: 480,
  height: 272,
  pixelClockKHz: 9600,
  hFront: 32,
  hSync: 41,
  hBack: 13,
  vFront: 2,
  vSync: 10,
  vBack: 4,
  hSyncPositive: false,
  vSyncPositive: false
}

function written(link, format, { timing = {}, ...more } = {}) {
  const configuration = configurationOf(specWithLink(link, { controlLines: [] }), more)
  const result = writeExport({ ...configuration, timing: { ...MODE, ...timing } }, format)
  return { ...result, code: result.text.replace(/\/\*[^]*?\*\//g, '').replace(/\s+/g, ' ') }
}

describe('an RGB export', () => {
  const usual = { hSyncActive: 'low', vSyncActive: 'low', deActive: 'high', sampleEdge: 'rising' }
  const changes = {
    hSyncActive: 'high',
    vSyncActive: 'high',
    deActive: 'low',
    sampleEdge: 'falling'
  }
  const tree = [
    'hsync-active = <0|1>',
    'vsync-active = <0|1>',
    'de-active = <1|0>',
    'pixelclk-active = <0|1>'
  ]

  // Each is "usual|changed". From panel-timing.yaml, drm_connector.h, esp_lcd_panel_rgb.h and ltdc.c.
  it.each([
    ['dts', tree],
    ['raspberry-pi', tree],
    [
      'panel-simple',
      ['FLAG_NHSYNC|PHSYNC', 'FLAG_NVSYNC|PVSYNC', 'DE_HIGH|LOW', 'PIXDATA_SAMPLE_POSEDGE|NEGEDGE']
    ],
    [
      'esp-idf',
      [
        'hsync_idle_low = 0|1',
        'vsync_idle_low = 0|1',
        'de_idle_high = 0|1',
        'pclk_active_neg = 1|0'
      ]
    ],
    [
      'stm32-ltdc',
      ['HSPOLARITY_AL|AH', 'VSPOLARITY_AL|AH', 'DEPOLARITY_AL|AH', 'PCPOLARITY_IIPC|IPC']
    ]
  ])('as %s names each polarity as its consumer does', (format, names) => {
    Object.entries(changes).forEach(([setting, value], changed) => {
      const { code } = written({ type: 'rgb', ...usual }, format, { answers: { [setting]: value } })
      names.forEach((name, index) =>
        expect(code).toContain(
          name.replace(/([A-Z\d]+)\|([A-Z\d]+)/, index === changed ? '$2' : '$1')
        )
      )
    })
  })

  it('gives the LTDC running sums less one', () => {
    const sums = [
      ...written({ type: 'rgb' }, 'stm32-ltdc').code.matchAll(/\.(\w+) = ([\d +]+) - 1,/g)
    ]
    const total = (text) => text.split('+').reduce((sum, part) => sum + Number(part), -1)
    expect(Object.fromEntries(sums.map(([, name, text]) => [name, total(text)]))).toEqual({
      HorizontalSync: 40,
      VerticalSync: 9,
      AccumulatedHBP: 53,
      AccumulatedVBP: 13,
      AccumulatedActiveW: 533,
      AccumulatedActiveH: 285,
      TotalWidth: 565,
      TotalHeigh: 287
    })
  })

  it('gives ESP-IDF the lengths, and a Raspberry Pi the pins of the bus', () => {
    expect(written({ type: 'rgb' }, 'esp-idf').code).toContain(
      '.pclk_hz = 9600000, .h_res = 480, .v_res = 272, .hsync_pulse_width = 41, .hsync_back_porch = 13, .hsync_front_porch = 32, .vsync_pulse_width = 10, .vsync_back_porch = 4, .vsync_front_porch = 2,'
    )
    expect(written({ type: 'rgb', busBits: 16 }, 'raspberry-pi').code).toMatch(
      /bus-format = <0x1017>.*<&dpi_16bit_gpio0>/
    )
  })

  it.each(formatsFor('rgb'))('as %s never takes a sync for low in silence', (format) => {
    const warnings = (link, more) => written({ type: 'rgb', ...link }, format, more).warnings.join()
    expect(warnings({ vSyncActive: 'low' })).toContain(
      'Assumed, as in the mode: H sync active low.'
    )
    expect(warnings({ hSyncActive: 'high' })).toContain('drives H sync the opposite way')
    const trials = [{ timing: MODE, holds: true, seenAt: '2026-03-09T10:00:00Z' }]
    expect(warnings({}, { proof: { trials, simulated: true } })).toContain('active low')
    expect(warnings({}, { proof: { trials, simulated: false } })).not.toContain('active low')
  })

  it('asks only what the spec leaves open, and tells of an answer against the spec', () => {
    const link = { type: 'rgb', busBits: 24, hSyncActive: 'low', deActive: 'high' }
    expect(openSettings(configurationOf(specWithLink(link)))).toMatchObject([
      { name: 'vSyncActive' },
      { name: 'sampleEdge', assumed: 'rising' }
    ])
    expect(written(link, 'dts', { answers: { deActive: 'low' } }).warnings).toContain(
      'DE is set to active low, and the spec says active high.'
    )
  })
})

describe('a DSI export', () => {
  const link = { type: 'dsi', channels: 1, pixelFormat: 'rgb565', videoMode: 'sync-pulse' }

  it('carries the lanes, the format and the video mode', () => {
    expect(written({ ...link, continuousClock: false }, 'panel-simple').code).toContain(
      '.flags = MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_VIDEO_SYNC_PULSE | MIPI_DSI_CLOCK_NON_CONTINUOUS, .format = MIPI_DSI_FMT_RGB565, .lanes = 1,'
    )
    expect(written({ ...link, mode: 'command' }, 'panel-simple').code).toContain('.flags = 0,')
    expect(written(link, 'raspberry-pi').code).toMatch(
      /dsi-color-format = "RGB565"; mode = "MODE_VIDEO", "MODE_VIDEO_SYNC_PULSE";.*data-lanes = <1>/
    )
  })

  it('for ESP-IDF rounds the clock, says so, and no longer calls the mode proven', () => {
    const proof = { bench: 'B', trials: [{ timing: MODE, holds: true, seenAt: '2026-03-09' }] }
    const { code, warnings, provenance } = written(link, 'esp-idf', { proof })
    // 160 / 17 MHz x 16 bits x 1.2, rounded up, and 9.412 MHz / (566 x 288).
    expect(code).toMatch(/lane_bit_rate_mbps = 182,.*dpi_clock_freq_mhz = 9,/)
    expect(warnings.join()).toMatch(/from 9.6 to 9.412 MHz.*57.74 Hz.*non-burst/)
    expect(provenance[0]).toBe('Mode not proven on a panel.')
    expect(written({ ...link, maxLaneMbps: 170 }, 'esp-idf').code).toContain('mbps = 170,')
  })

  it.each([
    // ESP-IDF divides its source by source / asked, rounded down: asked for 83, it would run at 120.
    [83_333, 'DEFAULT', 80, 1536],
    [53_000, 'PLL_F160M', 53, 1025],
    [34_000, 'DEFAULT', 34, 659]
  ])(
    'for ESP-IDF asks for a clock near %d kHz that the chip can make',
    (kHz, source, MHz, Mbps) => {
      const { code } = written(link, 'esp-idf', { timing: { pixelClockKHz: kHz } })
      expect(code).toContain(`MIPI_DSI_DPI_CLK_SRC_${source}, .dpi_clock_freq_mhz = ${MHz},`)
      expect(code).toContain(`lane_bit_rate_mbps = ${Math.min(Mbps, 1500)},`)
    }
  )

  it('adds up the waits of a sequence that goes through other rails and a reset', () => {
    // 1 + 1 + 10 + 120 ms from VDDI to the video.
    const { text } = writeExport(configurationOf(specOf('EXAMPLE-DSI')), 'panel-simple')
    expect(text).toMatch(/\.prepare = 132,\s+\.enable = 40,/)
  })

  it('asks for the lanes of a link whose kind the spec does not know', () => {
    const other = { type: 'other', channels: 1 }
    expect(written(other, 'dts', { answers: { type: 'dsi' } }).warnings.join()).toContain(
      'Lanes, 1'
    )
    const answered = written(other, 'dts', { answers: { type: 'dsi', channels: '3' } })
    expect(answered.code).toContain('data-lanes = <1 2 3>')
    expect(answered.warnings.join()).not.toContain('Lanes')
  })

  it("warns of a rate above the panel's", () => {
    expect(written({ ...link, maxLaneMbps: 150 }, 'dts').warnings[0]).toMatch(/153.6.*more than/)
  })
})

it('writes the eDP entry under the maker and the product of the EDID, with the wait for HPD', () => {
  const { text } = writeExport(configurationOf(specOf('B121EW09')), 'panel-simple')
  const product = Buffer.from(specOf('B121EW09').edid, 'hex').readUInt16LE(10).toString(16)
  expect(text).toContain(`EDP_PANEL_ENTRY('A', 'U', 'O', 0x${product},`)
  expect(text).toContain('.hpd_absent = 200,')
})

it.each([
  [{ type: 'vbyone', channels: 8 }, 'dts', {}, /V-by-One. Choose one of: modeline, edid\./],
  [{ type: 'dbi', bus: '8080-8' }, 'dts', {}, /takes 3-wire or 4-wire SPI/],
  [{ type: 'dsi', channels: 4 }, 'esp-idf', {}, /2 lanes/],
  [{ type: 'dsi', channels: 1 }, 'esp-idf', { pixelClockKHz: 80_000 }, /needs 1920 Mbit/],
  [{ type: 'dsi', channels: 4, ports: 2 }, 'dts', {}, /one port/],
  [{ type: 'dsi', channels: 2, mode: 'command' }, 'raspberry-pi', {}, /video mode/],
  [{ type: 'rgb' }, 'stm32-ltdc', { hSync: 0 }, /cannot leave out a sync/],
  [{ type: 'rgb' }, 'stm32-ltdc', { vFront: 1763 }, /566x2049/]
])('refuses %j as %s, which its consumer cannot do', (link, format, timing, message) => {
  expect(() => written(link, format, { timing })).toThrow(message)
})

it.each([
  ['X1', { channels: 1 }, 'rgb'],
  ['X1', { channels: 4 }, 'dsi'],
  ['X1', { channels: 8 }, 'vbyone'],
  ['Round_DSI 480', { channels: 1 }, 'dsi'],
  ['Inspiron', { channels: 1 }, 'rgb'],
  ['RGB-OLED', { channels: 2 }, 'dsi'],
  ['X1', { channels: 1, elsewhere: [{ type: '4-wire SPI', section: '1' }] }, 'dbi']
])('takes the other link of %s with %j for %s', (model, link, type) => {
  expect(likelyLink({ model, link, connectors: [] }).type).toBe(type)
})
