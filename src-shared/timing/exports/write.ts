import { compact } from 'es-toolkit'
import { trialOf } from '../../bringup/proof'
import { InputError } from '../../errors'
import { provenSettings } from '../../link/diagnosis/source-settings'
import { linkOf } from '../../link/links'
import type { Timing } from '../timing'
import { provenanceOf } from './configuration'
import type { Configuration } from './configuration'
import { FORMATS, formatsFor } from './formats'
import type { ExportFormat } from './formats'
import { modeline } from './modeline'
import { settle } from './settle'
import { comment } from './source-text'

export interface Written {
  text: string
  /** The mode, with any polarity that the user answered and any rounding of the format. */
  timing: Timing
  provenance: string[]
  warnings: string[]
}

const SYNCS = [
  ['H sync', 'hSyncPositive'],
  ['V sync', 'vSyncPositive']
] as const

/** A mode that states no polarity has active low, so low counts only if the link or a trial agrees. */
function syncWarnings({ spec, timing, proof }: Configuration): string[] {
  const stated = linkOf(spec).syncPolarities?.(spec) ?? {}
  const seen = trialOf(proof, timing)?.holds && !proof?.simulated
  const open = SYNCS.filter(([, sync]) => !seen && stated[sync] === undefined && !timing[sync])
  const opposed = SYNCS.filter(([, sync]) => stated[sync] === !timing[sync])
  const names = (syncs: typeof open) => syncs.map(([name]) => name).join(' and ')
  return [
    ...(open.length > 0 ? [`Assumed, as in the mode: ${names(open)} active low.`] : []),
    ...(opposed.length > 0
      ? [`The mode drives ${names(opposed)} the opposite way to what the spec's link states.`]
      : [])
  ]
}

function loadOf({ spec, timing }: Configuration): { remark?: string; warning?: string } {
  const load = linkOf(spec).load?.(spec, timing)
  if (!load) return {}
  const figure = `${load.label}: ${Number(load.value.toFixed(1))} ${load.unit}`
  return load.value > (load.capacity ?? Infinity)
    ? { warning: `${figure}, which is more than ${load.against} (${load.capacity} ${load.unit}).` }
    : { remark: `${figure}.` }
}

/** A format that holds only the mode gets it as a modeline. */
export function writeExport(asked: Configuration, format: ExportFormat): Written {
  const answers = { ...provenSettings(asked.spec, asked.proof), ...asked.answers }
  const configuration = { ...asked, answers }
  const { answered, complete, timing, overruled, assumed } = settle(configuration)
  const { writer, title } = FORMATS[format]
  const syncs = syncWarnings({ ...configuration, spec: answered, timing })
  if (!writer) {
    const provenance = provenanceOf({ ...configuration, timing })
    return { text: modeline(timing), timing, provenance, warnings: [...overruled, ...syncs] }
  }

  const { name, exports } = linkOf(complete)
  const source = exports[writer]?.({ ...configuration, spec: complete, timing })
  if (!source)
    throw new InputError(
      [
        `There is no ${title} export for ${complete.model}, whose link is ${name}.`,
        `Choose one of: ${formatsFor(complete.link.type).join(', ')}.`,
        ...assumed.filter((line) => line.includes('(type='))
      ].join(' ')
    )
  const written = { ...configuration, timing: source.timing ?? timing }
  const provenance = provenanceOf(written)
  const load = loadOf({ ...written, spec: complete })
  const warnings = [
    ...compact([load.warning]),
    ...overruled,
    ...assumed,
    ...(source.withoutSyncs ? [] : syncs),
    ...(source.warnings ?? [])
  ]
  const head = comment([
    `${complete.maker ?? ''} ${complete.model}, from Panelbench.`,
    ...provenance,
    ...compact([load.remark]),
    ...warnings,
    ...(source.remarks ?? [])
  ])
  return {
    text: [...head, ...source.lines].join('\n'),
    timing: written.timing,
    provenance,
    warnings
  }
}
