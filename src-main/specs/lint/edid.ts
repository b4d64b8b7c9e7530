import { minBy } from 'es-toolkit'
import type { Edid } from '@shared/edid'
import { messageOf } from '@shared/errors'
import type { Finding } from '@shared/finding'
import { formatLimits } from '@shared/format'
import { linkOf } from '@shared/link/links'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { refreshHz } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { fromHex } from '../../edid/bytes'
import { decodeEdid } from '../../edid/decode'
import { isColorOutside, isSizeOff } from '../../edid/of-spec'
import { isOtherMaker, isPartNumber } from '../makers'
import { strays, timingIds } from './timing'

const finding = (code: string, ids: string[], message: string): Finding => ({
  code: `edid-${code}`,
  ids: [...ids, 'edid'],
  message
})

const squash = (text: string): string => text.toUpperCase().replace(/[^A-Z\d]/g, '')

function identity({ model, maker }: Spec, edid: Edid): Finding[] {
  const findings: Finding[] = []
  if (maker && isOtherMaker(maker, edid.manufacturer))
    findings.push(
      finding('maker', ['maker'], `The EDID names the maker ${edid.manufacturer}, not ${maker}.`)
    )
  // Either may be the longer: an EDID has room for 13 characters, and a user adds to a copy's name.
  const agrees = (text: string) =>
    squash(model).includes(squash(text)) || squash(text).startsWith(squash(model))
  const named = [edid.name ?? '', ...edid.texts].filter(isPartNumber)
  if (named.length > 0 && !named.some(agrees))
    findings.push(
      finding('model', ['model'], `The EDID names the model ${named[0]}, not ${model}.`)
    )
  return findings
}

function raster(spec: Spec, { timings: [preferred], depthBits, interface: link }: Edid): Finding[] {
  const findings: Finding[] = []
  const differs = (code: string, ids: string[], theirs: string, ours: string) =>
    findings.push(finding(code, ids, `The EDID says ${theirs}, but the spec says ${ours}.`))
  const pixels = ({ width, height }: Pick<Spec, 'width' | 'height'>) => `${width}x${height} pixels`
  if (preferred && pixels(preferred) !== pixels(spec))
    differs('pixels', ['width', 'height'], pixels(preferred), pixels(spec))
  if (depthBits !== undefined && depthBits !== spec.depthBits)
    differs('depth', ['depthBits'], `${depthBits} bits a colour`, `${spec.depthBits}`)
  if (link === 'DisplayPort' && !['edp', 'other'].includes(spec.link.type))
    differs('link', ['link'], link, linkOf(spec).name)
  return findings
}

function size({ activeAreaMm: area }: Spec, edid: Edid): Finding[] {
  const wrong = [edid, ...edid.timings].find((stated) => isSizeOff(stated, area))
  if (!wrong) return []
  const message = `The EDID gives the picture as ${wrong.widthMm} by ${wrong.heightMm} mm, but the active area is ${area.width} by ${area.height} mm.`
  return [finding('size', ['activeAreaMm'], message)]
}

const colors = (spec: Spec, edid: Edid): Finding[] =>
  limitsOf(spec, 'chromaticity').flatMap((limit) => {
    const { id, mode, method } = limit
    const value = edid.colors[method.pattern][method.axis]
    if (mode || !isColorOutside(value, limit)) return []
    const message = `The EDID's ${method.pattern} ${method.axis} is ${value.toFixed(3)}, outside the limit of ${formatLimits(limit)}.`
    return [finding('color', [id], message)]
  })

/** A timing that the datasheet labels must fit that mode; any other must fit some mode. */
function timingFindings(spec: Spec, timing: Timing, number: number): Finding[] {
  const titleOf = (id: string) => spec.timings.find((each) => each.id === id)?.title ?? id
  const byMode = timingIds(spec).map((id) => ({ id, ...strays(spec, id, timing) }))
  const nearest = minBy(byMode, ({ ids }) => ids.length)
  const labeled = spec.timings.find(({ edidTiming }) => edidTiming === number)
  const held = labeled ? { id: labeled.id, ...strays(spec, labeled.id, timing) } : nearest
  if (!held?.ids.length) return []
  const instead = nearest?.ids.length === 0 ? ` It fits "${titleOf(nearest.id)}" instead.` : ''
  const message = `The EDID's timing ${number} (${Math.round(refreshHz(timing))} Hz) leaves the ranges of "${titleOf(held.id)}". ${held.text}${instead}`
  return [finding('timing', held.ids, message)]
}

const timings = (spec: Spec, edid: Edid): Finding[] =>
  edid.timings.flatMap((timing, index) =>
    timing.usable && timing.width === spec.width && timing.height === spec.height
      ? timingFindings(spec, timing, index + 1)
      : []
  )

const damage = (_: Spec, edid: Edid): Finding[] =>
  edid.findings.map(({ code, message }) => finding(code, [], `EDID: ${message}`))

export function edidAgainstSpec(spec: Spec): Finding[] {
  if (!spec.edid) return []
  let edid: Edid
  try {
    edid = decodeEdid(fromHex(spec.edid))
  } catch (error) {
    return [finding('unreadable', [], messageOf(error))]
  }
  return [damage, identity, raster, size, colors, timings].flatMap((rule) => rule(spec, edid))
}
