import { InputError } from '@shared/errors'
import type { RunSummary } from '@shared/records/history'
import type { RunStore } from '../store/store'
import { keyOf } from '../store/summary'

type Kind = Pick<RunSummary, 'model' | 'simulated'>

/** The virtual bench has golden units of its own, so that training never replaces a real one. */
const settingOf = ({ model, simulated }: Kind): string =>
  `golden/${simulated ? 'simulated' : 'real'}/${keyOf(model)}`

export const goldenIdOf = (store: RunStore, kind: Kind): string | undefined =>
  store.setting(settingOf(kind))

export function setGolden(store: RunStore, run: RunSummary): void {
  if (run.state !== 'finished')
    throw new InputError(`Run ${run.id} is ${run.state}. Choose a finished run as the golden unit.`)
  store.saveSetting(settingOf(run), run.id)
}
