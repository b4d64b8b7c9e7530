import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { InputError } from '@shared/errors'
import { planSchema } from '@shared/runs/run'
import type { Plan } from '@shared/runs/run'
import { readUserFile, writeFileAtomic } from '../support/files'
import { parseJson } from '../support/json'
import { decodeText } from '../support/text'
import { oneAtATime } from '../support/turns'

const FORMAT_VERSION = 1
const LIMIT_MB = 2

const versionSchema = z.object({ formatVersion: z.number() })
const fileSchema = versionSchema.extend({ plans: z.array(planSchema) })

export const isNamed = (name: string) => (plan: Plan) =>
  plan.name.toLowerCase() === name.trim().toLowerCase()

/** The user's plans, in `plans.json` in the data folder. */
export class PlanLibrary {
  private readonly path: string
  private readonly inTurn = oneAtATime()

  constructor(readonly dataDir: string) {
    this.path = join(dataDir, 'plans.json')
  }

  /** The plans that the user saved. A file that cannot be read is refused, and never overwritten. */
  async list(): Promise<Plan[]> {
    if (!existsSync(this.path)) return []
    const value = parseJson(decodeText(await readUserFile(this.path, LIMIT_MB)))
    if ((versionSchema.safeParse(value).data?.formatVersion ?? 0) > FORMAT_VERSION)
      throw new InputError(`${this.path} was written by a newer Panelbench. Update this one.`)
    const parsed = fileSchema.safeParse(value)
    if (parsed.success) return parsed.data.plans
    throw new InputError(`${this.path} is damaged. Mend it, or move it away to start afresh.`)
  }

  /** Adds a plan, or replaces the one of that name in any case. */
  save(plan: Plan): Promise<void> {
    return this.change((plans) => [...plans.filter((each) => !isNamed(plan.name)(each)), plan])
  }

  remove(name: string): Promise<void> {
    return this.change((plans) => {
      if (!plans.some(isNamed(name))) throw new InputError(`There is no saved plan "${name}".`)
      return plans.filter((each) => !isNamed(name)(each))
    })
  }

  /** Changes take turns, so that two saves at once both stay. */
  private change(edit: (plans: Plan[]) => Plan[]): Promise<void> {
    return this.inTurn(async () => {
      const plans = edit(await this.list()).sort((a, b) => a.name.localeCompare(b.name))
      const text = JSON.stringify({ formatVersion: FORMAT_VERSION, plans }, null, 2)
      await writeFileAtomic(this.path, `${text}\n`)
    })
  }
}
