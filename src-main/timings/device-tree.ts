// The timing nodes of Linux's panel-timing binding, and those of Qualcomm's display driver.
import { mapValues, sum } from 'es-toolkit'
import type { FoundTiming, StatedLink, TimingField } from '@shared/timing/found'
import { TIMING_FIELDS } from '@shared/timing/found'
import {
  cellsOf,
  lineageOf,
  nodesUnder,
  pathOf,
  stringsOf,
  targetOf
} from '../languages/device-tree/tree'
import type { TreeNode } from '../languages/device-tree/tree'
import { DSI_FORMATS, dsiFormatNamed, levelOf, scaled } from './collector'
import type { Collector, Values } from './collector'

const PROPERTIES: Record<TimingField, string> = {
  pixelClockKHz: 'clock-frequency',
  width: 'hactive',
  hFront: 'hfront-porch',
  hSync: 'hsync-len',
  hBack: 'hback-porch',
  height: 'vactive',
  vFront: 'vfront-porch',
  vSync: 'vsync-len',
  vBack: 'vback-porch'
}
const QUALCOMM = 'qcom,mdss-dsi-'
const QUALCOMM_FORMATS: Record<number, StatedLink['pixelFormat']> = {
  16: 'rgb565',
  18: 'rgb666-packed',
  24: 'rgb888',
  30: 'rgb101010'
}

/** One cell, or the typical one of three. */
function valueIn(node: TreeNode, name: string): number | string {
  const property = node.properties.get(name)
  if (!property) return `${name} is missing`
  if (property.unknown.length > 0)
    return `${name} has "${property.unknown.join(' ')}", whose value the file does not give`
  const cells = cellsOf(node, name) ?? []
  return (
    (cells.length === 3 ? cells[1] : cells.length === 1 ? cells[0] : undefined) ??
    `${name} must have one cell or three`
  )
}

/** The node itself or the nearest above it that has a property; the node if none has. */
const holderOf = (node: TreeNode, name: string): TreeNode =>
  lineageOf(node).find(({ properties }) => properties.has(name)) ?? node
const inherited = (node: TreeNode, name: string) => cellsOf(holderOf(node, name), name)?.[0]
const inheritedText = (node: TreeNode, name: string) => stringsOf(holderOf(node, name), name)[0]

function isNative(node: TreeNode): boolean | undefined {
  const { parent } = node
  if (!parent?.name.includes('display-timings')) return undefined
  const target = targetOf(parent, 'native-mode')
  if (!target && parent.properties.has('native-mode')) return undefined
  return (target ?? [...parent.children.values()][0]) === node
}

function readTimingNode(node: TreeNode, source: string, found: Collector): void {
  if (stringsOf(holderOf(node, 'compatible'), 'compatible').includes('panel-mipi-dbi-spi'))
    return found.leaveOut(
      source,
      'for panel-mipi-dbi it holds a size and memory offsets, and no video timing'
    )
  const values = mapValues(PROPERTIES, (name) => valueIn(node, name))
  const spans: FoundTiming['spans'] = {}
  for (const field of TIMING_FIELDS) {
    const [min, , max] = cellsOf(node, PROPERTIES[field]) ?? []
    const unit = field === 'pixelClockKHz' ? 1000 : 1
    if (min !== undefined && max !== undefined) spans[field] = { min: min / unit, max: max / unit }
  }
  const flag = (name: string) => cellsOf(node, name)?.[0]
  const [formatName = ''] = holderOf(node, 'dsi,format').properties.get('dsi,format')?.unknown ?? []
  const drivesOnRise = flag('pixelclk-active')
  const isAdded = found.add({
    form: 'device tree',
    source,
    values: { ...values, pixelClockKHz: scaled(values.pixelClockKHz, 1e-3) },
    native: isNative(node),
    interlaced: node.properties.has('interlaced'),
    doubleScan: node.properties.has('doublescan'),
    ...(Object.keys(spans).length > 0 && { spans }),
    stated: {
      hSyncActive: levelOf(flag('hsync-active')),
      vSyncActive: levelOf(flag('vsync-active')),
      deActive: levelOf(flag('de-active')),
      sampleEdge: drivesOnRise === undefined ? undefined : drivesOnRise ? 'falling' : 'rising',
      mapping: inheritedText(node, 'data-mapping'),
      lanes: inherited(node, 'dsi,lanes') ?? inherited(node, 'dsi-lanes'),
      pixelFormat: DSI_FORMATS[inherited(node, 'dsi,format') ?? -1] ?? dsiFormatNamed(formatName),
      laneMbps: inherited(node, 'rockchip,lane-rate')
    }
  })
  if (isAdded && node.properties.has('doubleclk'))
    found.note(
      'timing-scan',
      `${source} has doubleclk, so the clock on the wire is not the pixel clock.`
    )
}

