import type { Draft, ImportProgress } from '@shared/api/datasheets'
import { InputError } from '@shared/errors'
import { pageRanges } from '@shared/review'
import { decodeText } from '../support/text'
import { draftSpec } from './draft/draft'
import { readPdf } from './pdf/read-pdf'
import type { PdfSheet } from './pdf/read-pdf'
import type { Sheet } from './sheet'
import { readText } from './text/read-text'

/** A datasheet's text is under 1 MB; a page saved with its pictures inside it is larger. */
const TEXT_LIMIT_MB = 20
const PANEL_WORDS = [
  /\b(lcd|tft)\b|liquid crystal/i,
  /luminance|brightness/i,
  /contrast/i,
  /(active|display) area|(pixel|dot) pitch/i,
  /back ?-?light/i,
  /optical|chromaticity|viewing angle/i
]
const FEWEST_PANEL_WORDS = 3

const noDatasheet = (fileName: string, reason: string): InputError =>
  new InputError(
    `${fileName} is not a panel datasheet: ${reason}. Import the maker's specification as PDF, text, Markdown or HTML.`
  )

function checkSubject(text: string, fileName: string): void {
  if (PANEL_WORDS.filter((word) => word.test(text)).length < FEWEST_PANEL_WORDS)
    throw noDatasheet(
      fileName,
      'it does not speak of an LCD, its luminance, contrast or active area'
    )
}

function textOf(bytes: Uint8Array, fileName: string): string {
  if (bytes.length === 0) throw noDatasheet(fileName, 'it is empty')
  if (bytes.length > TEXT_LIMIT_MB * 1e6)
    throw noDatasheet(fileName, `it is no PDF, and is over ${TEXT_LIMIT_MB} MB`)
  const decoded = decodeText(bytes)
  const text = decoded.replaceAll('\0', '')
  if (text.length < decoded.length * 0.998)
    throw noDatasheet(fileName, 'it is neither a PDF nor text')
  checkSubject(text, fileName)
  return text
}

const isPdf = (bytes: Uint8Array): boolean => Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-')

/** Reads a datasheet on the calling thread, and its pictures only if given threads for them. */
export async function importDatasheet(
  bytes: Uint8Array,
  fileName: string,
  onProgress: (progress: ImportProgress) => void = () => undefined,
  pictureThreads?: number
): Promise<Draft> {
  const text = isPdf(bytes) ? undefined : textOf(bytes, fileName)
  const sheet: Sheet & Partial<PdfSheet> =
    text === undefined
      ? await readPdf(bytes, fileName, {
          onProgress,
          pictureThreads,
          checkOpening: (opening) => checkSubject(opening, fileName)
        })
      : readText(text)
  const spec = draftSpec(sheet, fileName)
  const { picturePages, recognizedPages = [], skippedPages = [] } = sheet
  const hasOptics = Object.keys(spec.limits).some((id) =>
    /^(luminance|contrast|color|response)/.test(id)
  )
  if (!hasOptics && spec.activeAreaMm.width === 0 && picturePages.length === 0)
    throw noDatasheet(fileName, 'it has neither optical limits nor an active area')
  if (picturePages.length > 0 && !hasOptics)
    spec.imported.review.unshift({ id: 'pages', message: describePictures(picturePages) })
  else if (skippedPages.length > 0)
    spec.imported.review.push({ id: 'pages', message: describeSkipped(skippedPages) })
  return { spec, picturePages, recognizedPages, text }
}

const describePictures = (pages: number[]): string =>
  `Pages ${pageRanges(pages)} are only pictures, and no optical limits were read from them. Type their values in beside the page.`

const describeSkipped = (pages: number[]): string =>
  `Pages ${pageRanges(pages)} have further tables in pictures, which were not read. Type in any limit that you need from them.`
