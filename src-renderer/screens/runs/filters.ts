import { reactive, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { historyQuerySchema, startOfDay } from '@shared/records/history'
import type { Scope } from '@shared/records/history'
import { textOf } from '@renderer/routes'

export const NO_FILTERS = {
  search: '',
  serial: '',
  lot: '',
  model: '',
  verdict: '',
  origin: '',
  since: '',
  until: ''
}
export type Filters = typeof NO_FILTERS & { scope: Scope }

/** The filters live in the address, so that going back from a run finds the same list. */
export function useFilters(): Filters {
  const [route, router] = [useRoute(), useRouter()]
  const given = Object.keys(NO_FILTERS).map((name) => [name, textOf(route.query[name])])
  const scope = route.query.scope === 'shared' ? 'shared' : 'station'
  const filters = reactive<Filters>({ ...NO_FILTERS, ...Object.fromEntries(given), scope })
  watch(filters, () =>
    router.replace({
      query: Object.fromEntries(Object.entries(filters).filter(([, value]) => value))
    })
  )
  return filters
}

/** A date field passes through years such as 0002 and 20260 while it is typed in. */
const isDay = (text: string): boolean => /^[12]\d{3}-\d\d-\d\d$/.test(text)

export const queryOf = ({ verdict, origin, since, until, ...rest }: Filters) => ({
  ...rest,
  verdict: historyQuerySchema.shape.verdict.safeParse(verdict).data,
  simulated: origin ? origin === 'simulated' : undefined,
  since: isDay(since) ? startOfDay(since) : undefined,
  until: isDay(until) ? startOfDay(until, 1) : undefined
})
