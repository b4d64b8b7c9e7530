import { PRINT } from '@shared/charts/theme'
import { INKS } from '../document'
import type { Document } from '../document'

export const PAGE_WIDTH = 760
export const COLUMN_GAP = 20

const inks = Object.entries(INKS)
  .map(([ink, { strong, soft }]) => `.${ink} { color: ${strong}; --soft: ${soft} }`)
  .join('\n')

/** No text of a user's goes in here. */
export const reportStyle = ({ lab, simulated }: Document): string => `
${inks}
body { max-width: ${PAGE_WIDTH}px; margin: 0 auto; padding: 0 24px 40px; color: ${PRINT.text}; background: #fff;
  font: 13px/1.45 Inter, 'Segoe UI', system-ui, sans-serif; font-variant-numeric: tabular-nums;
  font-variant-ligatures: none; overflow-wrap: anywhere; print-color-adjust: exact }
aside { position: sticky; top: 0; padding: 6px; background: var(--soft); font-weight: 600; text-align: center }
header { display: flex; justify-content: space-between; gap: 24px; margin: 24px 0 16px }
header p { margin: 0; font-size: 15px }
address { max-width: 45%; font-style: normal; text-align: right; white-space: pre-line }
address img { display: block; max-width: 180px; max-height: 56px; margin: 0 0 4px auto }
h1 { margin: 0; font-size: 26px }
h2 { margin: 26px 0 8px; font-size: 15px; break-after: avoid }
small, .small, .note, footer { color: ${PRINT.muted}; font-size: 11px }
small { display: block }
footer { margin-top: 28px; text-align: center }
.banner { display: flex; align-items: center; gap: 20px; padding: 10px 16px; border-left: 5px solid; background: var(--soft) }
.banner b { flex: none; font-size: 28px }
.banner span { color: ${PRINT.text} }
ul { padding-left: 20px; white-space: pre-line }
ul.warn { padding: 8px 12px 8px 28px; background: var(--soft) }
dl { display: grid; grid-template-columns: 120px 1fr 120px 1fr; gap: 4px 12px }
dt { color: ${PRINT.muted} }
dd { margin: 0 }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 12px }
th, td { padding: 3px 6px; text-align: left; vertical-align: top; white-space: pre-line }
thead { background: ${INKS.neutral.soft}; font-size: 11px }
tbody { border-bottom: 1px solid ${PRINT.grid}; break-inside: avoid }
td svg { max-width: 100%; vertical-align: middle }
.note { padding-top: 0 }
.num { text-align: right; overflow-wrap: normal }
.bold { font-weight: 600 }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: ${COLUMN_GAP}px }
figure { margin: 0; break-inside: avoid }
figure svg { display: block; width: 100%; margin-top: 6px }
.wide { grid-column: span 2 }
.signer small { margin-top: 44px; border-top: 1px solid ${PRINT.frame} }
@page { size: ${lab.paper}; margin: 16mm;
  @top-center { content: '${simulated ? 'SIMULATED' : ''}'; font: 600 11px sans-serif }
  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 10px sans-serif } }
@media print { body { padding: 0 } aside { position: static } .new-page { break-before: page } }
`