function readQualcommNode(node: TreeNode, source: string, found: Collector): void {
  const value = (name: string) => valueIn(holderOf(node, QUALCOMM + name), QUALCOMM + name)
  const optional = (name: string) => inherited(node, QUALCOMM + name)
  const has = (name: string) => holderOf(node, name).properties.has(name)
  // A border is sent outside the picture, so it counts with the porch beside it.
  const porch = (name: string, border: string) => {
    const length = value(name)
    return typeof length === 'string' ? length : length + (optional(border) ?? 0)
  }
  const line = {
    width: value('panel-width'),
    hFront: porch('h-front-porch', 'h-right-border'),
    hSync: value('h-pulse-width'),
    hBack: porch('h-back-porch', 'h-left-border')
  }
  const frame = {
    height: value('panel-height'),
    vFront: porch('v-front-porch', 'v-bottom-border'),
    vSync: value('v-pulse-width'),
    vBack: porch('v-back-porch', 'v-top-border')
  }
  const totalOf = (parts: Partial<Values>) =>
    sum(Object.values(parts).map((part) => Number(part) || 1))
  const pixelClockKHz = scaled(value('panel-framerate'), (totalOf(line) * totalOf(frame)) / 1000)
  const isLoose =
    inheritedText(node, `${QUALCOMM}pixel-packing`) === 'loose' && optional('bpp') === 18
  const type = inheritedText(node, `${QUALCOMM}panel-type`)
  const compressed = has('qcom,compression-mode') || has(`${QUALCOMM}fbc-enable`) || undefined
  const isAdded = found.add({
    form: 'Qualcomm',
    source,
    values: { pixelClockKHz, ...line, ...frame },
    native: node.properties.has(`${QUALCOMM}timing-default`) || undefined,
    stated: {
      lanes:
        [0, 1, 2, 3].filter((lane) => has(`${QUALCOMM}lane-${lane}-state`)).length || undefined,
      pixelFormat: isLoose ? 'rgb666' : QUALCOMM_FORMATS[optional('bpp') ?? 0],
      mode: type === undefined ? undefined : type === 'dsi_cmd_mode' ? 'command' : 'video',
      laneMbps: (optional('panel-clockrate') ?? 0) / 1e6 || undefined,
      compressed
    }
  })
  if (isAdded && compressed)
    found.note(
      'timing-compressed',
      `${source} is compressed on the link, so no lane rate is given.`
    )
}

export function readTreeTimings(root: TreeNode, found: Collector): void {
  const anchors = Object.values(PROPERTIES).slice(1)
  for (const node of nodesUnder(root)) {
    const isQualcomm =
      node.properties.has(`${QUALCOMM}panel-width`) ||
      node.properties.has(`${QUALCOMM}h-front-porch`)
    if (!isQualcomm && !anchors.some((name) => node.properties.has(name))) continue
    const source = node.parent ? pathOf(node) : 'the properties'
    const read = isQualcomm ? readQualcommNode : readTimingNode
    read(node, source, found)
    for (const text of node.unread)
      found.note('timing-unread', `In ${source}, not understood: ${text}`)
    const disabled = lineageOf(node).find((each) => stringsOf(each, 'status')[0] === 'disabled')
    if (disabled)
      found.note(
        'timing-disabled',
        `${source} is not in use, since ${pathOf(disabled)} is disabled.`
      )
  }
}
