import { drawFigure, isWide } from '@shared/charts/draw'
import type { Drawing } from '@shared/charts/drawing'
import type { Figure } from '@shared/charts/figure'
import { svgElementOf } from '@shared/charts/svg'
import { PRINT } from '@shared/charts/theme'
import { formatTime } from '@shared/format'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import { cellOf } from './document'
import type { Block, Document, Row, Table } from './document'
import { reportStyle } from './html-style'

const PAGE_WIDTH = 760

/** Markup. Only `tag` makes it, and all else that `tag` is given is escaped. */
class Markup {
  constructor(readonly html: string) {}
}
type Content = Markup | string | undefined | false | Content[]
type Attributes = Record<string, string | number | undefined>

const escape = (text: string): string =>
  text
    .replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
    .replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html
  return Array.isArray(content) ? content.map(htmlOf).join('') : escape(content || '')
}

function tag(name: string, attributes: Attributes, ...content: Content[]): Markup {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escape(String(value))}"`)
  const end = ['meta', 'img'].includes(name) ? '' : `</${name}>`
  return new Markup(`<${name}${written.join('')}>${htmlOf(content)}${end}`)
}

function svg({ width, height, shapes }: Drawing, attributes: Attributes): Markup {
  const elements = shapes.map(svgElementOf).map((one) => tag(one.tag, one.attributes, one.text))
  return tag(
    'svg',
    { viewBox: `0 0 ${width} ${height}`, 'stroke-linejoin': 'round', ...attributes },
    elements
  )
}

function figure(one: Figure): Markup {
  const drawing = drawFigure(one, PRINT, isWide(one) ? PAGE_WIDTH : PAGE_WIDTH / 2 - 10)
  return tag(
    'figure',
    { class: isWide(one) ? 'wide' : undefined },
    tag('figcaption', {}, tag('b', {}, one.title), tag('small', {}, one.caption)),
    svg(drawing, { role: 'img', 'aria-label': one.title })
  )
}

function table({ columns, rows }: Table): Markup {
  const total = columns.reduce((sum, { share }) => sum + share, 0)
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

function block(one: Block): Markup {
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

/** One file that needs no other. Its policy forbids scripts and every request. */
export function writeHtml(document: Document): string {
  const { title, subtitle, reference, issuedAt, lab, simulated } = document
  const head = tag(
    'head',
    {},
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'viewport', content: 'width=device-width' }),
    tag('meta', {
      'http-equiv': 'Content-Security-Policy',
      content: "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
    }),
    tag('title', {}, `${simulated ? 'SIMULATED ' : ''}${title}: ${subtitle}`),
    tag('style', {}, new Markup(reportStyle(document)))
  )
  const letterhead = tag(
    'header',
    {},
    tag(
      'div',
      {},
      tag('h1', {}, title),
      tag('p', {}, subtitle),
      tag('small', {}, `${reference} · issued ${formatTime(issuedAt, { zone: true })}`)
    ),
    tag(
      'address',
      {},
      lab.logo && tag('img', { src: lab.logo, alt: 'Logo' }),
      tag('b', {}, lab.name),
      tag('small', {}, lab.address)
    )
  )
  const body = tag(
    'body',
    {},
    simulated && tag('aside', { class: 'simulated' }, SIMULATED_NOTICE),
    letterhead,
    tag('main', {}, document.blocks.map(block)),
    tag('footer', {}, `End of report · ${reference}`)
  )
  return `<!doctype html>\n${tag('html', { lang: 'en' }, head, body).html}\n`
}
