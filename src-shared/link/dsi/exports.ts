// After Linux's binding panel-simple-dsi.yaml, and panel-dsi.yaml of Raspberry Pi's kernel.
import { compact, range } from 'es-toolkit'
import { InputError } from '../../errors'
import * as dt from '../../timing/exports/device-tree'
import { modeline } from '../../timing/exports/modeline'
import {
  description,
  displayMode,
  matchLine,
  PANEL_SIMPLE_USE
} from '../../timing/exports/panel-simple'
import { structure, variableOf } from '../../timing/exports/source-text'
import type { Exported, LinkExports } from '../link'
import type { Stated } from '../settings'
import { espIdf } from './esp-idf'
import type { settings } from './settings'

type Dsi = Stated<typeof settings>

/** The ends of the kernel's names for the pixel format and the flags. */
function linuxNames({ spec: { link } }: Exported<Dsi>) {
  const { pixelFormat = 'rgb888', ports } = link
  if (ports === 2)
    throw new InputError(
      "Linux's generic DSI panels have one port, so this panel needs a driver of its own. Export a modeline for it."
    )
  if (pixelFormat === 'rgb101010')
    throw new InputError(
      'Linux 6.12 has no 30-bit DSI format. If the panel takes RGB888 too, set pixelFormat=rgb888.'
    )
  const video = link.mode === 'video'
  return {
    format: pixelFormat.toUpperCase().replace('-', '_'),
    bitsPerColor: pixelFormat === 'rgb888' ? 8 : 6,
    flags: compact([
      video && 'MODE_VIDEO',
      video && link.videoMode === 'burst' && 'MODE_VIDEO_BURST',
      video && link.videoMode === 'sync-pulse' && 'MODE_VIDEO_SYNC_PULSE',
      !link.continuousClock && 'CLOCK_NON_CONTINUOUS'
    ])
  }
}

const warningsOf = ({ spec }: Exported<Dsi>): string[] => [
  "Linux's generic driver sends no init sequence. Most DSI panels need one, and so a driver of their own with these figures.",
  ...dt.leftToTheBoard(spec)
]

const dataLanes = ({ spec }: Exported<Dsi>): string =>
  `data-lanes = <${range(1, spec.link.channels + 1).join(' ')}>;`

const host = (name: string, properties: string[], panel: string[], output: string[]): string[] =>
  dt.node(
    name,
    ...properties,
    ...dt.ADDRESS_CELLS,
    '',
    ...dt.node('panel: panel@0', ...panel),
    '',
    ...dt.node('port', ...output)
  )

export const dsiExports: LinkExports<Dsi> = {
  usual: ({ depthBits }) => ({
    pixelFormat: depthBits === 6 ? 'rgb666' : 'rgb888',
    mode: 'video',
    videoMode: 'burst',
    continuousClock: true
  }),

  deviceTree(configuration) {
    const { spec, timing } = configuration
    const { format } = linuxNames(configuration)
    const panel = [
      dt.compatible(spec),
      'reg = <0>;',
      ...dt.supplies(spec),
      '',
      ...dt.inputPort('dsi_out')
    ]
    const output = dt.endpoint('dsi_out', 'panel_in', dataLanes(configuration))
    return {
      lines: dt.tree(...host('dsi', [], panel, output)),
      remarks: [
        "Move what is in the dsi node into the board's DSI host. The host's own binding says which port is its output, and whether it counts lanes from 0 or 1.",
        `The binding allows no mode in the node. Add the panel-simple export to the kernel: it holds the lanes, ${format} and this mode:`,
        modeline(timing),
        dt.addToBinding(spec, 'panel-simple-dsi.yaml')
      ],
      warnings: warningsOf(configuration)
    }
  },

  panelSimple(configuration) {
    const { spec, timing } = configuration
    const { format, bitsPerColor, flags } = linuxNames(configuration)
    const panel = structure('struct panel_desc_dsi', variableOf(spec), {
      desc: { ...description(spec, bitsPerColor), connector_type: 'DRM_MODE_CONNECTOR_DSI' },
      flags: flags.map((flag) => `MIPI_DSI_${flag}`).join(' | ') || 0,
      format: `MIPI_DSI_FMT_${format}`,
      lanes: spec.link.channels
    })
    return {
      lines: [...displayMode(spec, timing), '', ...panel, '', matchLine(spec, 'dsi_of_match')],
      remarks: [PANEL_SIMPLE_USE],
      warnings: warningsOf(configuration)
    }
  },

  espIdf,

  raspberryPi(configuration) {
    const { spec, timing } = configuration
    const { format, flags } = linuxNames(configuration)
    if (spec.link.mode !== 'video')
      throw new InputError(
        "The Raspberry Pi's overlay is for video mode. If the panel takes that too, set mode=video."
      )
    const panel = [
      dt.compatible(spec, 'panel-dsi'),
      'reg = <0>;',
      ...dt.size(spec),
      ...dt.supplies(spec),
      `dsi-color-format = "${format}";`,
      `mode = ${flags.map((flag) => `"${flag}"`).join(', ')};`,
      '',
      ...dt.timingNode(timing),
      '',
      ...dt.inputPort('dsi_out', dataLanes(configuration))
    ]
    return {
      lines: dt.piOverlay(
        host('&dsi1', ['status = "okay";'], panel, dt.endpoint('dsi_out', 'panel_in'))
      ),
      remarks: [
        dt.PI_USE,
        "Only Raspberry Pi's kernel has panel-dsi. A Pi may raise the clock to one that it can make, and lengthen the front porch to keep the frame rate."
      ],
      warnings: [
        ...warningsOf(configuration),
        ...(spec.link.channels > 2
          ? ['More than two lanes need a Compute Module or a Raspberry Pi 5.']
          : [])
      ]
    }
  }
}
