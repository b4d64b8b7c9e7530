import { linkOf } from '../../link/links'
import type { LinkType } from '../../link/links'
import type { Writer } from '../../link/link'

interface Format {
  title: string
  ending: string
  /** Which of a link's exports writes it. A format without one holds only the mode. */
  writer?: Writer
}

const TABLE = {
  modeline: { title: 'Modeline', ending: 'modeline.txt' },
  dts: { title: 'Device tree', ending: 'dts', writer: 'deviceTree' },
  'panel-simple': { title: 'Linux driver', ending: 'c', writer: 'panelSimple' },
  edid: { title: 'EDID', ending: 'bin' },
  'esp-idf': { title: 'ESP-IDF', ending: 'esp-idf.h', writer: 'espIdf' },
  'stm32-ltdc': { title: 'STM32 LTDC', ending: 'ltdc.h', writer: 'stm32Ltdc' },
  'raspberry-pi': { title: 'Raspberry Pi', ending: 'overlay.dts', writer: 'raspberryPi' }
} satisfies Record<string, Format>

export type ExportFormat = keyof typeof TABLE
export const FORMATS: Record<ExportFormat, Format> = TABLE
export const EXPORT_FORMATS = Object.keys(TABLE) as [ExportFormat, ...ExportFormat[]]

/** Those that suit a kind of link. Another link's export would look right, and not work. */
export const formatsFor = (type: LinkType): ExportFormat[] =>
  EXPORT_FORMATS.filter((format) => {
    const { writer } = FORMATS[format]
    return !writer || writer in linkOf({ link: { type } }).exports
  })
