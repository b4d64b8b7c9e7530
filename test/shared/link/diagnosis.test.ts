import { memoize } from 'es-toolkit'
import { describe, expect, it } from 'vitest'
import { PROVING_PROBES } from '@shared/link/diagnosis/questions'
import { faultKey } from '@shared/link/diagnosis/faults'
import { buildProbe } from '@shared/link/diagnosis/probes'
import { sketchOf } from '@shared/link/diagnosis/sketch'
import { blankSteps } from '@shared/link/diagnosis/blank'
import { faultsOf, throughLink } from '@shared/link/diagnosis/of-panel'
import { colorBitsOf, grayBitsOf, linkOf } from '@shared/link/links'

const firstQuestion = (panel) => linkOf(panel).faults.firstQuestion(panel, colorBitsOf(panel))
const causeOf = (fault, panel) => linkOf(panel).faults.causeOf(fault, panel)

const panelOf = (depthBits, type, channels, mapping) => ({
  width: 640,
  height: 72,
  model: 'X1',
  connectors: [],
  rails: [],
  backlight: 'led-driver',
  depthBits,
  link: { type, channels, mapping }
})
const withLink = (depthBits, link) => ({ ...panelOf(depthBits), link: { channels: 1, ...link } })
const PANELS = {
  '6-bit LVDS': panelOf(6, 'lvds', 1),
  '6-bit dual LVDS': panelOf(6, 'lvds', 2),
  '6-bit eDP': panelOf(6, 'edp', 4),
  '8-bit dual VESA': panelOf(8, 'lvds', 2, 'vesa'),
  '10-bit VESA': panelOf(10, 'lvds', 1, 'vesa'),
  '6-bit RGB': panelOf(6, 'rgb', 1),
  '8-bit RGB': withLink(8, { type: 'rgb', busBits: 24, syncMode: 'de' }),
  RGB565: withLink(6, { type: 'rgb', busBits: 16, syncMode: 'sync' }),
  '8-bit RGB565': withLink(8, { type: 'rgb', busBits: 16 }),
  '2-lane DSI': withLink(8, { type: 'dsi', channels: 2 }),
  '4-lane packed DSI': withLink(6, { type: 'dsi', channels: 4, pixelFormat: 'rgb666-packed' }),
  '8-bit eDP': panelOf(8, 'edp', 2),
  'V-by-One': withLink(10, { type: 'vbyone', channels: 8, sections: 2 }),
  SPI: withLink(6, { type: 'dbi', bus: 'spi-4-wire', pixelFormat: 'rgb565' }),
  8080: withLink(6, { type: 'dbi', bus: '8080-8', pixelFormat: 'rgb666' }),
  unnamed: panelOf(6, 'other', 1),
  '8-bit JEIDA': panelOf(8, 'lvds', 1, 'jeida')
}

const probesOf = memoize((panel) => memoize((probe) => buildProbe(probe, panel)))
const looksOf = memoize((panel) =>
  memoize((key) => {
    const [probe, ...faults] = key.trim().split(' ')
    const frame = throughLink(probesOf(panel)(probe), faults, panel)
    return Buffer.concat(sketchOf(frame, probe).rows)
  })
)
const look = (panel, probe, fault = '') => looksOf(panel)(`${probe} ${fault}`)
const distance = (a, b) => a.reduce((sum, value, index) => sum + (value - b[index]) ** 2, 0)
const questionsFrom = (question) => [
  question,
  ...question.options.flatMap(({ next }) => (next ? questionsFrom(next) : []))
]

/** An operator who knows nothing, and always picks the drawing nearest to the glass. */
function diagnose(panel, fault) {
  const probes = []
  for (let question = firstQuestion(panel); ;) {
    const { probe, options } = question
    const glass = look(panel, probe, fault)
    const distances = options.map((option) => distance(glass, look(panel, probe, option.fault)))
    const picked = options[distances.indexOf(Math.min(...distances))]
    probes.push(probe)
    if (picked.blank)
      return blankSteps(panel).find(
        (step) => step.fault && faultKey(step.fault, panel) === faultKey(fault, panel)
      )
    if (!picked.next) return { fault: picked.fault, probes }
    question = picked.next
  }
}

