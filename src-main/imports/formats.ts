import { InputError } from '@shared/errors'
import { refuseUnreadWaveform } from './waveforms/unread-formats'

const AS_CSV = 'Export the readings or samples as CSV'
const AS_TI3 = 'Give the .ti3 file of the measurements, which is saved beside it'

/** Formats that people bring and that are not read: how each begins, its name, and what to do. */
const FOREIGN: [start: RegExp, name: string, instead: string][] = [
  [/^%PDF-/, 'a PDF document', `${AS_CSV} or XLSX. For a datasheet, use "spec import"`],
  [
    /^\xd0\xcf.\xe0/,
    'an old or password-protected Excel workbook, or another Office file',
    'Save it as XLSX or CSV, with no password'
  ],
  [/^PK[^]{28}mimetypeapplication\/vnd\.oasis/, 'an OpenDocument file', 'Save it as XLSX or CSV'],
  [/^PK[^]*xl\/workbook\.bin/, 'a binary Excel workbook (XLSB)', 'Save it as XLSX or CSV'],
  [/^PK[^]*Index\/[\w/-]+\.iwa/, 'an Apple Numbers file', 'Export it as XLSX or CSV'],
  [
    /^(PK[^]*(word\/(_rels\/)?document|ppt\/(_rels\/)?presentation)\.xml|\{\\rtf)/,
    'a Word or PowerPoint document',
    'Copy its table into a spreadsheet, and save that as XLSX or CSV'
  ],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|BM[^]{4}\0{4}|II\*\0|MM\0\*|RIFF[^]{4}WEBP)/,
    'a picture',
    `${AS_CSV}, in place of a screenshot`
  ],
  [/^[^]{36}acsp/, 'an ICC profile', AS_TI3],
  [/^(CCMX|CCSS)\s/, 'an Argyll correction for a meter', 'Give the .ti3 of the display'],
  [/^(CAL|CTI[12])\s*[\r\n]/, 'an Argyll calibration or test chart', AS_TI3],
  [/^MATLAB \d/, 'a MATLAB file', `${AS_CSV}, with writetable`],
  [/^\x89HDF/, 'an HDF5 file', AS_CSV],
  [/^TDSm/, 'a LabVIEW TDMS file', AS_CSV],
  [/^\x93NUMPY/, 'a NumPy array', `${AS_CSV}, with savetxt`],
  [/^SQLite format/, 'a database', AS_CSV],
  [/^([^\t-~]\x8b|7z\xbc\xaf|Rar!|\xfd7zXZ)/, 'a compressed archive', 'Unpack it first'],
  [
    /^(\xef\xbb\xbf)?\s*<[^]{0,2000}<title>\s*Measurement Report/i,
    "DisplayCAL's measurement report",
    'Give the .ti3 of the measurements, or a uniformity report'
  ],
  [
    /^(\xef\xbb\xbf)?\s*<(!doctype html|html|table)/i,
    'a web page',
    "Copy its table into a spreadsheet, and save that as XLSX or CSV. Of web pages, only DisplayCAL's uniformity report is read"
  ],
  [/^(\xef\xbb\xbf)?\s*<\?xml/, 'an XML file', `${AS_CSV} or XLSX`],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, 'a JSON file', AS_CSV]
]

/** These have no published signature, so their endings name them. */
const FOREIGN_ENDINGS: [ending: RegExp, name: string, instead: string][] = [
  [/\.chc$/i, "HCFR's own document", 'In HCFR, export the measures to a CSV file'],
  [/\.(cpfx?|cwfx)$/i, 'a Calman file', `${AS_CSV} or XLSX`]
]

/** Refuses a format that is not read, by its name. `head` is the start of the file. */
export function refuseForeign(name: string, head: Buffer): void {
  refuseUnreadWaveform(name, head)
  const start = head.toString('latin1')
  const [, format, instead] =
    FOREIGN.find(([signature]) => signature.test(start)) ??
    FOREIGN_ENDINGS.find(([ending]) => ending.test(name) && head.includes(0)) ??
    []
  if (format) throw new InputError(`${name} is ${format}, which is not read. ${instead}.`)
}
