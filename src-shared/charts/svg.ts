import type { Shape } from './drawing'

interface SvgElement {
  tag: 'path' | 'text' | 'image'
  attributes: Record<string, string | number | undefined>
  text?: string
}

export const DASH = [4, 3] as const

/** A shape as SVG, in presentation attributes only, which a strict CSP allows. */
export function svgElementOf(shape: Shape): SvgElement {
  if (shape.kind === 'image') {
    const { kind, dataUrl, ...box } = shape
    return { tag: kind, attributes: { href: dataUrl, ...box } }
  }
  if (shape.kind === 'text') {
    const { x, y, text, color, size, anchor, bold } = shape
    const font = { 'font-size': size, 'font-weight': bold ? 600 : undefined }
    return { tag: 'text', text, attributes: { x, y, fill: color, 'text-anchor': anchor, ...font } }
  }
  const attributes = {
    d: shape.outline,
    fill: shape.fill ?? 'none',
    stroke: shape.stroke,
    'stroke-width': shape.lineWidth,
    'stroke-dasharray': shape.dashed ? DASH.join(' ') : undefined
  }
  return { tag: 'path', attributes }
}
