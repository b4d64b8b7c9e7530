import { sumBy } from 'es-toolkit'
import { drawFigure, isWide } from '@shared/charts/draw'
import type { Drawing } from '@shared/charts/drawing'
import type { Figure } from '@shared/charts/figure'
import { svgElementOf } from '@shared/charts/svg'
import { PRINT } from '@shared/charts/theme'
import { cellOf } from '../document'
import type { Block, Row, Table } from '../document'
import { tag } from './markup'
import type { Attributes, Markup } from './markup'
import { COLUMN_GAP, PAGE_WIDTH } from './style'

function svg({ width, height, shapes }: Drawing, attributes: Attributes): Markup {
  const elements = shapes.map(svgElementOf).map((one) => tag(one.tag, one.attributes, one.text))
  return tag(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, 'stroke-linejoin': 'round', ...attributes },
    elements
  )
}

function figure(one: Figure): Markup {
  const drawing = drawFigure(one, PRINT, isWide(one) ? PAGE_WIDTH : (PAGE_WIDTH - COLUMN_GAP) / 2)
  return tag(
    'figure',
    { class: isWide(one) ? 'wide' : undefined },
    tag('figcaption', {}, tag('b', {}, one.title), tag('small', {}, one.caption)),
    svg(drawing, { role: 'img', 'aria-label': one.title })
  )
}

function table({ columns, rows }: Table): Markup {
  const total = sumBy(columns, ({ share }) => share)
  const classOf = (index: number, ...others: (string | false | undefined)[]) =>
    [columns[index]?.numeric && 'num', ...others].filter(Boolean).join(' ') || undefined
  const head = columns.map(({ title, share }, index) =>
    tag(
      title ? 'th' : 'td',
      { class: classOf(index), style: `width:${(100 * share) / total}%` },
      title
    )
  )
  const body = ({ cells, note }: Row) => {
    const written = cells
      .map(cellOf)
      .map(({ text, ink, bold, drawing }, index) =>
        tag(
          'td',
          { class: classOf(index, ink, bold && 'bold') },
          drawing ? svg(drawing, { width: drawing.width, 'aria-hidden': 'true' }) : text
        )
      )
    const below = note && tag('tr', {}, tag('td', { colspan: columns.length, class: 'note' }, note))
    return tag('tbody', {}, tag('tr', {}, written), below)
  }
  return tag('table', {}, tag('thead', {}, tag('tr', {}, head)), rows.map(body))
}

export function block(one: Block): Markup {
  switch (one.kind) {
    case 'banner':
      return tag(
        'p',
        { class: `banner ${one.ink}` },
        tag('b', {}, one.word),
        ' ',
        tag('span', {}, one.text)
      )
    case 'heading':
      return tag('h2', { class: one.newPage ? 'new-page' : undefined }, one.text)
    case 'paragraph':
      return tag('p', { class: one.small ? 'small' : undefined }, one.text)
    case 'list':
      return tag(
        'ul',
        { class: one.ink },
        one.items.map((item) => tag('li', {}, item))
      )
    case 'facts':
      return tag(
        'dl',
        {},
        one.facts.map(([name, value]) => [tag('dt', {}, name), tag('dd', {}, value)])
      )
    case 'table':
      return table(one)
    case 'figures':
      return tag('div', { class: 'columns' }, one.figures.map(figure))
    case 'signatures':
      return tag(
        'div',
        { class: 'columns' },
        one.signers.map(({ role, name }) =>
          tag(
            'p',
            { class: 'signer' },
            tag('b', {}, role),
            ' ',
            name,
            tag('small', {}, 'Signature and date')
          )
        )
      )
  }
}
