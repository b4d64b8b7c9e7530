// A timing from elsewhere, as the exports take it.
import { pickBy } from 'es-toolkit'
import { InputError } from '../errors'
import { mappingOf } from '../link/lvds/mapping'
import { MAPPINGS } from '../link/lvds/slots'
import { linkOf } from '../link/links'
import type { SpecLink } from '../link/schema'
import { specSchema } from '../spec/schema'
import type { Spec } from '../spec/schema'
import type { Configuration } from './exports/configuration'
import { plainTiming } from './found'
import type { FoundTiming, StatedLink } from './found'
import type { Timing } from './timing'

const NO_PANEL =
  'No panel was named, so its size in mm is 0, 8 bits a colour are assumed, and there are no waits.'

/** A spec that says no more than the source does. */
function standInFor({ width, height, stated }: FoundTiming): Spec {
  const mapping = MAPPINGS.find((each) => each === stated.mapping)
  const isParallel = stated.deActive !== undefined || stated.sampleEdge !== undefined
  const { data, error } = specSchema.safeParse({
    formatVersion: 2,
    model: `panel-${width}x${height}`,
    width,
    height,
    depthBits: mapping?.endsWith('18') ? 6 : 8,
    activeAreaMm: { width: 1, height: 1 },
    link: {
      type: stated.lanes ? 'dsi' : mapping ? 'lvds' : isParallel ? 'rgb' : 'other',
      channels: stated.lanes ?? 1
    },
    backlight: 'led-strings',
    warmUpMinutes: 0,
    rails: [{ id: 'vdd', title: 'Supply', role: 'logic' }],
    limits: {}
  })
  if (!data)
    throw new InputError(
      `This timing cannot be converted without a panel: ${error.issues[0]?.path.join('.')} is out of range. Name the panel.`
    )
  return { ...data, activeAreaMm: { width: 0, height: 0 } }
}

/** What the source states fills in what the spec leaves open. Where both speak, the spec holds. */
function linkWith(spec: Spec, stated: StatedLink): SpecLink {
  const { settings } = linkOf(spec)
  const taken = pickBy(
    stated,
    (value, name) => settings[name]?.schema.safeParse(value ?? null).success ?? false
  )
  return { ...taken, ...pickBy(spec.link, (value) => value !== undefined) } as SpecLink
}

/** `timing` is the found one, or the nearest to it. */
export function configurationOf(found: FoundTiming, timing: Timing, panel?: Spec): Configuration {
  if (found.interlaced || found.doubleScan)
    throw new InputError(
      `${found.source} is not progressive, so it cannot be converted. Choose another with --index.`
    )
  const base = panel ?? standInFor(found)
  const spec = { ...base, link: linkWith(base, found.stated) }
  const needed = linkOf(spec).syncPolarities?.(spec)
  return {
    spec,
    timing: {
      ...plainTiming(timing),
      ...pickBy(
        needed ?? {},
        (_, name) => !found.stated[name === 'hSyncPositive' ? 'hSyncActive' : 'vSyncActive']
      )
    },
    mapping: mappingOf(spec),
    notes: panel ? [] : [NO_PANEL]
  }
}
