import { z } from 'zod'

/** A file that pdf.js needs for a PDF that does not carry its own fonts. */
export const pdfResourceSchema = z.object({
  folder: z.enum(['cmaps', 'standard_fonts']),
  name: z.string().regex(/^[\w-]{1,60}\.(bcmap|pfb|ttf)$/)
})
export type PdfResource = z.infer<typeof pdfResourceSchema>

/** Options that make pdf.js ask `read` for those files, and never the network. */
export function pdfResourceFactories(read: (resource: PdfResource) => Promise<Uint8Array>) {
  const load = async (folder: PdfResource['folder'], name: string) =>
    new Uint8Array(await read(pdfResourceSchema.parse({ folder, name })))
  return {
    useWorkerFetch: false,
    CMapReaderFactory: class {
      async fetch({ name }: { name: string }) {
        return { cMapData: await load('cmaps', `${name}.bcmap`), isCompressed: true }
      }
    },
    StandardFontDataFactory: class {
      fetch({ filename }: { filename: string }) {
        return load('standard_fonts', filename)
      }
    }
  }
}
