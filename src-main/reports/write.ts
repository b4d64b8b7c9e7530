import type { ReportFormat } from '@shared/api/records'
import { writeHtml } from './html/write-html'
import type { Report } from './report'
import { writeCsv, writeXlsx } from './sheets'

export async function writeReport(report: Report, format: ReportFormat): Promise<Buffer> {
  switch (format) {
    case 'pdf':
      return (await import('./pdf/write-pdf')).writePdf(report.document())
    case 'html':
      return Buffer.from(writeHtml(report.document()))
    case 'xlsx':
      return writeXlsx(report.sheets(), report.simulated)
    case 'csv':
      return Buffer.from(await writeCsv(report.sheets()[0]))
    case 'json':
      return Buffer.from(`${JSON.stringify(report.data(), null, 2)}\n`)
  }
}
