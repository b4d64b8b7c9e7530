import { join } from 'node:path'
import { planSchema } from '@shared/runs/run'
import type { Plan } from '@shared/runs/run'
import { NamedList } from '../support/named-list'

/** The user's plans, in `plans.json` in the data folder. */
export class PlanLibrary extends NamedList<Plan> {
  constructor(readonly dataDir: string) {
    super(join(dataDir, 'plans.json'), { noun: 'plan', version: 1, schema: planSchema })
  }
}
