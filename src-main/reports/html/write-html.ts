import { formatTime } from '@shared/format'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import { fileTitleOf } from '../document'
import type { Document } from '../document'
import { block } from './blocks'
import { Markup, tag } from './markup'
import { reportStyle } from './style'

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
    tag('title', {}, fileTitleOf(document)),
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
