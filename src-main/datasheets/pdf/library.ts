import type * as PdfJs from 'pdfjs-dist'
import { InputError, messageOf } from '@shared/errors'
import { pdfResourceFactories } from '@shared/pdf-resources'
import { readPdfResource } from './resources'

/** Larger pictures are not decoded, which is most of the speed. Smaller ones can be ruling lines. */
const LARGEST_PICTURE_PIXELS = 2500

export interface OpenPdf {
  document: PdfJs.PDFDocumentProxy
  operators: typeof PdfJs.OPS
}

export async function openPdf(bytes: Uint8Array, fileName: string): Promise<OpenPdf> {
  // With its worker's code loaded, pdf.js parses on this thread and starts no other.
  await import('pdfjs-dist/legacy/build/pdf.worker.mjs')
  const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs')
  const loading = pdfjs.getDocument({
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    maxImageSize: LARGEST_PICTURE_PIXELS,
    verbosity: 0,
    ...pdfResourceFactories(readPdfResource)
  })
  try {
    return { document: await loading.promise, operators: pdfjs.OPS }
  } catch (error) {
    await loading.destroy()
    throw new InputError(
      error instanceof Error && error.name === 'PasswordException'
        ? `${fileName} needs a password. Open it in a PDF viewer, save a copy without one, and import that.`
        : `${fileName} is a damaged PDF (${messageOf(error)}). Download it again.`
    )
  }
}
