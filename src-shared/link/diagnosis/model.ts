// Makes a link's diagnosis from the list of its faults.
import type { Cause, Fault, LinkFaults, LinkPanel } from '../link'
import { sourceCause } from './causes'
import { noPicture } from './effects'
import type { Effect } from './effects'
import { parseFault, SOURCE_FAULTS } from './faults'
import { BLANK_LABEL, rampsQuestion } from './questions'
import type { Option, OwnProbe } from './questions'
import { receive } from './receive'
import type { Shift } from './shift'
import { symptomsWith } from './symptoms'
import type { OwnAdvice } from './symptoms'

export interface ModelledFault extends Fault {
  /** The values that the source may be wrongly set to, as in `lane-count:4`. The first is the default. */
  details?(panel: LinkPanel): number[]
  effect(panel: LinkPanel, detail: number, porches: Shift): Effect
  /** What the operator sees on each pattern that shows it. A fault that leaves no picture has none. */
  seen?(panel: LinkPanel, detail: number): Partial<Record<OwnProbe, string>>
  cause(panel: LinkPanel, detail: number): Cause
}

/** A fault that leaves the panel blank. Only a measurement tells one from another. */
export const blankFault = (
  id: string,
  title: string,
  fix: (panel: LinkPanel) => string
): ModelledFault => ({
  id,
  description: title,
  effect: () => noPicture,
  cause: (panel) => ({ title, fix: fix(panel) })
})

interface Model extends Pick<LinkFaults, 'whenBlank' | 'placedBy' | 'sourceSettings'> {
  faults: ModelledFault[]
  /** Where to look for one bit that is stuck. */
  stuckBitFix: string
  advice: OwnAdvice
}

export function modelOf({ faults, stuckBitFix, advice, ...rest }: Model): LinkFaults {
  const possible = (panel: LinkPanel) => faults.filter(({ applies }) => applies?.(panel) ?? true)

  function find(id: string, panel: LinkPanel) {
    const [kind, detail] = id.split(':')
    const fault = faults.find((each) => each.id === kind)
    return fault && { fault, detail: Number(detail ?? fault.details?.(panel)[0] ?? 0) }
  }

  const optionsOn = (probe: OwnProbe, panel: LinkPanel): Option[] =>
    possible(panel).flatMap(({ id, details, seen }) =>
      (details?.(panel) ?? [0]).flatMap((detail) => {
        const label = seen?.(panel, detail)[probe]
        return label ? { label, fault: details ? `${id}:${detail}` : id } : []
      })
    )

  return {
    ...rest,
    offered: [...faults, ...SOURCE_FAULTS],
    receive(frame, ids, panel, porches = { x: 0, y: 0 }) {
      const effects = ids.flatMap((id) => {
        const found = find(id, panel)
        return found ? found.fault.effect(panel, found.detail, porches) : []
      })
      return receive(frame, ids, panel, undefined, effects)
    },
    firstQuestion(panel, colorBits) {
      const question = rampsQuestion(panel, {
        colorBits,
        ramps: optionsOn('ramps', panel),
        shadows: optionsOn('shadows', panel),
        bits: optionsOn('bits', panel),
        lines: optionsOn('lines', panel)
      })
      const fault = faults.find(({ seen }) => !seen)?.id
      return {
        ...question,
        options: [...question.options, { label: BLANK_LABEL, fault, blank: true }]
      }
    },
    causeOf(id, panel) {
      const found = find(id, panel)
      if (found) return found.fault.cause(panel, found.detail)
      const cause = sourceCause(id, panel)
      return parseFault(id, panel).kind === 'stuck-bit' ? { ...cause, fix: stuckBitFix } : cause
    },
    symptoms: symptomsWith(advice)
  }
}
