import { readFileSync } from 'node:fs'
import { parseSpec } from '@main/specs/format'
import { formatsFor } from '@shared/timing/exports/formats'
import { exportedType } from '@shared/timing/exports/settle'
import { writeExport } from '@shared/timing/exports/write'
import { configurationOf, specWithLink } from '../support/link-specs'
import { hasSharedData, sharedPath } from '../support/needs'
import { bundledSpecs } from '../support/specs'

const FIELD = ['dsi-two-lanes.yaml', 'rgb-480x272.yaml', 'rgb-18bit.yaml']

const LINKS = [
  [{ type: 'lvds', channels: 1, mapping: 'vesa' }],
  [{ type: 'lvds', channels: 2, mapping: 'jeida' }],
  [{ type: 'lvds', channels: 4 }],
  [{ type: 'edp', channels: 2 }, { backlight: 'none' }],
  [{ type: 'rgb' }],
  [{ type: 'rgb', busBits: 16, deActive: 'low', sampleEdge: 'rising' }, { depthBits: 6 }],
  [{ type: 'dsi', channels: 4, videoMode: 'sync-pulse', continuousClock: false }],
  [{ type: 'dsi', channels: 1, pixelFormat: 'rgb666-packed', videoMode: 'sync-event' }],
  [{ type: 'dsi', channels: 3, pixelFormat: 'rgb565' }],
  [{ type: 'dbi' }],
  [{ type: 'dbi', bus: 'spi-3-wire', pixelFormat: 'rgb666', maxClockMHz: 62.5 }],
  [
    { type: 'other', channels: 1 },
    { maker: '3M */ #x', model: '面板 "; /* \\\n??/' }
  ]
]

const specs = [
  ...bundledSpecs(),
  ...(hasSharedData() ? FIELD : []).map((file) =>
    parseSpec(readFileSync(sharedPath('data/field/other', file), 'utf8'), file)
  ),
  ...LINKS.map(([link, more], index) =>
    specWithLink(link, { model: `${link.type}-${index}`, ...more })
  )
]

/** Every bundled panel, the inputs from the field and each kind of link, if the format suits it. */
export const exportsAs = (format) =>
  specs
    .filter((spec) => formatsFor(exportedType(spec)).includes(format))
    .map((spec) => ({
      model: spec.model,
      type: exportedType(spec),

      text: `${writeExport(configurationOf(spec), format).text}\n`
    }))
