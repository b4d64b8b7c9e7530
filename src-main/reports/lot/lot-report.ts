import type { Lot } from '@shared/records/lot'
import { REPORT_FORMAT_VERSION, jsonNotice } from '../document'
import type { Issue, Report } from '../document'
import { lotDocument } from './lot-document'
import { lotSheets } from './lot-sheets'

export const lotReport = (lot: Lot, issue: Issue): Report => ({
  nameParts: ['lot', lot.lot, lot.model],
  simulated: lot.simulated,
  document: () => lotDocument(lot, issue),
  sheets: () => lotSheets(lot),
  data: () => ({ formatVersion: REPORT_FORMAT_VERSION, ...jsonNotice(lot.simulated), ...lot })
})
