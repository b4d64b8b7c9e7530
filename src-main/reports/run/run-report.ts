import type { RunView } from '@shared/records/view'
import type { Reading } from '@shared/runs/reading'
import type { Imprint, Report } from '../report'
import { runDocument } from './run-document'
import { runJson } from './run-json'
import { runSheets } from './run-sheets'

export function runReport(view: RunView, readings: Reading[], imprint: Imprint): Report {
  const { run, revision } = view
  return {
    nameParts: [run.spec.model, run.serial, run.id, ...(revision ? [`revision-${revision}`] : [])],
    simulated: run.simulated,
    document: () => runDocument(view, imprint),
    sheets: () => runSheets(view, readings, imprint),
    data: () => runJson(view, readings, imprint)
  }
}
