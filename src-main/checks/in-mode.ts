import { uniq } from 'es-toolkit'
import type { Spec } from '@shared/spec/schema'

/** The operating modes that some limits are stated for; undefined is the usual one. */
export const modesOf = (limits: { mode?: string }[]): (string | undefined)[] =>
  uniq(limits.map(({ mode }) => mode))

/** The same, led by the usual mode even if no limit is stated for it. */
export const usualAndModesOf = (limits: { mode?: string }[]): (string | undefined)[] =>
  modesOf([{}, ...limits])

export const idInMode = (id: string, mode?: string): string => (mode ? `${id}@${mode}` : id)

export const titleInMode = (spec: Spec, title: string, mode?: string): string =>
  mode ? `${title}, ${spec.modes[mode]?.title}` : title
