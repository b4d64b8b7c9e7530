import { buffer } from 'node:stream/consumers'
import PdfDocument from 'pdfkit'
import { PRINT } from '@shared/charts/theme'
import { formatTime } from '@shared/format'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import { INKS, fileTitleOf } from '../document'
import type { Document } from '../document'
import { printableImage } from '../image'
import { drawBlock } from './blocks'
import { BODY, Flow, SMALL } from './flow'
import { Pen, lineHeight } from './pen'
import type { Style } from './pen'

const LOGO = { width: 130, height: 36 }

async function imagesOf({ lab, blocks }: Document): Promise<Map<string, Buffer | undefined>> {
  const photos = blocks
    .flatMap((block) => (block.kind === 'figures' ? block.figures : []))
    .flatMap((figure) => (figure.kind === 'photo' ? [figure.dataUrl] : []))
  const images = new Map<string, Buffer | undefined>()
  for (const dataUrl of lab.logo ? [lab.logo, ...photos] : photos)
    images.set(dataUrl, await printableImage(dataUrl))
  return images
}

function drawLetterhead(flow: Flow, { title, subtitle, reference, issuedAt, lab }: Document): void {
  const { pen, left, width } = flow
  const stack = (x: number, top: number, room: number, texts: [string, Style][]) =>
    texts.reduce((y, [text, style]) => {
      const lines = text ? pen.wrap(text, room, style) : []
      pen.lines(lines, x, y, style)
      return y + lines.length * lineHeight(style)
    }, top)
  const right = left + width
  if (lab.logo) pen.image(lab.logo, { x: right - LOGO.width, y: flow.y, ...LOGO }, 'right')
  const labEnd = stack(right, flow.y + (lab.logo ? LOGO.height : 0) + 4, width * 0.4, [
    [lab.name, { ...BODY, bold: true, anchor: 'end' }],
    [lab.address.split(/\s*\n\s*/).join(', '), { ...SMALL, anchor: 'end' }]
  ])
  const titleEnd = stack(left, flow.y, width * 0.57, [
    [title, { size: 19, bold: true }],
    [subtitle, { size: 11 }],
    [reference, SMALL],
    [`Issued ${formatTime(issuedAt, { zone: true })}`, SMALL]
  ])
  flow.y = Math.max(labEnd, titleEnd) + 12
}

/** What every page carries, once their number is known. */
function drawMargins({ pen, left, width }: Flow, document: Document): void {
  const { pdf } = pen
  const { count } = pdf.bufferedPageRange()
  const [foot = ''] = pen.wrap(`${document.reference} · ${document.subtitle}`, width - 70, SMALL)
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page)
    const footY = pdf.page.height - 40
    pen.rule(left, footY, width, PRINT.frame)
    pen.text(foot, left, footY + 11, SMALL)
    pen.text(`Page ${page + 1} of ${count}`, left + width, footY + 11, { ...SMALL, anchor: 'end' })
    if (!document.simulated) continue
    const { soft, strong } = INKS.simulated
    pen.fill({ x: left, y: 22, width, height: 17 }, soft)
    pen.text(SIMULATED_NOTICE, left + width / 2, 33.5, {
      ...BODY,
      bold: true,
      color: strong,
      anchor: 'middle'
    })
  }
}

export async function writePdf(document: Document): Promise<Buffer> {
  const { lab, issuedAt } = document
  const pdf = new PdfDocument({
    size: lab.paper.toUpperCase(),
    margin: 0,
    // No default font: every font used is embedded.
    font: '',
    bufferPages: true,
    lang: 'en',
    displayTitle: true,
    info: {
      Title: fileTitleOf(document),
      Author: lab.name,
      Creator: 'Panelbench',
      CreationDate: new Date(issuedAt)
    }
  })
  const flow = new Flow(new Pen(pdf, await imagesOf(document)))
  drawLetterhead(flow, document)
  for (const block of document.blocks) drawBlock(flow, block)
  flow.need(24)
  flow.pen.text('End of report', flow.left + flow.width / 2, flow.y + 20, {
    ...SMALL,
    anchor: 'middle'
  })
  drawMargins(flow, document)
  pdf.end()
  return buffer(pdf)
}
