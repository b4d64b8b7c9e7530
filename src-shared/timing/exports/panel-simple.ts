// An entry for Linux's drivers/gpu/drm/panel/panel-simple.c.
import { linkOf } from '../../link/links'
import { limitsOf } from '../../spec/limits'
import type { Edge } from '../../spec/method'
import type { Spec } from '../../spec/schema'
import { refuseExport } from './configuration'
import type { Configuration } from './configuration'
import { compatibleOf, headerComment, identifier } from './source-text'

/** The driver's four waits, each from the minimum of the interval between the same two edges. */
function delaysMs(spec: Spec): [string, number][] {
  const logic = spec.rails.filter(({ role }) => role === 'logic').map(({ id }) => id)
  const nameOf = ({ signal, direction }: Edge) =>
    `${logic.includes(signal) ? 'power' : signal} ${direction}`
  const least = (from: string, to: string) =>
    Math.ceil(
      Math.max(
        0,
        ...limitsOf(spec, 'interval')
          .filter(({ method }) => nameOf(method.from) === from && nameOf(method.to) === to)
          .map(({ min }) => min ?? 0)
      )
    )
  const delays = {
    prepare: least('power rising', 'video rising'),
    enable: least('video rising', 'backlight rising'),
    disable: least('backlight falling', 'video falling'),
    unprepare: least('power falling', 'power rising')
  }
  return Object.entries(delays).filter(([, delayMs]) => delayMs > 0)
}

function modeLines({ timing }: Configuration): string[] {
  const axis = (letter: string, ...parts: number[]) =>
    ['display', 'sync_start', 'sync_end', 'total'].map(
      (name, index) => `.${letter}${name} = ${parts.slice(0, index + 1).join(' + ')},`
    )
  const sign = (positive: boolean) => (positive ? 'P' : 'N')
  return [
    `.clock = ${Math.round(timing.pixelClockKHz)},`,
    ...axis('h', timing.width, timing.hFront, timing.hSync, timing.hBack),
    ...axis('v', timing.height, timing.vFront, timing.vSync, timing.vBack),
    `.flags = DRM_MODE_FLAG_${sign(timing.hSyncPositive)}HSYNC | DRM_MODE_FLAG_${sign(timing.vSyncPositive)}VSYNC,`
  ]
}

const braces = (opening: string, lines: string[], closing: string): string[] => [
  `${opening} = {`,
  ...lines.map((line) => `\t${line}`),
  `}${closing}`
]

export function panelSimple(configuration: Configuration): string {
  const { spec } = configuration
  const name = identifier(`${spec.maker ?? ''} ${spec.model}`, '_', 'panel')
  const {
    bitsPerColor,
    busFormat,
    busFlags = ['DE_HIGH'],
    connector,
    remarks = []
  } = linkOf(spec).exports.panelSimple?.(configuration) ?? refuseExport(spec, 'panel-simple entry')
  const delays = delaysMs(spec).map(([wait, delayMs]) => `.${wait} = ${delayMs},`)
  const description = [
    `.modes = &${name}_mode,`,
    '.num_modes = 1,',
    `.bpc = ${bitsPerColor},`,
    ...braces(
      '.size',
      [
        `.width = ${Math.round(spec.activeAreaMm.width)},`,
        `.height = ${Math.round(spec.activeAreaMm.height)},`
      ],
      ','
    ),
    ...(delays.length > 0 ? braces('.delay', delays, ',') : []),
    `.bus_format = MEDIA_BUS_FMT_${busFormat},`,
    ...(busFlags.length > 0
      ? [`.bus_flags = ${busFlags.map((flag) => `DRM_BUS_FLAG_${flag}`).join(' | ')},`]
      : []),
    `.connector_type = DRM_MODE_CONNECTOR_${connector},`
  ]
  return [
    ...headerComment(configuration, ...remarks),
    ...braces(`static const struct drm_display_mode ${name}_mode`, modeLines(configuration), ';'),
    '',
    ...braces(`static const struct panel_desc ${name}`, description, ';'),
    '',
    `/* In platform_of_match[]: { .compatible = "${compatibleOf(spec)}", .data = &${name} }, */`
  ].join('\n')
}
