import { inject } from 'vue'
import type { InjectionKey } from 'vue'
import type { FieldPath } from '@shared/spec/validate'

export type Choice = string | [value: string | number | boolean | undefined, label: string]

/** One input of the form. Most of the form is tables of these. */
export interface Field {
  /** From the object being edited, as `link.type`. */
  path: string
  label: string
  type: 'text' | 'prose' | 'number' | 'select' | 'points' | 'coordinate' | 'hex'
  choices?: Choice[]
  /** Left empty, it is left out of the spec. */
  optional?: boolean
  hint?: string
}

const fieldOfType =
  (type: Field['type']) =>
  (path: string, label: string, more: Partial<Field> = {}): Field => ({
    path,
    label,
    type,
    ...more
  })

export const text = fieldOfType('text')
export const prose = fieldOfType('prose')
export const number = fieldOfType('number')
export const select = (path: string, label: string, choices: Choice[]): Field =>
  fieldOfType('select')(path, label, { choices })
export const OPTIONAL = { optional: true }

type Tree = Record<string, unknown>

export const valueAt = (root: object, path: string): unknown =>
  path.split('.').reduce<unknown>((value, key) => (value as Tree | undefined)?.[key], root)

export function setValueAt(root: object, path: string, value: unknown): void {
  const [key = '', ...rest] = path.split('.')
  const tree = root as Tree
  if (rest.length > 0) setValueAt((tree[key] ??= {}) as Tree, rest.join('.'), value)
  else tree[key] = value
}

export interface Remark {
  id: string
  message: string
}

/** What the form has to say about its fields. */
export interface Messages {
  /** The first problem at or under a path. */
  problemAt(path: FieldPath): string | undefined
  remarksOn(id: string): string[]
}

export const MESSAGES: InjectionKey<Messages> = Symbol('messages')

export const useMessages = (): Messages =>
  inject(MESSAGES, { problemAt: () => undefined, remarksOn: () => [] })

/**
 * A number that cannot be read leaves its bound empty, so nothing may hide or save the form while
 * one is there. True if there is none; otherwise it points at the first.
 */
export const numbersAreReadable = (): boolean =>
  document.querySelector<HTMLInputElement>('.spec-form input:invalid')?.reportValidity() ?? true

/** A plain copy, without reactivity and without the fields that were emptied. */
export const plainCopy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value
