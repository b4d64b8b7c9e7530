import { chunk } from 'es-toolkit'
import { requirePanelSize } from '@shared/timing/exports/configuration'
import type { Configuration } from '@shared/timing/exports/configuration'
import { FORMATS } from '@shared/timing/exports/formats'
import type { ExportFormat } from '@shared/timing/exports/formats'
import { writeExport } from '@shared/timing/exports/write'
import type { Written } from '@shared/timing/exports/write'
import type { Timing } from '@shared/timing/timing'
import { spacedHex } from '../../edid/bytes'
import { encodeEdid } from '../../edid/encode'
import { safeFileName } from '../../support/files'

/** The text of an EDID is its bytes as lines of hex. */
interface Export extends Written {
  fileName: string
  /** What goes into the file. */
  bytes: Uint8Array
}

const HEX_ROW_BYTES = 16

const LEAST_CLOCKS = [
  { mhz: 10, what: 'some readers of an EDID, such as edid-decode, take the mode for invalid data' },
  { mhz: 25, what: 'DVI and HDMI sources may refuse the mode' }
]

const edidWarnings = ({ pixelClockKHz }: Timing): string[] =>
  LEAST_CLOCKS.filter(({ mhz }) => pixelClockKHz < mhz * 1000).map(
    ({ mhz, what }) =>
      `The clock is ${pixelClockKHz / 1000} MHz. Under ${mhz} MHz, ${what}. Raise the clock and the blanking, if the datasheet allows.`
  )

export function exportConfiguration(configuration: Configuration, format: ExportFormat): Export {
  const { spec } = configuration
  requirePanelSize(spec, configuration.timing)
  const written = writeExport(configuration, format)
  const fileName = `${safeFileName(spec.model)}.${FORMATS[format].ending}`
  if (format !== 'edid') return { ...written, fileName, bytes: Buffer.from(`${written.text}\n`) }
  const bytes = encodeEdid(spec, written.timing)
  const rows = chunk([...bytes], HEX_ROW_BYTES).map((row) => spacedHex(Uint8Array.from(row)))
  const warnings = [...written.warnings, ...edidWarnings(written.timing)]
  return { ...written, fileName, bytes, text: rows.join('\n'), warnings }
}
