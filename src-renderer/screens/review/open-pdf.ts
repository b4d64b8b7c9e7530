import type { PDFPageProxy } from 'pdfjs-dist'
import PdfWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker'
import type { FilePayload } from '@shared/api/file-payload'
import { pdfResourceFactories } from '@shared/pdf-resources'
import { api } from '@renderer/api'
import { bytesOf } from '@renderer/files'
import { CHINESE_FONT, loadFontFor } from './chinese-font'

/** Sharp at the greatest zoom, so that zooming needs no new drawing. */
const DRAWN_WIDTH_PX = 1600
const DRAWN_HEIGHT_PX = 3200
const KEPT_PAGES = 4

export interface ShownPdf {
  pages: number
  /** The canvas is shared, so copy from it. */
  draw(page: number): Promise<HTMLCanvasElement>
  close(): void
}

/** pdf.js has no setting for a last font, so ours is added to each that it asks for. */
function addFallbackFont(context: CanvasRenderingContext2D): void {
  const prototype = CanvasRenderingContext2D.prototype
  Object.defineProperty(context, 'font', {
    get: (): unknown => Reflect.get(prototype, 'font', context),
    set: (font: string) => Reflect.set(prototype, 'font', `${font}, "${CHINESE_FONT}"`, context)
  })
}

async function drawPage(page: PDFPageProxy): Promise<HTMLCanvasElement> {
  const { items } = await page.getTextContent()
  await loadFontFor(items.map((item) => ('str' in item ? item.str : '')).join(''))
  const { width, height } = page.getViewport({ scale: 1 })
  const viewport = page.getViewport({
    scale: Math.min(DRAWN_WIDTH_PX / width, DRAWN_HEIGHT_PX / height)
  })
  const size = { width: viewport.width, height: viewport.height }
  const canvas = Object.assign(document.createElement('canvas'), size)
  const canvasContext = canvas.getContext('2d')
  if (!canvasContext) return canvas
  addFallbackFont(canvasContext)
  await page.render({ canvasContext, viewport }).promise
  return canvas
}

/** Opens a PDF for drawing. It is parsed in a worker, and no code in it is ever run. */
export async function openPdf(file: FilePayload): Promise<ShownPdf> {
  const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs')
  const thread = new PdfWorker()
  const loading = pdfjs.getDocument({
    data: bytesOf(file),
    worker: pdfjs.PDFWorker.fromPort({ port: thread }),
    isEvalSupported: false,
    verbosity: 0,
    ...pdfResourceFactories(async (resource) => bytesOf(await api.datasheets.pdfResource(resource)))
  })
  const close = () => void loading.destroy().finally(() => thread.terminate())
  const source = await loading.promise.catch((error: unknown) => {
    close()
    throw error
  })
  const drawn = new Map<number, Promise<HTMLCanvasElement>>()
  function draw(page: number): Promise<HTMLCanvasElement> {
    const drawing = drawn.get(page) ?? source.getPage(page).then(drawPage)
    drawn.set(page, drawing)
    for (const old of [...drawn.keys()].slice(0, -KEPT_PAGES)) drawn.delete(old)
    return drawing
  }
  return { pages: source.numPages, draw, close }
}
