import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { openSync } from 'fontkit'

const FONT = resolve('node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf')

/** A page as Poppler draws it, which shares no code with the importer. */
export const picture = (pdf, ...flags) =>
  execFileSync('pdftoppm', ['-singlefile', ...flags, '-'], { input: pdf, maxBuffer: 1e8 })

/** Pastes a black-and-white picture (PBM) at its own size as a stencil mask, cut into strips. */
export function pasteAsStrips(pdf, pbm, { dpi, top, rowsPerStrip }) {
  const [header, width, height] = /^P4\s(\d+) (\d+)\s/.exec(pbm.toString('latin1', 0, 30))
  const [rowBytes, pt] = [Math.ceil(width / 8), 72 / dpi]
  for (let row = 0; row < height; row += rowsPerStrip) {
    const rows = Math.min(rowsPerStrip, height - row)
    const size = { Width: Number(width), Height: rows }
    const mask = pdf.ref({ Subtype: 'Image', ImageMask: true, Decode: [1, 0], ...size })
    const start = header.length + row * rowBytes
    mask.end(pbm.subarray(start, start + rows * rowBytes))
    pdf.page.xobjects[`Strip${row}`] = mask
    pdf.save().transform(width * pt, 0, 0, -rows * pt, 0, top + (row + rows) * pt)
    pdf.addContent(`/Strip${row} Do`).restore()
  }
}

/** Makes a document draw its text as filled shapes, as some printer drivers do. */
export function withOutlinedText(pdf) {
  const font = openSync(FONT)
  const scale = 9 / font.unitsPerEm
  pdf.text = (text, x, y, { width } = {}) => {
    const { glyphs, advanceWidth } = font.layout(text)
    let left = width ? x + (width - advanceWidth * scale) / 2 : x
    for (const glyph of glyphs) {
      const shape = glyph.path.transform(scale, 0, 0, -scale, left, y + 7).toSVG()
      if (shape) pdf.path(shape).fill()
      left += glyph.advanceWidth * scale
    }
    return pdf
  }
  return pdf
}
