import { chunk, partition } from 'es-toolkit'
import { PRINT } from '@shared/charts/theme'
import type { Fact } from '@shared/records/wording'
import { INKS } from '../document'
import type { Block } from '../document'
import { drawFigures } from './figures'
import { BODY, SMALL } from './flow'
import type { Flow } from './flow'
import { lineHeight } from './pen'
import { drawTable } from './table'

type BlockOf<Kind> = Extract<Block, { kind: Kind }>

const LABEL = { size: 8, color: PRINT.muted }
const LABEL_WIDTH = 84
/** A longer value takes the whole width. */
const SHORT_FACT_LENGTH = 70

function drawBanner(flow: Flow, { word, text, ink }: BlockOf<'banner'>): void {
  const { pen, left, width } = flow
  const large = { size: 22, bold: true, color: INKS[ink].strong }
  const style = { size: 9.5 }
  const indent = 34 + pen.width(word, large)
  const lines = pen.wrap(text, width - indent - 10, style)
  const textHeight = lines.length * lineHeight(style)
  const height = Math.max(44, textHeight + 14)
  flow.need(height)
  pen.fill({ x: left, y: flow.y, width, height }, INKS[ink].soft)
  pen.fill({ x: left, y: flow.y, width: 4, height }, INKS[ink].strong)
  pen.text(word, left + 16, flow.y + height / 2 + 8, large)
  pen.lines(lines, left + indent, flow.y + (height - textHeight) / 2, style)
  flow.y += height + 8
}

function drawList(flow: Flow, { items, ink }: BlockOf<'list'>): void {
  const { pen, left, width } = flow
  const style = { ...BODY, color: ink && INKS[ink].strong }
  for (const item of items) {
    const before = (line: number) => {
      const top = line ? flow.y : flow.y - 2
      const box = { x: left, y: top, width, height: flow.y - top + lineHeight(style) + 3 }
      if (ink) pen.fill(box, INKS[ink].soft)
      if (line === 0) pen.lines(['•'], left + 5, flow.y, style)
    }
    flow.write(item, style, { indent: 14, before })
    flow.y += 3
  }
  flow.y += 4
}

function drawFacts(flow: Flow, facts: Fact[]): void {
  const { pen } = flow
  const [short, long] = partition(facts, ([, value]) => value.length <= SHORT_FACT_LENGTH)
  const half = flow.width / 2
  for (const row of chunk(short, 2)) {
    const pair = row.map(([name, value]) => ({
      name,
      lines: pen.wrap(value, half - LABEL_WIDTH - 6, BODY)
    }))
    const height = Math.max(...pair.map(({ lines }) => lines.length)) * lineHeight(BODY) + 2
    flow.need(height)
    pair.forEach(({ name, lines }, column) => {
      pen.text(name, flow.left + column * half, flow.y + BODY.size, LABEL)
      pen.lines(lines, flow.left + column * half + LABEL_WIDTH, flow.y, BODY)
    })
    flow.y += height
  }
  for (const [name, value] of long) {
    const before = (line: number) =>
      pen.text(line ? '' : name, flow.left, flow.y + BODY.size, LABEL)
    flow.write(value, BODY, { indent: LABEL_WIDTH, before })
    flow.y += 2
  }
  flow.y += 3
}

function drawSignatures(flow: Flow, { signers }: BlockOf<'signatures'>): void {
  const { pen } = flow
  const pitch = (flow.width + 24) / signers.length
  const names = signers.map(({ name = '' }) => pen.wrap(name, pitch - 24, BODY))
  const lineY = 38 + Math.max(...names.map((lines) => lines.length)) * lineHeight(BODY)
  flow.need(lineY + 45)
  signers.forEach(({ role }, index) => {
    const left = flow.left + index * pitch
    pen.lines([role], left, flow.y, LABEL)
    pen.lines(names[index] ?? [], left, flow.y + 12, BODY)
    pen.rule(left, flow.y + lineY, pitch - 24, PRINT.frame)
    pen.lines(['Signature and date'], left, flow.y + lineY + 2, SMALL)
  })
  flow.y += lineY + 16
}

export function drawBlock(flow: Flow, block: Block): void {
  switch (block.kind) {
    case 'banner':
      return drawBanner(flow, block)
    case 'heading':
      if (block.newPage) flow.newPage()
      return flow.heading(block.text)
    case 'paragraph':
      flow.write(block.text, block.small ? SMALL : BODY)
      flow.y += 4
      return
    case 'list':
      return drawList(flow, block)
    case 'facts':
      return drawFacts(flow, block.facts)
    case 'table':
      return drawTable(flow, block)
    case 'figures':
      return drawFigures(flow, block.figures)
    case 'signatures':
      return drawSignatures(flow, block)
  }
}