/** Words that belong to some links only. */
const OWN_WORDS = [
  [/LVDS|JEIDA|VESA|\bpairs?\b|\bchannels?\b/i, ['lvds']],
  [/\blanes?\b/i, ['dsi', 'edp', 'vbyone']],
  [/DSI|MIPI|clock lane/, ['dsi']],
  [/eDP|AUX|HPD|DPCD|\btrain/, ['edp']],
  [/V-by-One|LOCKN|HTPDN/, ['vbyone']],
  [/SPI|8080|chip select/, ['dbi']],
  [/parallel|\bDE\b/, ['rgb']],
  [/porch|\bsyncs?\b/, ['lvds', 'edp', 'rgb', 'dsi', 'vbyone', 'other']]
]

describe.each(Object.entries(PANELS))('the diagnosis of a %s panel', (_, panel) => {
  const questions = questionsFrom(firstQuestion(panel))

  it('ends at a sound link only after every proving pattern', () => {
    expect(diagnose(panel, undefined)).toEqual({ fault: undefined, probes: PROVING_PROBES })
  })

  it('names each fault from the pictures alone', () => {
    const dual = panel.link.type === 'lvds' && panel.link.channels === 2
    const faults = [
      ...faultsOf(panel).map(({ id }) => id),
      ...(panel.link.type === 'lvds' ? ['lost-pair:1', 'lost-pair:2'] : []),
      ...(panel.depthBits === 8 && panel.link.type === 'lvds' ? ['18-bit-jeida'] : []),
      ...(dual ? ['lost-pair:1:2', 'lost-pair:2:2'] : [])
    ]
    for (const fault of faults.filter((id) => dual || id !== 'dead-link'))
      expect(faultKey(diagnose(panel, fault).fault ?? 'sound', panel)).toBe(faultKey(fault, panel))
  })

  it('never offers two drawings that are the same', () => {
    for (const { probe, options } of questions)
      expect(
        new Set(options.map(({ fault }) => look(panel, probe, fault).toString('hex'))).size
      ).toBe(options.length)
  })

  it('flattens one cell, and that one only, for a bit stuck either way', () => {
    const cellWidth = panel.width / Math.min(8, panel.depthBits)
    const sent = buildProbe('bits', panel)
    for (const [channel, color] of [...'RGB'].entries()) {
      const cells = colorBitsOf(panel) === 5 && color !== 'G' ? 5 : Math.min(8, grayBitsOf(panel))
      for (let bit = panel.depthBits - cells; bit < panel.depthBits; bit++)
        for (const level of [0, 1]) {
          const row = throughLink(sent, [`stuck-bit:${color}${bit}:${level}`], panel).rows[
            12 + 24 * channel
          ]
          const at = (cells) => row[3 * Math.round(cells * cellWidth) + channel]
          const flat = [...Array(cells).keys()].filter(
            (cell) => at(cell + 0.25) === at(cell + 0.75)
          )
          expect(flat).toEqual([panel.depthBits - 1 - bit])
        }
    }
  })

  it('has a cause of its own for every ending', () => {
    const endings = questions.flatMap(({ options }) =>
      options.filter(({ fault, next }) => fault && !next)
    )
    const kinds = new Set(endings.map(({ fault }) => faultKey(fault, panel)))
    const titles = new Set(endings.map(({ fault }) => causeOf(fault, panel).title))
    expect(titles.size).toBeGreaterThanOrEqual(kinds.size)
  })

  it('speaks of no other link, in any answer, list or instruction', () => {
    const link = linkOf(panel)
    const steps = blankSteps(panel)
    const options = questions.flatMap((question) => question.options)
    const said = JSON.stringify([
      questions.map(({ text }) => text),
      [...options, ...steps].map(({ label, text, fault }) => [
        label,
        text,
        fault && causeOf(fault, panel)
      ]),
      faultsOf(panel).map(({ description }) => description),
      link.faults.symptoms,
      link.wiringCheck(panel)
    ])
    for (const [words, types] of OWN_WORDS)
      if (!types.includes(panel.link.type)) expect(said.match(words)?.[0]).toBeUndefined()
    expect(steps.length).toBeLessThanOrEqual(6)
  })
})

describe('causeOf', () => {
  it('names the mapping that the panel takes', () => {
    expect(causeOf('jeida', PANELS['6-bit LVDS']).mapping).toBe('jeida-18')
    expect(causeOf('jeida', PANELS['8-bit dual VESA']).mapping).toBe('jeida-24')
    expect(causeOf('vesa', PANELS['8-bit JEIDA']).mapping).toBe('vesa-24')
  })

  it("places a stuck bit in the binding's slot", () => {
    expect(causeOf('stuck-bit:G0', PANELS['6-bit LVDS']).fix).toContain('slot 0 of pair 0')
    expect(causeOf('stuck-bit:B7', PANELS['8-bit dual VESA']).fix).toContain('slot 1 of pair 3')
  })
})
