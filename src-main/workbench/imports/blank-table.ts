import type { BlankFormat } from '@shared/api/imports'
import { CENTER, layoutPoints } from '@shared/spec/positions'
import type { Point } from '@shared/spec/positions'
import type { Spec } from '@shared/spec/schema'
import { checks } from '../../checks'
import { samePlace } from '../../checks/light'
import { lightStepId } from '../../checks/readings'
import { writeCsv, writeXlsx } from '../../reports/sheets'

const PATTERN_ORDER = ['white', 'black', 'red', 'green', 'blue', 'crosstalk-a', 'crosstalk-b']

/** A place under the numbering of the largest layout that has it; the centre of a colour under none. */
function placeOf(
  spec: Spec,
  pattern: string,
  point: Point
): { layout: string; index: number; label: string } {
  const names = pattern.startsWith('crosstalk') ? ['crosstalk'] : Object.keys(spec.layouts)
  const [found] = names
    .map((layout) => ({ layout, points: layoutPoints(spec, layout) }))
    .sort((a, b) => b.points.length - a.points.length)
    .flatMap(({ layout, points }) => {
      const index = points.findIndex((other) => samePlace(other, point))
      return index < 0 ? [] : [{ layout, index, label: points[index]?.label ?? '' }]
    })
  const plainCenter = pattern !== 'white' && samePlace(point, CENTER)
  return found && !plainCenter ? found : { layout: '', index: 0, label: '' }
}

/** A row for each reading of light that the spec's limits need, with where to aim. */
function blankRows(spec: Spec) {
  const steps = checks
    .filter(({ methods }) => methods.length > 0)
    .flatMap((check) => check.steps(spec))
  const rows = [...new Map(steps.map((step) => [step.id, step])).values()].flatMap(
    ({ id, pattern, aim, mode }) =>
      pattern && aim && id === lightStepId(pattern, aim.point, mode)
        ? [{ pattern, mode: mode ?? '', point: aim.point, ...placeOf(spec, pattern, aim.point) }]
        : []
  )
  return rows.sort(
    (a, b) =>
      a.mode.localeCompare(b.mode) ||
      PATTERN_ORDER.indexOf(a.pattern) - PATTERN_ORDER.indexOf(b.pattern) ||
      a.layout.localeCompare(b.layout) ||
      a.index - b.index
  )
}

export async function blankTable(spec: Spec, format: BlankFormat): Promise<Buffer> {
  const rows = blankRows(spec)
  const modes = rows.some(({ mode }) => mode)
  const { width, height } = spec.activeAreaMm
  const cell = (text: string) => (/^\d+$/.test(text) ? Number(text) : text || undefined)
  const sheet = {
    name: 'Readings',
    columns: [
      'pattern',
      'layout',
      'point',
      'luminance',
      'x',
      'y',
      ...(modes ? ['mode'] : []),
      'mm from left',
      'mm from top'
    ],
    rows: rows.map(({ pattern, layout, label, mode, point }) => [
      pattern,
      cell(layout),
      cell(label),
      ...[undefined, undefined, undefined],
      ...(modes ? [cell(mode)] : []),
      Math.round(point.x * width),
      Math.round(point.y * height)
    ])
  }
  return format === 'xlsx' ? writeXlsx([sheet], false) : Buffer.from(await writeCsv(sheet))
}
