import { InputError } from '@shared/errors'
import { decodeText } from '../../support/text'

const ON_SCOPE = 'On the scope, save the waveform as CSV'
const FROM_SIGROK = 'Save it as a .sr file, or export CSV or VCD'

/** A format is known by how it starts, or else by its ending if the file is not text. */
const FORMATS: { start?: RegExp; ending?: RegExp; name: string; instead: string }[] = [
  {
    start: /^:?WFM(P|PRE|O|OUTPRE):/i,
    ending: /\.isf$/i,
    name: 'a Tektronix waveform (.isf)',
    instead: 'On the scope, save it as a spreadsheet (CSV)'
  },
  { start: /^[^]{2}:WFM#/, name: 'a Tektronix waveform (.wfm)', instead: ON_SCOPE },
  { ending: /\.wfm$/i, name: "a Rigol or Tektronix scope's waveform (.wfm)", instead: ON_SCOPE },
  { ending: /\.tss$/i, name: 'a Tektronix session (.tss)', instead: ON_SCOPE },
  {
    start: /^[^]{0,50}WAVEDESC\0/,
    ending: /\.trc$/i,
    name: 'a LeCroy trace (.trc)',
    instead: 'On the scope, save it in the Excel (CSV) format, with time and amplitude'
  },
  { start: /^AG\d\d[^]{0,8}\0/, name: 'a Keysight binary waveform (.bin)', instead: ON_SCOPE },
  { start: /^RG\d\d[^]{0,8}\0/, name: 'a Rigol binary waveform (.bin)', instead: ON_SCOPE },
  { start: /^SPB[A-Z]{1,3}\d{0,2}[^]{0,8}\0/, name: 'an OWON waveform (.bin)', instead: ON_SCOPE },
  {
    start: /^<SALEAE>|^PK[^]*(digital|analog)-\d+\.bin/,
    ending: /\.(sal|logicdata)$/i,
    name: 'a Saleae Logic capture (.sal, .logicdata or .bin)',
    instead: 'In Logic, export the raw data as CSV'
  },
  { ending: /\.psdata$/i, name: 'a PicoScope file (.psdata)', instead: 'Save it as CSV' },
  { ending: /\.lsf$/i, name: 'a GW Instek waveform (.lsf)', instead: 'Save it as a detailed CSV' },
  { ending: /\.(wdf|wvf)$/i, name: 'a Yokogawa waveform (.wdf or .wvf)', instead: ON_SCOPE },
  { ending: /\.dwf3\w+$/i, name: 'a Digilent WaveForms file', instead: 'Export the data as CSV' },
  { ending: /\.(dsl|kvdat)$/i, name: 'a DSView or KingstVIS capture', instead: 'Export it as CSV' },
  { ending: /\.(fst|ghw|lxt2?)$/i, name: "a simulator's waveform", instead: 'Export it as VCD' },
  { start: /^RIFF[^]{4}WAVE/, name: 'a sound file (.wav)', instead: 'Export the samples as CSV' },
  {
    start: /^(META .*\s+)?libsigrok \S+\s+Acquisition with/,
    name: "sigrok-cli's picture of a capture in text",
    instead: FROM_SIGROK
  },
  { start: /^;(Rate|Size): \d/, name: 'a Logic Sniffer file (.ols)', instead: FROM_SIGROK },
  {
    ending: /\.(bin|dat|raw|ref|wav)$/i,
    name: "a scope's binary waveform, or raw samples (such as .bin)",
    instead: ON_SCOPE
  }
]

/** Refuses a waveform format that is not read, by its name. `head` is the start of the file. */
export function refuseUnreadWaveform(name: string, head: Buffer): void {
  const start = head.toString('latin1')
  const isBinary = () =>
    start.includes('\0'.repeat(4)) || /[^\P{Cc}\s\x80-\x9f]/u.test(decodeText(head).slice(0, -2))
  const format =
    FORMATS.find((each) => each.start?.test(start)) ??
    FORMATS.find((each) => each.ending?.test(name) && isBinary())
  if (format)
    throw new InputError(`${name} is ${format.name}, which is not read. ${format.instead}.`)
}
