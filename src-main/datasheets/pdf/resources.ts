import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { PdfResource } from '@shared/pdf-resources'
import { appRoot } from '../../support/paths'

/** A character map or a standard font that comes with pdf.js. */
export const readPdfResource = ({ folder, name }: PdfResource): Promise<Buffer> =>
  readFile(join(appRoot, 'node_modules', 'pdfjs-dist', folder, name))
