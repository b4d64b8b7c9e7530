import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { PdfResource } from '@shared/pdf-resources'
import { appRoot } from '../../support/paths'

/** A data file that comes with a package. */
export const packageFile = (...parts: string[]): string => join(appRoot, 'node_modules', ...parts)

/** A character map or a standard font that comes with pdf.js. */
export const readPdfResource = ({ folder, name }: PdfResource): Promise<Buffer> =>
  readFile(packageFile('pdfjs-dist', folder, name))
