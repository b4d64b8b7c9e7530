import type { Handlers } from '@shared/api/procedure'
import type { CheckSummary, plansApi } from '@shared/api/specs'
import { InputError } from '@shared/errors'
import type { Plan } from '@shared/runs/run'
import { isBounded } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { builtInPlans, checks } from '../checks'
import type { Check } from '../checks/check'
import { limitsAnsweredBy } from '../runs/score'
import { isNamed } from '../support/named-list'
import type { Context } from './context'

function summaryOf(check: Check, spec: Spec): CheckSummary {
  const limits = limitsAnsweredBy(check, spec).filter(([, limit]) => isBounded(limit))
  return { id: check.id, title: check.title, limitIds: limits.map(([id]) => id) }
}

function refuseBadPlan({ name, checks: chosen }: Plan): void {
  if (builtInPlans.some(isNamed(name)))
    throw new InputError(`"${name}" is a built-in plan. Give yours another name.`)
  const known = checks.map(({ id }) => id)
  const unknown = chosen.find((id) => !known.includes(id))
  if (unknown !== undefined)
    throw new InputError(`There is no check "${unknown}". Choose from: ${known.join(', ')}.`)
  if (new Set(chosen).size < chosen.length)
    throw new InputError('A plan takes each check once. Remove the repeat.')
}

export function createPlansService({ plans, specs }: Context) {
  return {
    plans: async () => [
      ...builtInPlans.map((plan) => ({ ...plan, builtIn: true })),
      ...(await plans.list()).map((plan) => ({ ...plan, builtIn: false }))
    ],
    async checks({ model }) {
      const spec = await specs.get(model)
      return checks.map((check) => summaryOf(check, spec))
    },
    async savePlan(plan) {
      refuseBadPlan(plan)
      await plans.save(plan)
    },
    removePlan: ({ name }) => plans.remove(name)
  } satisfies Handlers<typeof plansApi>
}
