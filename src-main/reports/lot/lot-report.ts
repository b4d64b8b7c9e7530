import type { Lot } from '@shared/records/lot'
import { jsonHead } from '../report'
import type { Imprint, Report } from '../report'
import { lotDocument } from './lot-document'
import { lotSheets } from './lot-sheets'

export const lotReport = (lot: Lot, imprint: Imprint): Report => ({
  nameParts: ['lot', lot.lot, lot.model],
  simulated: lot.simulated,
  document: () => lotDocument(lot, imprint),
  sheets: () => lotSheets(lot),
  data: () => ({ ...jsonHead(lot.simulated), ...lot })
})
