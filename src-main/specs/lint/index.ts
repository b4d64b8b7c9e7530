import type { Finding } from '@shared/finding'
import type { Spec } from '@shared/spec/schema'
import { edidAgainstSpec } from './edid'
import { linkNames } from './link'
import { nothingToJudge, openColorBoxes, order, powers, ratings } from './numbers'
import { responseSums, restatements } from './numbers'
import { drivenTimings, timingTables } from './timing'

const RULES: ((spec: Spec) => Finding[])[] = [
  nothingToJudge,
  order,
  restatements,
  openColorBoxes,
  responseSums,
  ratings,
  powers,
  linkNames,
  timingTables,
  drivenTimings,
  edidAgainstSpec
]

/** Where a spec contradicts itself. A finding never fails a panel. */
export const lintSpec = (spec: Spec): Finding[] => RULES.flatMap((rule) => rule(spec))
