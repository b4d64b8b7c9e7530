import type { RunView } from '@shared/records/view'
import type { Reading } from '@shared/runs/reading'
import type { Issue, Report } from '../document'
import { runDocument } from './run-document'
import { runJson } from './run-json'
import { runSheets } from './run-sheets'

export function runReport(view: RunView, readings: Reading[], issue: Issue): Report {
  const { run, revision } = view
  return {
    nameParts: [run.spec.model, run.serial, run.id, ...(revision ? [`revision-${revision}`] : [])],
    simulated: run.simulated,
    document: () => runDocument(view, issue),
    sheets: () => runSheets(view, readings, issue),
    data: () => runJson(view, readings, issue)
  }
}
