// What a source says of its link, against what the datasheet says.
import type { Finding } from '../finding'
import { formatNumber } from '../format'
import { laneLoad } from '../link/dsi/load'
import type { Load } from '../link/link'
import { linkOf } from '../link/links'
import { likelyLink } from '../link/other/likely'
import { wordsFor } from '../link/settings'
import type { Spec } from '../spec/schema'
import type { StatedLink } from './found'
import type { Timing } from './timing'

const COMPARED = [
  'hSyncActive',
  'vSyncActive',
  'deActive',
  'sampleEdge',
  'pixelFormat',
  'mode',
  'mapping'
] as const

/** A spec of format 1 could only call a DSI link "other", so its pins or its name must show it. */
export function dsiLinkOf(spec?: Spec): Extract<Spec['link'], { type: 'dsi' }> | undefined {
  if (spec?.link.type === 'dsi') return spec.link
  if (spec?.link.type !== 'other') return undefined
  const { type, because } = likelyLink(spec)
  const { channels, perChannel } = spec.link
  return type === 'dsi' && !because.includes('channels')
    ? { type, channels, perChannel }
    : undefined
}

/** The load on the link as the source sets it up, or else as the spec describes it. */
export function loadOf(timing: Timing, stated: StatedLink, spec?: Spec): Load | undefined {
  if (stated.compressed) return undefined
  const own = dsiLinkOf(spec)
  const channels = stated.lanes ?? own?.channels
  if (!channels) return spec && linkOf(spec).load?.(spec, timing)
  const { pixelFormat = own?.pixelFormat, mode = own?.mode } = stated
  const link = { ...own, type: 'dsi', channels, pixelFormat, mode }
  return laneLoad({ depthBits: spec?.depthBits ?? 8, link }, timing)
}

/** A lane rate that the source sets must carry the mode, and stay under the panel's top rate. */
export function loadConflicts(load: Load | undefined, { laneMbps }: StatedLink): Finding[] {
  if (!load) return []
  const { value, capacity = Infinity, unit, isPanelLimit } = load
  const rate = Math.max(value, laneMbps ?? 0)
  const messages = [
    laneMbps !== undefined &&
      laneMbps < value &&
      `The lanes are set to ${formatNumber(laneMbps)} Mbit/s, and the mode needs at least ${formatNumber(value)}. Raise the lane rate, or lower the pixel clock.`,
    isPanelLimit &&
      rate > capacity &&
      `Each lane runs at ${formatNumber(rate)} ${unit}, over the panel's top rate of ${capacity}. Lower ${value > capacity ? 'the pixel clock' : 'the lane rate'}.`
  ]
  return messages.flatMap((message) => (message ? [{ code: 'link-load', ids: [], message }] : []))
}

/** Each setting that both state, and on which they differ. */
export function linkConflicts(stated: StatedLink, spec: Spec): Finding[] {
  const { settings, name } = linkOf(spec)
  const needed: Record<string, unknown> = spec.link
  const conflict = (id: string, message: string) => ({
    code: 'link-setting',
    ids: [`link.${id}`],
    message
  })
  const findings = COMPARED.flatMap((id) => {
    const [setting, given] = [settings[id], stated[id]]
    const isChoice = setting?.choices?.some(([value]) => value === given)
    if (!setting || !isChoice || needed[id] === undefined || needed[id] === given) return []
    const [has, needs] = [given, needed[id]].map((value) => wordsFor(setting, value))
    return [
      conflict(
        id,
        `${setting.label}: the source has ${has}, and the panel needs ${needs}. Change it.`
      )
    ]
  })
  const { type, channels } = spec.link
  if (stated.lanes && type === 'dsi' && stated.lanes !== channels)
    findings.push(
      conflict(
        'channels',
        `DSI lanes: the source has ${stated.lanes}, and the panel has ${channels}. Change it, unless the init sequence sets the panel to ${stated.lanes}.`
      )
    )
  if (stated.lanes && type === 'rgb')
    findings.push(
      conflict(
        'type',
        `The source is set up for MIPI DSI, and the panel's link is ${name}. It needs a bridge.`
      )
    )
  return findings
}

/** The polarities that the datasheet asks for, and on which the source is silent. */
export function unstatedSettings(stated: StatedLink, spec: Spec): Finding[] {
  const { settings } = linkOf(spec)
  const needed: Record<string, unknown> = spec.link
  const open = COMPARED.slice(0, 4).flatMap((id) => {
    const setting = settings[id]
    if (!setting || needed[id] === undefined || stated[id] !== undefined) return []
    return [{ id: `link.${id}`, words: `${setting.label} ${wordsFor(setting, needed[id])}` }]
  })
  if (open.length === 0) return []
  const message = `The source does not state what the panel needs: ${open.map(({ words }) => words).join(', ')}. Check what the board does by default.`
  return [{ code: 'link-unstated', ids: open.map(({ id }) => id), message }]
}
