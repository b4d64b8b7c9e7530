import { z } from 'zod'
import { pdfResourceSchema } from '../pdf-resources'
import type { Spec } from '../spec/schema'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

export type ImportedSpec = Spec & Required<Pick<Spec, 'imported'>>

/** What an import gives. The spec may lack its model or size, and so not be valid yet. */
export interface Draft {
  spec: ImportedSpec
  /** Pages with no text of their own. */
  picturePages: number[]
  /** Pages on which something was read from a picture. */
  recognizedPages: number[]
  /** The text of a file that is not a PDF, for showing beside the form. */
  text?: string
}

export interface ImportProgress {
  page: number
  /** 0 until the file is open. */
  pages: number
  /** From 0 to 1, once the text has been read and pictures are being. */
  picturesDone?: number
}

export type ImportState =
  | ({ state: 'reading' } & ImportProgress)
  | { state: 'done'; draft: Draft }
  | { state: 'failed'; message: string }

const job = z.object({ job: z.string().max(64) })

export const datasheetsApi = {
  /** With `pictures` false, scanned pages and pasted tables are left unread. */
  start: takes(z.object({ file: fileSchema, pictures: z.boolean().optional() })).gives<{
    job: string
  }>(),
  /** A job is forgotten once its end has been given. */
  progress: takes(job).gives<ImportState>(),
  cancel: takes(job).gives(),
  chineseFont: takes(z.void()).gives<FilePayload>(),
  /** A font or character map that drawing a page needs. */
  pdfResource: takes(pdfResourceSchema).gives<FilePayload>()
}
