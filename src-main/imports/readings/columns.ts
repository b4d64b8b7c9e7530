import { range } from 'es-toolkit'
import type { Mapping, Role } from '@shared/imports/mapping'
import type { Cell } from '../table/grid'
import { columnIndexOf } from '../table/xlsx'
import { isTime, meaningOf, plain } from './headings'
import { lightColumnsIn } from './wide-headings'
import type { LightColumn } from './wide-headings'

/** The index of each column that a table has. */
export type Columns = Partial<Record<Role, number>>

/** What a row of headings says as a whole. */
export interface Header {
  headings: Cell[]
  columns: Columns
  /** Every column of luminance, where the heading repeats or each pattern or point has one. */
  lightColumns: LightColumn[]
  /** The roles that the user gave, by column. */
  given: Map<number, Role>
  /** Columns that have an equal claim to one role. */
  rivals?: { role: Role; indexes: number[] }
  /** A column of light that is not in a unit of luminance. */
  oddUnit?: number
}

/** The column that a mapping names by its heading, by its letter, or as `#3`. */
export function columnNamed(headings: Cell[], key: string, byPlace = true): number | undefined {
  const texts = headings.map((cell) => `${cell}`.trim())
  const tidy = (text: string) => text.toLowerCase().replace(/\s/g, '')
  const found = texts.includes(key) ? texts.indexOf(key) : texts.map(tidy).indexOf(tidy(key))
  if (found >= 0 && key !== '') return found
  if (!byPlace) return undefined
  if (/^#[1-9]\d{0,3}$/.test(key)) return Number(key.slice(1)) - 1
  return /^[A-Z]$/.test(key) ? columnIndexOf(key) : undefined
}

/** The name by which `columnNamed` finds a column again. */
export function keyOfColumn(headings: Cell[], index: number): string {
  const text = `${headings[index] ?? ''}`.trim()
  const usable = text.length <= 60 && columnNamed(headings, text, false) === index
  return usable ? text : `#${index + 1}`
}

/** x, y, X and Y differ only in case, which a file may have lost, so their neighbours decide. */
function sortOutXy(cells: Cell[], columns: Columns, all: (role: Role) => number[]): Columns {
  const small = (name: 'x' | 'y') =>
    all(name).find((index) => `${cells[index]}`.trim().endsWith(name))
  const hasXyL = columns.luminance !== undefined && small('x') !== undefined
  if (columns.Z !== undefined && !hasXyL) {
    const nearZ = (name: 'x' | 'y') =>
      all(name)
        .filter((index) => index < (columns.Z ?? 0))
        .at(-1) ?? all(name)[0]
    const Y = nearZ('y') ?? columns.luminance
    const luminance = columns.luminance ?? Y
    return { ...columns, x: undefined, y: undefined, X: nearZ('x'), Y, luminance }
  }
  const x = small('x') ?? all('x')[0]
  const y =
    x === undefined
      ? undefined
      : (all('y').find((index) => index === x + 1) ?? small('y') ?? all('y')[0])
  const luminance = columns.luminance ?? all('y').find((index) => index !== y)
  return { ...columns, x, y, Z: undefined, luminance }
}

function givenRoles(headings: Cell[], mapping: Mapping, byPlace: boolean): Map<number, Role> {
  const given = new Map<number, Role>()
  for (const [key, role] of Object.entries(mapping.columns ?? {})) {
    const index = columnNamed(headings, key, byPlace)
    if (index === undefined) continue
    // A role has one column, so the latest word on it stands.
    for (const [other, own] of given) if (own === role && role !== 'ignore') given.delete(other)
    given.set(index, role)
  }
  return given
}

export const isPrimed = (heading: Cell | undefined): boolean =>
  /[uv] ?['’′`"]|1976/i.test(`${heading}`)

const SINGLE: Role[] = ['luminance', 'pattern', 'level', 'layout', 'point', 'serial']

/** Without `byPlace`, only the corrections that name a heading count, as when looking for that row. */
export function readHeader(headings: Cell[], mapping: Mapping, byPlace = true): Header {
  const given = givenRoles(headings, mapping, byPlace)
  const taken = new Set(given.values())
  const meanings = headings.map((cell, index) => (given.has(index) ? {} : meaningOf(cell)))
  const all = (role: Role) => meanings.flatMap((each, index) => (each.role === role ? [index] : []))
  const isLetterL = (index: number) => plain(headings[index]) === 'l'
  const isLab = (index: number) => isLetterL(index) && plain(headings[index + 1]) === 'a'
  const lights = all('luminance').filter((index) => !isLab(index))
  const metric = lights.filter((index) => (meanings[index]?.scale ?? 1) === 1)
  // Beside u' and v', plain u and v are those of 1960.
  const primed = (role: Role) => all(role).filter((index) => isPrimed(headings[index]))
  const claims = (role: Role) => {
    const [best, rest] = role === 'luminance' ? [metric, lights] : [primed(role), all(role)]
    return best.length > 0 ? best : rest
  }
  const named: Columns = {}
  for (const { role } of meanings) if (role && !(role in named)) named[role] = claims(role)[0]
  for (const [index, role] of given) if (role === 'luminance') named[role] = index
  const columns = sortOutXy(headings, named, all)
  for (const [index, role] of given) if (role !== 'ignore') columns[role] = index
  columns.luminance ??= columns.Y
  if ([columns.red, columns.green, columns.blue].includes(undefined))
    columns.red = columns.green = columns.blue = undefined
  // A bare L beside a Y may be lightness.
  const bigY = all('y').filter((index) => index !== columns.y)
  const rivalsOf = (role: Role) =>
    role === 'luminance' && claims(role).some(isLetterL) ? [...claims(role), ...bigY] : claims(role)
  const role = SINGLE.find((each) => !taken.has(each) && rivalsOf(each).length > 1)
  const odd = meanings.findIndex(({ oddUnit }) => oddUnit)
  const { luminance } = columns
  const free = range(headings.length).filter((index) => !given.has(index))
  const isUnused = (index: number) => /^(|red|green|blue)$/.test(meanings[index]?.role ?? '')
  const twins = free.filter(
    (index) => index !== luminance && headings[index] === headings[luminance ?? -1]
  )
  return {
    headings,
    columns,
    lightColumns:
      luminance === undefined
        ? lightColumnsIn(headings, free.filter(isUnused))
        : [luminance, ...twins].map((index) => ({ index })),
    given,
    rivals: role && { role, indexes: rivalsOf(role) },
    oddUnit: odd < 0 ? undefined : odd
  }
}

/** Whether each of several patterns or points has a column, in what cannot be a capture. */
function isWide(header: Header): boolean {
  const { lightColumns, headings } = header
  if (lightColumns.length < 2 || hasAny(header, 'luminance')) return false
  if (hasAny(header, 'serial', 'level', 'point')) return true
  const isTimed = headings.some((heading) => isTime(heading) && plain(heading) !== 'date')
  return lightColumns.filter(({ point }) => point).length > 3 && !isTimed
}

export const countOfColumns = (header: Header): number =>
  Object.values(header.columns).filter((index) => index !== undefined).length +
  (isWide(header) ? header.lightColumns.length : 0)

export const hasAny = ({ columns }: Header, ...roles: Role[]): boolean =>
  roles.some((role) => columns[role] !== undefined)

export const hasColor = (header: Header): boolean =>
  (hasAny(header, 'x') && hasAny(header, 'y')) || hasAny(header, 'Z', 'u')

export const PLACE_ROLES: Role[] = ['pattern', 'level', 'red', 'layout', 'point', 'column']

/** Whether these are the headings of a table of readings, and not a title or a capture's. */
export function headsReadings(header: Header): boolean {
  const { headings, columns, oddUnit, given } = header
  const places = PLACE_ROLES.filter((role) => hasAny(header, role)).length
  if (columns.luminance === undefined)
    return isWide(header) || places >= (oddUnit !== undefined || hasColor(header) ? 1 : 2)
  if (places > 0 || hasColor(header) || given.has(columns.luminance)) return true
  // A meter's log of luminance alone. With times it is a capture.
  return plain(headings[columns.luminance]).length > 1 && !headings.some(isTime)
}
