import type { PDFDocumentProxy } from 'pdfjs-dist'
import PdfWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker'
import type { FilePayload } from '@shared/api/file-payload'
import { pdfResourceFactories } from '@shared/pdf-resources'
import { api } from '@renderer/api'
import { bytesOf } from '@renderer/files'

export interface ShownPdf {
  document: PDFDocumentProxy
  close(): void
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
  try {
    return { document: await loading.promise, close }
  } catch (error) {
    close()
    throw error
  }
}
