import { chunk } from 'es-toolkit'
import type { ExportFormat } from '@shared/bringup/views'
import { spacedHex } from '../../edid/bytes'
import { encodeEdid } from '../../edid/encode'
import { safeFileName } from '../../support/files'
import { requirePanelSize } from '@shared/timing/exports/configuration'
import type { Configuration } from '@shared/timing/exports/configuration'
import { deviceTree } from '@shared/timing/exports/device-tree'
import { modeline } from '@shared/timing/exports/modeline'
import { panelSimple } from '@shared/timing/exports/panel-simple'

interface Export {
  fileName: string
  /** For an EDID, its bytes as lines of hex. */
  text: string
  /** What goes into the file. */
  bytes: Uint8Array
}

const HEX_ROW_BYTES = 16

const WRITERS: Record<
  ExportFormat,
  { ending: string; write(configuration: Configuration): string | Uint8Array }
> = {
  modeline: { ending: 'modeline.txt', write: ({ timing }) => modeline(timing) },
  dts: { ending: 'dts', write: deviceTree },
  'panel-simple': { ending: 'c', write: panelSimple },
  edid: { ending: 'bin', write: ({ spec, timing }) => encodeEdid(spec, timing) }
}

export function exportConfiguration(configuration: Configuration, format: ExportFormat): Export {
  const { spec, timing } = configuration
  requirePanelSize(spec, timing)
  const { ending, write } = WRITERS[format]
  const content = write(configuration)
  const fileName = `${safeFileName(spec.model)}.${ending}`
  if (typeof content === 'string')
    return { fileName, text: content, bytes: Buffer.from(`${content}\n`) }
  const rows = chunk([...content], HEX_ROW_BYTES).map((row) => spacedHex(Uint8Array.from(row)))
  return { fileName, text: rows.join('\n'), bytes: content }
}
