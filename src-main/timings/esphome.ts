// The RGB and DSI displays of an ESPHome configuration.
import { isPlainObject, mapValues } from 'es-toolkit'
import type { StatedLink } from '@shared/timing/found'
import { readYaml } from '../support/yaml'
import { ESP_RGB } from './c-source'
import { levelOf } from './collector'
import type { Collector } from './collector'
import { noteEspClock } from './esp-clock'

type Settings = Record<string, unknown>

export const ESPHOME_MARKS =
  /^[ -]*(platform: *["']?(rpi_dpi_rgb|st7701s|mipi_rgb|mipi_dsi)|(pclk_frequency|hsync_pulse_width|hsync_back_porch):)/m

/** Those of the platforms rpi_dpi_rgb and st7701s. The others take theirs from a model's table. */
const DEFAULTS: Settings = {
  pclk_frequency: '16MHz',
  pclk_inverted: true,
  hsync_pulse_width: 10,
  hsync_back_porch: 10,
  hsync_front_porch: 20,
  vsync_pulse_width: 10,
  vsync_back_porch: 10,
  vsync_front_porch: 10
}
const NAMES = { ...ESP_RGB, pixelClockKHz: 'pclk_frequency', width: 'width', height: 'height' }
const PIXEL_MODES: Record<number, StatedLink['pixelFormat']> = { 16: 'rgb565', 24: 'rgb888' }
/** What mipi_dsi takes for a panel that is none of its models. */
const CUSTOM_DSI: Settings = { pixel_mode: '16bit', lanes: 2 }
const PREFIXES: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9 }

function displaysIn(value: unknown): Settings[] {
  if (Array.isArray(value)) return value.flatMap(displaysIn)
  if (!isPlainObject(value)) return []
  const isDisplay = Object.entries(value).some(
    ([key, each]) => typeof each !== 'object' && ESPHOME_MARKS.test(`${key}: ${each}`)
  )
  const { substitutions: _, ...rest } = value
  return isDisplay ? [value] : Object.values(rest).flatMap(displaysIn)
}

function defaultsOf({ platform, model }: Settings): Settings {
  if (/^(rpi_dpi_rgb|st7701s)$/.test(String(platform))) return DEFAULTS
  return platform === 'mipi_dsi' && /^custom$/i.test(String(model)) ? CUSTOM_DSI : {}
}

function readDisplay(
  display: Settings,
  substitutions: Settings,
  source: string,
  found: Collector
): void {
  const filled = (value: unknown) =>
    String(value).replace(/\$\{?(\w+)\}?/g, (whole, name) => String(substitutions[name] ?? whole))
  const [width, height] = filled(display.dimensions).split(/ ?x ?/i)
  const size = isPlainObject(display.dimensions)
    ? display.dimensions
    : height
      ? { width, height }
      : {}
  const defaults = defaultsOf(display)
  const settings: Settings = { ...defaults, ...display, ...size }
  const numberOf = (name: string): number | string => {
    if (settings[name] === undefined)
      return `${name} is not given${display.model ? ", and the model's own is in ESPHome's source" : ''}`
    const text = filled(settings[name])
    const [, figure, prefix = ''] = /^(\d+(?:\.\d+)?) ?(?:([kmg]?)(?:hz|bps))?$/i.exec(text) ?? []
    return figure
      ? Number(figure) * (PREFIXES[prefix.toLowerCase()] ?? 1)
      : `${name} is "${text}", which is no number`
  }
  const optional = (name: string) => Number(numberOf(name)) || undefined
  const flag = (name: string) =>
    settings[name] === undefined
      ? undefined
      : /^(true|yes|on|enable)$/i.test(filled(settings[name]))
  const values = mapValues(NAMES, numberOf)
  const inverted = flag('pclk_inverted')
  const isDsi = display.platform === 'mipi_dsi'
  const clockHz = values.pixelClockKHz
  const isAdded = found.add({
    form: 'ESPHome',
    source,
    values: {
      ...values,
      pixelClockKHz: typeof clockHz === 'string' ? clockHz : Math.round(clockHz) / 1000
    },
    stated: isDsi
      ? {
          lanes: optional('lanes'),
          laneMbps: (optional('lane_bit_rate') ?? 0) / 1e6 || undefined,
          pixelFormat: PIXEL_MODES[parseInt(filled(settings.pixel_mode))],
          mode: 'video'
        }
      : {
          hSyncActive: levelOf(flag('hsync_idle_low')),
          vSyncActive: levelOf(flag('vsync_idle_low')),
          sampleEdge: inverted === undefined ? undefined : inverted ? 'rising' : 'falling'
        }
  })
  if (isAdded && isDsi) noteEspClock(found)
  const taken = Object.keys(defaults).filter((name) => display[name] === undefined)
  if (isAdded && taken.length > 0)
    found.note(
      'timing-assumed',
      `${source}: ESPHome's defaults are taken for ${taken.map((name) => `${name} (${defaults[name]})`).join(', ')}.`
    )
}

export function readEsphome(text: string, fileName: string, found: Collector): void {
  // Files that are merged in are not at hand, and several of them would be one key given twice.
  const own = text.replace(/^ *<<: *!include.*$/gm, '')
  const { value } = readYaml(own, fileName, { text: [], tidy: (_, each) => each })
  const substitutions =
    isPlainObject(value) && isPlainObject(value.substitutions) ? value.substitutions : {}
  for (const [index, display] of displaysIn(value).entries())
    readDisplay(display, substitutions, `display ${display.id ?? index + 1}`, found)
}
