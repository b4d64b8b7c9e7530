import { describe, expect, it } from 'vitest'
import { PROVING_PROBES } from '@shared/link/diagnosis/questions'
import { faultKey } from '@shared/link/diagnosis/faults'
import { buildProbe } from '@shared/link/diagnosis/probes'
import { sketchOf } from '@shared/link/diagnosis/sketch'
import { linkOf } from '@shared/link/links'

const throughLink = (frame, faults, panel) => linkOf(panel).faults.receive(frame, faults, panel)
const firstQuestion = (panel) => linkOf(panel).faults.firstQuestion(panel)
const causeOf = (fault, panel) => linkOf(panel).faults.causeOf(fault, panel)

const panelOf = (depthBits, type, channels, mapping) => ({
  width: 640,
  height: 72,
  depthBits,
  link: { type, channels, mapping }
})
const PANELS = {
  '6-bit LVDS': panelOf(6, 'lvds', 1),
  '6-bit dual LVDS': panelOf(6, 'lvds', 2),
  '6-bit eDP': panelOf(6, 'edp', 4),
  '8-bit dual VESA': panelOf(8, 'lvds', 2, 'vesa'),
  '10-bit VESA': panelOf(10, 'lvds', 1, 'vesa'),
  '6-bit RGB': panelOf(6, 'rgb', 1),
  '8-bit JEIDA': panelOf(8, 'lvds', 1, 'jeida')
}

const look = (panel, probe, fault) =>
  Buffer.concat(
    sketchOf(throughLink(buildProbe(probe, panel), fault ? [fault] : [], panel), probe).rows
  )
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
    if (!picked.next) return { fault: picked.fault, probes }
    question = picked.next
  }
}

describe.each(Object.entries(PANELS))('the diagnosis of a %s panel', (_, panel) => {
  const questions = questionsFrom(firstQuestion(panel))

  it('ends at a sound link only after every proving pattern', () => {
    expect(diagnose(panel, undefined)).toEqual({ fault: undefined, probes: PROVING_PROBES })
  })

  it('names each fault from the pictures alone', () => {
    const dual = panel.link.channels === 2
    const faults = [
      ...linkOf(panel).faults.offered.map(({ id }) => id),
      ...(panel.link.type === 'lvds' ? ['lost-pair:1', 'lost-pair:2'] : []),
      ...(panel.depthBits === 8 ? ['18-bit-jeida'] : []),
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
    const cells = Math.min(8, panel.depthBits)
    const cellWidth = panel.width / cells
    const sent = buildProbe('bits', panel)
    for (const [channel, color] of [...'RGB'].entries())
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
  })

  it('has a cause of its own for every ending', () => {
    const endings = questions.flatMap(({ options }) =>
      options.filter(({ fault, next }) => fault && !next)
    )
    const faults = [...new Set(endings.map(({ fault }) => fault))]
    expect(new Set(faults.map((fault) => causeOf(fault, panel).title)).size).toBe(faults.length)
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
