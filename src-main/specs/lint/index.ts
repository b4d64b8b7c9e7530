import type { Finding } from '@shared/finding'
import type { Spec } from '@shared/spec/schema'
import { edidAgainstSpec } from './edid'
import { linkDepth, linkNames, syncPolarities } from './link'
import * as numbers from './numbers'
import { drivenTimings, timingTables } from './timing'

const RULES: ((spec: Spec) => Finding[])[] = [
  numbers.nothingToJudge,
  numbers.order,
  numbers.restatements,
  numbers.openSides,
  numbers.signs,
  numbers.impossibleColors,
  numbers.responseSums,
  numbers.ratings,
  numbers.powers,
  linkNames,
  linkDepth,
  syncPolarities,
  timingTables,
  drivenTimings,
  edidAgainstSpec
]

/** Where a spec contradicts itself. A finding never fails a panel. */
export const lintSpec = (spec: Spec): Finding[] => RULES.flatMap((rule) => rule(spec))
