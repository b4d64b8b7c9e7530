import { describe, expect, it } from 'vitest'
import { formatSpec, parseSpec } from '@main/specs/format'
import { lintSpec } from '@main/specs/lint'
import { linkFacts } from '@shared/link/describe'
import { LINK_TYPES, linkOf } from '@shared/link/links'

const TIMING =
  'width: 800, height: 1280, pixelClockKHz: 83333, hFront: 190, hSync: 20, hBack: 30, vFront: 16, vSync: 8, vBack: 24'
const specWith = (link, { depthBits = 8, polarity = '', more = '' } = {}) =>
  parseSpec(
    `formatVersion: 2
model: X1
width: 800
height: 1280
depthBits: ${depthBits}
activeAreaMm: { width: 94, height: 151 }
link: { ${link} }
backlight: none
warmUpMinutes: 0
timings: [{ id: typical, title: Typical, timing: { ${TIMING}${polarity} } }]
limits:
  contrast: { title: Contrast, min: 100, method: { kind: contrast }, section: "1" }
${more}`,
    'x.yaml'
  )
const codes = (spec) => lintSpec(spec).map(({ code }) => code)

describe('the load', () => {
  // The frame is 1040 x 1328 in all, so 60.337 Hz, and 61.785 million active pixels a second.
  it.each([
    ['type: dsi, channels: 2, pixelFormat: rgb888', 1000],
    ['type: dsi, channels: 4, ports: 2', 250],
    ['type: dsi, channels: 2, pixelFormat: rgb666', 1000],
    ['type: dsi, channels: 2, pixelFormat: rgb666-packed', 750],
    ['type: dsi, channels: 1, pixelFormat: rgb565, mode: command', 1186.3],
    ['type: rgb, busBits: 16', 83.3],
    ['type: vbyone, channels: 1, byteMode: 4', 3333.3],
    ['type: dbi, bus: spi-4-wire, pixelFormat: rgb565', 988.6],
    ['type: dbi, bus: 8080-8, pixelFormat: rgb666', 185.4]
  ])('of %s is %d', (link, value) => {
    const spec = specWith(link)
    expect(linkOf(spec).load(spec, spec.timings[0].timing).value).toBeCloseTo(value, 1)
  })

  it('says what it had to assume, and invents no capacity', () => {
    const spec = specWith('type: dsi, channels: 2')
    const load = linkOf(spec).load(spec, spec.timings[0].timing)
    expect([load.label, load.capacity]).toEqual([
      expect.stringMatching(/RGB888 \(assumed\)/),
      undefined
    ])
  })
})

describe("a link's settings", () => {
  it.each([
    ['type: dsi, channels: 5', /link > channels/],
    ['type: dsi, channels: 2, mapping: vesa', /link > mapping: is not a field here/],
    ['type: rgb, sampleEdge: up', /link > sampleEdge: .*"rising"\|"falling"/],
    ['type: mipi, channels: 2', /link > type: must be one of lvds, edp, rgb, dsi/]
  ])('refuse %s', (link, message) => expect(() => specWith(link)).toThrow(message))

  it('stay unstated through a save', () => {
    const spec = parseSpec(formatSpec(specWith('type: rgb, deActive: low')), 'again.yaml')
    expect(linkFacts(spec)).toEqual(
      expect.arrayContaining([
        { label: 'DE', value: 'active low' },
        { label: 'Sampling edge', value: 'not stated' }
      ])
    )
  })

  it('give a timing the polarity that it leaves out, and lint finds the opposite', () => {
    const link = 'type: rgb, hSyncActive: high'
    expect(specWith(link).timings[0].timing.hSyncPositive).toBe(true)
    expect(codes(specWith(link))).toEqual([])
    expect(codes(specWith(link, { polarity: ', hSyncPositive: false' }))).toEqual(['polarity'])
  })

  it("are held against the panel's depth", () => {
    expect(codes(specWith('type: rgb, busBits: 18'))).toEqual(['link-depth'])
    expect(codes(specWith('type: rgb, busBits: 16', { depthBits: 6 }))).toEqual([])
  })
})

it.each([
  ['rails: [{ id: vled, title: LEDs, role: backlight }]', /rails > #1 > role: is for a backlight/],
  [
    '  duty: { title: Duty, unit: "%", method: { kind: pwm, quantity: duty }, section: "1" }',
    /has none/
  ],
  ['controlLines: [{ id: video, title: Reset, role: reset }]', /rename the line/]
])('a panel without a backlight refuses %s', (more, message) =>
  expect(() => specWith('type: rgb', { more })).toThrow(message)
)

it.each(LINK_TYPES)('no advice on a panel with %s names another link', (type) => {
  const spec = specWith(`type: ${type}, channels: 1`)
  const { faults, wiringCheck } = linkOf(spec)
  const answers = ({ options }) =>
    options.flatMap(({ label, fault, next }) => [
      label,
      next ? answers(next) : fault && faults.causeOf(fault, spec)
    ])
  const said = JSON.stringify([
    wiringCheck(spec),
    faults.offered,
    faults.symptoms,
    answers(faults.firstQuestion(spec))
  ])
  const names = {
    lvds: /LVDS|JEIDA|VESA/,
    edp: /eDP|AUX/,
    dsi: /DSI/,
    vbyone: /V-by-One/,
    dbi: /SPI/
  }
  expect(Object.keys(names).filter((other) => other !== type && names[other].test(said))).toEqual(
    []
  )
})
