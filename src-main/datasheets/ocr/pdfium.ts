import { readFile } from 'node:fs/promises'
import { range } from 'es-toolkit'
import type { Box } from '../layout/page'
import { IDENTITY, apply, compose } from '../pdf/matrix'
import type { Matrix, Point } from '../pdf/matrix'
import { packageFile } from '../pdf/resources'
import { WHITE, blank, heightOf, widthOf } from './bitmap'
import type { Bitmap } from './bitmap'

/** From PDFium's fpdf_edit.h and fpdfview.h. */
const OBJECT = { text: 1, image: 3, form: 5 }
const GREY_BITMAP = 1
const OPAQUE_WHITE = 0xffffffff
/** PDFium gives places on the page in whole units, so these are made small. */
const UNITS_PER_PT = 10

type Call = (...args: (number | boolean | string)[]) => number
type Library = Record<`FPDF${string}` | 'PDFiumExt_Init', Call> & {
  pdfium: { HEAPU8: Uint8Array; wasmExports: { malloc: Call; free: Call } }
}

export interface PageView {
  /** Where its pictures lie, in points from the top left. */
  images: Box[]
  hideText(): void
  draw(box: Box, pxPerPt: number): Bitmap
}

/** Draws pages, whatever their pictures' encoding. pdf.js could only do so with a native canvas. */
export class Renderer {
  private readonly scratch: number
  private readonly document: number

  private constructor(
    private readonly library: Library,
    bytes: Uint8Array
  ) {
    const { malloc } = library.pdfium.wasmExports
    library.PDFiumExt_Init()
    this.scratch = malloc(32)
    const file = malloc(bytes.length)
    library.pdfium.HEAPU8.set(bytes, file)
    this.document = this.call('FPDF_LoadMemDocument', file, bytes.length, '')
  }

  static async open(bytes: Uint8Array): Promise<Renderer> {
    const { init } = await import('@embedpdf/pdfium')
    const wasmBinary = await readFile(packageFile('@embedpdf/pdfium', 'dist', 'pdfium.wasm'))
    return new Renderer((await init({ wasmBinary })) as unknown as Library, bytes)
  }

  /** Gives undefined if the page is damaged. */
  withPage<T>(number: number, use: (view: PageView) => T): T | undefined {
    const page = this.call('FPDF_LoadPage', this.document, number - 1)
    if (!page) return undefined
    try {
      const objects = this.objectsIn(page, 'FPDFPage', IDENTITY)
      const ofType = (wanted: number) => objects.filter(({ type }) => type === wanted)
      return use({
        images: ofType(OBJECT.image).map(({ object, toPage }) => this.boxOf(page, object, toPage)),
        hideText: () =>
          ofType(OBJECT.text).forEach(({ object }) =>
            this.call('FPDFPageObj_SetIsActive', object, false)
          ),
        draw: (box, pxPerPt) => this.draw(page, box, pxPerPt)
      })
    } finally {
      this.call('FPDF_ClosePage', page)
    }
  }

  private call(name: `FPDF${string}`, ...args: Parameters<Call>): number {
    const call = this.library[name]
    if (!call) throw new Error(`PDFium has no ${name}.`)
    return call(...args)
  }

  private results(kind: typeof Float32Array | typeof Int32Array, count: number): number[] {
    return [...new kind(this.library.pdfium.HEAPU8.buffer as ArrayBuffer, this.scratch, count)]
  }

  private objectsIn(
    holder: number,
    kind: 'FPDFPage' | 'FPDFFormObj',
    toPage: Matrix
  ): { object: number; type: number; toPage: Matrix }[] {
    return range(Math.max(0, this.call(`${kind}_CountObjects`, holder))).flatMap((index) => {
      const object = this.call(`${kind}_GetObject`, holder, index)
      const type = this.call('FPDFPageObj_GetType', object)
      if (type !== OBJECT.form) return [{ object, type, toPage }]
      this.call('FPDFPageObj_GetMatrix', object, this.scratch)
      const matrix = this.results(Float32Array, 6) as Matrix
      return this.objectsIn(object, 'FPDFFormObj', compose(toPage, matrix))
    })
  }

  private sizeOf(page: number, scale: number): number[] {
    return (['Width', 'Height'] as const).map((side) =>
      Math.round(this.call(`FPDF_GetPage${side}F`, page) * scale)
    )
  }

  private boxOf(page: number, object: number, toPage: Matrix): Box {
    const { scratch } = this
    this.call('FPDFPageObj_GetBounds', object, ...range(scratch, scratch + 16, 4))
    const bounds = this.results(Float32Array, 4)
    const size = this.sizeOf(page, UNITS_PER_PT)
    const [[x1 = 0, y1 = 0] = [], [x2 = 0, y2 = 0] = []] = [0, 2].map((start) => {
      const corner = apply(toPage, bounds.slice(start, start + 2) as Point)
      this.call('FPDF_PageToDevice', page, 0, 0, ...size, 0, ...corner, scratch, scratch + 4)
      return this.results(Int32Array, 2).map((units) => units / UNITS_PER_PT)
    })
    const [left, right] = [Math.min(x1, x2), Math.max(x1, x2)]
    return { left, right, top: Math.min(y1, y2), bottom: Math.max(y1, y2) }
  }

  private draw(page: number, box: Box, pxPerPt: number): Bitmap {
    const pixels = (points: number) => Math.round(points * pxPerPt)
    const picture = blank(pixels(widthOf(box)), pixels(heightOf(box)), WHITE)
    const { width, height } = picture
    const { malloc, free } = this.library.pdfium.wasmExports
    const memory = malloc(width * height)
    const bitmap = this.call('FPDFBitmap_CreateEx', width, height, GREY_BITMAP, memory, width)
    this.call('FPDFBitmap_FillRect', bitmap, 0, 0, width, height, OPAQUE_WHITE)
    const origin = [-pixels(box.left), -pixels(box.top)]
    this.call('FPDF_RenderPageBitmap', bitmap, page, ...origin, ...this.sizeOf(page, pxPerPt), 0, 0)
    picture.data.set(this.library.pdfium.HEAPU8.subarray(memory, memory + width * height))
    this.call('FPDFBitmap_Destroy', bitmap)
    free(memory)
    return picture
  }
}
