import { z } from 'zod'
import type { Finding } from '../finding'
import { planSchema } from '../runs/run'
import type { Plan } from '../runs/run'
import { specSchema } from '../spec/schema'
import type { Spec } from '../spec/schema'
import { fileSchema, takes } from './procedure'
import type { FilePayload } from './file-payload'

export type PanelSummary = Pick<
  Spec,
  'model' | 'maker' | 'revision' | 'width' | 'height' | 'depthBits' | 'link' | 'backlight'
> & {
  bundled: boolean
  /** False for an imported spec that nobody has reviewed. */
  confirmed: boolean
}

export interface CheckSummary {
  id: string
  title: string
  /** The limits of the given panel that the check answers for. */
  limitIds: string[]
}

const byModel = z.object({ model: z.string().min(1).max(260) })
const withSpec = z.object({ spec: specSchema })
const withFile = z.object({ file: fileSchema })

export const plansApi = {
  plans: takes(z.void()).gives<(Plan & { builtIn: boolean })[]>(),
  checks: takes(byModel).gives<CheckSummary[]>(),
  savePlan: takes(planSchema).gives(),
  removePlan: takes(planSchema.pick({ name: true })).gives()
}

export const specsApi = {
  list: takes(z.void()).gives<PanelSummary[]>(),
  /** Why each unusable file in the library is left out of the list. */
  problems: takes(z.void()).gives<string[]>(),
  get: takes(byModel).gives<Spec>(),
  /** The library's entry that saving under this model would replace. */
  existing: takes(byModel).gives<PanelSummary | null>(),
  history: takes(byModel).gives<{ replacedAt: string; spec: Spec }[]>(),
  lint: takes(withSpec).gives<Finding[]>(),
  save: takes(withSpec.extend({ replace: z.boolean().default(false) })).gives<PanelSummary>(),
  remove: takes(byModel).gives(),
  readYaml: takes(withFile).gives<Spec>(),
  writeYaml: takes(withSpec).gives<FilePayload>(),
  jsonSchema: takes(z.void()).gives<FilePayload>(),
  fromEdid: takes(withFile).gives<Spec>(),
  ...plansApi
}
