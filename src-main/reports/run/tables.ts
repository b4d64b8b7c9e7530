import { PRINT } from '@shared/charts/theme'
import {
  formatLimit,
  formatLimits,
  formatSigned,
  formatTime,
  formatUncertainty,
  formatValue,
  withUnit
} from '@shared/format'
import { drawMargin } from '@shared/records/margins'
import type { ReadingLine, RevisionLine } from '@shared/records/view'
import { remarkOn } from '@shared/records/wording'
import type { Result } from '@shared/runs/result'
import type { Instrument } from '@shared/runs/run'
import { textTable, verdictCell } from '../blocks'
import type { Table } from '../document'

export function marginTable(results: Result[]): Table {
  return {
    kind: 'table',
    columns: [
      { title: 'Result', share: 30 },
      { title: 'Value', share: 15, numeric: true },
      { title: 'Limit', share: 15, numeric: true },
      { title: 'Margin', share: 10, numeric: true },
      { title: '', share: 13 },
      { title: 'Verdict', share: 17 }
    ],
    rows: results.map((result) => ({
      cells: [
        result.title,
        { text: withUnit(formatValue(result), result.unit), bold: true },
        formatLimits(result),
        formatSigned(result.margin),
        { text: '', drawing: drawMargin(result, PRINT) },
        verdictCell(result)
      ],
      note: result.verdict === 'pass' ? undefined : remarkOn(result)
    }))
  }
}

function noteOn(result: Result): string {
  const { id, method, conditions, section } = result
  const labelled = Object.entries({ Method: method, Conditions: conditions, Datasheet: section })
  const parts = labelled.flatMap(([name, text]) =>
    text ? [`${name}: ${text.replace(/\.$/, '')}`] : []
  )
  return [[id, ...parts].join(' · '), remarkOn(result)].filter(Boolean).join('\n')
}

export function resultTable(results: Result[]): Table {
  return {
    kind: 'table',
    columns: [
      { title: 'Result', share: 26 },
      { title: 'Value', share: 14, numeric: true },
      { title: 'Uncertainty', share: 11, numeric: true },
      { title: 'Limit', share: 14, numeric: true },
      { title: 'Typical', share: 8, numeric: true },
      { title: 'Margin', share: 10, numeric: true },
      { title: 'Verdict', share: 17 }
    ],
    rows: results.map((result) => ({
      cells: [
        { text: result.title, bold: true },
        { text: withUnit(formatValue(result), result.unit), bold: true },
        formatUncertainty(result),
        // With no value to carry the unit, the limit does.
        result.value === null && formatLimits(result)
          ? withUnit(formatLimits(result), result.unit)
          : formatLimits(result),
        result.typ === undefined ? '' : formatLimit(result.typ),
        formatSigned(result.margin),
        verdictCell(result)
      ],
      note: noteOn(result)
    }))
  }
}

export const instrumentTable = (instruments: Instrument[]): Table =>
  textTable(
    {
      Role: 8,
      Instrument: 22,
      'Serial number': 17,
      Calibrated: 13,
      Due: 13,
      'Stated accuracy': 27
    },
    instruments.map(
      ({ role, model, serial, firmware, untested, calibratedOn, calibrationDue, accuracy }) => [
        role,
        [model, firmware && `firmware ${firmware}`, untested && 'untested model']
          .filter(Boolean)
          .join(', '),
        serial ?? '',
        ...[calibratedOn, calibrationDue].map(
          (day) => day ?? (role === 'output' ? '' : 'not recorded')
        ),
        accuracy ?? (role === 'output' ? '' : 'unknown')
      ]
    )
  )

export const attemptTable = (readings: ReadingLine[]): Table =>
  textTable(
    { Taken: 17, Step: 33, Reading: 40, Counts: 10 },
    readings.map(({ takenAt, title, text, counts }) => [
      formatTime(takenAt),
      title,
      text,
      counts ? 'yes' : 'no'
    ])
  )

export const revisionTable = (revisions: RevisionLine[]): Table =>
  textTable(
    { 'No.': 5, Added: 17, By: 16, Revision: 62 },
    revisions.map(({ number, createdAt, author = '', text }) => [
      `${number}`,
      formatTime(createdAt),
      author,
      text
    ])
  )
