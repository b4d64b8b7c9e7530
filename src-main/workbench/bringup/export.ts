import type { ExportFormat } from '@shared/bringup/views'
import { InputError } from '@shared/errors'
import { spacedHex } from '../../edid/bytes'
import { encodeEdid } from '../../edid/encode'
import { safeFileName } from '../../support/files'
import type { Configuration } from '../../timing/configuration'
import { deviceTree } from '../../timing/device-tree'
import { modeline } from '../../timing/modeline'
import { panelSimple } from '../../timing/panel-simple'

export interface Export {
  fileName: string
  /** For an EDID, its bytes as lines of hex. */
  text: string
  /** What goes into the file. */
  bytes: Uint8Array
}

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
  if (timing.width !== spec.width || timing.height !== spec.height)
    throw new InputError(
      `The mode is ${timing.width}x${timing.height}, and ${spec.model} is ${spec.width}x${spec.height}. Choose a mode of the panel's size.`
    )
  const { ending, write } = WRITERS[format]
  const content = write(configuration)
  const fileName = `${safeFileName(spec.model)}.${ending}`
  if (typeof content === 'string')
    return { fileName, text: content, bytes: Buffer.from(`${content}\n`) }
  return { fileName, text: spacedHex(content).replace(/(.{47}) /g, '$1\n'), bytes: content }
}
