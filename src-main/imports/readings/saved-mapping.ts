import { LEVEL_SCALES, ROLES, flagsOf, isSaved } from '@shared/imports/mapping'
import type { Mapping } from '@shared/imports/mapping'
import { pick } from 'es-toolkit'
import { QuestionError } from '../question'
import { blockName, columnName, roleOf } from './block'
import type { Block } from './block'
import { columnNamed, keyOfColumn, readHeader } from './columns'
import { meaningOf } from './headings'
import type { Job } from './job'

// A saved mapping was made for another file. It fills gaps, and never overrules what this one says.

/** Asks, if a saved field differs from what the file says by itself. */
export function askIfContradicted<Field extends 'unit' | 'levels' | 'pattern' | 'layout'>(
  block: Block,
  { mapping }: Job,
  field: Field,
  own: Mapping[Field]
): void {
  if (!isSaved(mapping, field) || own === undefined || own === mapping[field]) return
  const inWords = (value = '') => (Reflect.get(LEVEL_SCALES, value) as string | undefined) ?? value
  throw new QuestionError(
    `${blockName(block)}: the saved mapping gives the ${field} as ${inWords(mapping[field])}, and this file as ${inWords(own)}. Which is right?`,
    [
      { label: `The file: ${inWords(own)}`, answer: { [field]: own } },
      { label: `The mapping: ${inWords(mapping[field])}`, answer: pick(mapping, [field]) }
    ]
  )
}

/** A column that a mapping names by its place may hold something else in this file. */
export function askAboutSavedPlaces(block: Block, { mapping }: Job): void {
  if (!isSaved(mapping, 'columns')) return
  const { headings } = block
  const own = { ...block, ...readHeader(headings, {}) }
  for (const [key, role] of Object.entries(mapping.columns ?? {})) {
    const index = columnNamed(headings, key)
    if (index === undefined || columnNamed(headings, key, false) === index) continue
    const [ownRole, rival] = [roleOf(own, index), own.columns[role]]
    if (meaningOf(headings[index] ?? '').role === role || ownRole === role) continue
    if (!ownRole && rival === undefined) continue
    const columns = {
      [key]: ownRole ?? 'ignore',
      ...(rival !== undefined && { [keyOfColumn(headings, rival)]: role })
    } as const
    const says =
      rival === undefined
        ? `it is the ${ROLES[ownRole ?? role]}`
        : `that is ${columnName(block, rival)}`
    throw new QuestionError(
      `${blockName(block)}: the saved mapping has ${flagsOf({ columns: { [key]: role } })}, and by this file's headings ${says}. Which is right?`,
      [
        { label: 'The headings', answer: { columns } },
        { label: 'The mapping', answer: { columns: { [key]: role } } }
      ]
    )
  }
}
