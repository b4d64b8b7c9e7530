import { basename, resolve } from 'node:path'
import { InvalidArgumentError, Option } from 'commander'
import type { Command } from 'commander'
import { uniqBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import {
  FILE_KINDS,
  LEVEL_SCALES,
  LUMINANCE_UNITS,
  ROLES,
  flagsOf,
  mappingSchema,
  mergeMappings,
  savedMappingSchema
} from '@shared/imports/mapping'
import type { Mapping, SavedMapping } from '@shared/imports/mapping'
import type { MappingLibrary } from '../../imports/mappings'
import { examples } from '../session'
import type { AddCommands } from '../session'
import { formatTable } from '../table'
import { withEdgeFlags } from './captures'

/** The corrections for all files, or for the one that `--for` names. */
export interface Scope {
  file?: string
  /** The name of a saved mapping that they add to. */
  saved?: string
  given: Record<string, unknown>
}

function toSignals(text: string): Record<string, string> {
  const pairs = text.split(',').map((pair) => pair.split('=').map((part) => part.trim()))
  if (pairs.some((pair) => pair.length !== 2 || pair.includes('')))
    throw new InvalidArgumentError('Give each signal its channel, as in vdd=CH1,video=CH2.')
  return Object.fromEntries(
    pairs.map(([signal = '', channel]) => [signal.toLowerCase(), channel ?? ''])
  )
}

function toPair(text: string, example: string): [string, string] {
  const at = text.lastIndexOf('=')
  if (at < 1) throw new InvalidArgumentError(`Give a heading or a letter first, as in ${example}.`)
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()]
}

function toRole(text: string): Record<string, string> {
  const [column, role] = toPair(text, 'D=luminance')
  if (Object.hasOwn(ROLES, role)) return { [column]: role }
  throw new InvalidArgumentError(`A column can be: ${Object.keys(ROLES).join(', ')}.`)
}

function toCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number.')
}

/** Where a flag's name is not that of its field. */
const FIELDS: Record<string, string> = {
  column: 'columns',
  sheet: 'sheets',
  block: 'blocks',
  interval: 'intervalS'
}

function addTo({ given }: Scope, flag: string, value: unknown): void {
  const field = FIELDS[flag] ?? flag
  const before = given[field]
  if (field === 'sheets' || field === 'blocks') given[field] = [before ?? [], value].flat()
  else if (field === 'skipRows') given[field] = [before ?? [], value].flat().join()
  else if (field === 'columns' || field === 'only') given[field] = Object.assign({}, before, value)
  else given[field] = value
}

/** Adds the flags that correct how files are read. The scopes fill as the command line is parsed. */
export function addMappingFlags(command: Command): Scope[] {
  const first = command.options.length
  const among = (flags: string, description: string, choices: object) =>
    new Option(flags, description).choices(Object.keys(choices))
  command
    .addOption(among('--as <kind>', 'what the file is', FILE_KINDS))
    .option('--heading-row <row>', 'the row of headings; 0 if there is none', toCount)
    .option(
      '--column <column=role>',
      `what a column holds: ${Object.keys(ROLES).join(', ')}`,
      toRole
    )
    .addOption(among('--unit <unit>', 'the unit of luminance', LUMINANCE_UNITS))
    .addOption(among('--levels <scale>', 'what the levels run to', LEVEL_SCALES))
    .option('--pattern <pattern>', 'the pattern of rows that name none')
    .option('--layout <layout>', 'the layout of points that name none, or centre')
    .option('--only <column=text>', 'use only the rows with this text in this column', (text) =>
      Object.fromEntries([toPair(text, 'Backlight=100')])
    )
    .option('--sheet <name>', 'use only this sheet; may be given again')
    .option('--block <number>', 'use only this block; may be given again', toCount)
    .option('--skip-rows <rows>', 'leave out these rows, as in 2-6,9')
    .addOption(
      among('--repeats <way>', 'a set of readings that comes twice is of one panel', {
        average: ''
      })
    )
  withEdgeFlags(command).option(
    '--signals <pairs>',
    'for a power sequence, the channel of each signal',
    toSignals
  )
  let scope: Scope = { given: {} }
  const scopes = [scope]
  for (const option of command.options.slice(first)) {
    const name = option.attributeName()
    command.on(`option:${option.name()}`, () => addTo(scope, name, command.getOptionValue(name)))
  }
  command
    .option('--mapping <name>', 'start from the corrections saved under this name')
    .on('option:mapping', (name: string) => (scope.saved = name))
    .option('--for <file>', 'the corrections after this hold for this file only')
    .on('option:for', (file: string) => scopes.push((scope = { file, given: {} })))
    .option('--save-mapping <name>', 'save the corrections, for the next file from that meter')
  return scopes
}

/** The corrections for each file, in the order of the files. */
export async function mappingsOf(scopes: Scope[], paths: string[], library: MappingLibrary) {
  const mappings: Mapping[] = paths.map(() => ({}))
  for (const { file, saved, given } of scopes) {
    const holdsFor = (path = '') =>
      !file || resolve(file) === resolve(path) || file === basename(path)
    if (!paths.some(holdsFor))
      throw new InputError(`--for names ${file}, which is not among the files. Give it there too.`)
    const own = [saved === undefined ? {} : await library.get(saved), mappingSchema.parse(given)]
    mappings.forEach((before, index) => {
      if (holdsFor(paths[index])) mappings[index] = mergeMappings(before, ...own)
    })
  }
  return mappings
}

export function mappingToSave(name: string, mappings: Mapping[]): SavedMapping {
  const [mapping, second] = uniqBy(mappings.filter(flagsOf), flagsOf)
  if (mapping && !second) return savedMappingSchema.parse({ name, mapping })
  throw new InputError(
    mapping
      ? 'The files have different corrections, and a mapping holds one set. Save each with its file alone.'
      : 'There are no corrections to save. Give some, such as --column D=luminance.'
  )
}

export const addMappingCommands: AddCommands = (program, session) => {
  program
    .command('mappings')
    .description('list the saved corrections to how files are read')
    .option('--remove <name>', 'delete one first')
    .addHelpText('after', examples('mappings', 'mappings --remove LS-150'))
    .action(async ({ remove }: { remove?: string }) => {
      const { library } = session.workbench.imports
      if (remove !== undefined) await library.remove(remove)
      const saved = await library.list()
      const rows = saved.map(({ name, mapping }) => [name, flagsOf(mapping)])
      const none = 'No mapping is saved. Save one with "evaluate --save-mapping NAME".'
      session.print(saved, rows.length > 0 ? formatTable([['Name', 'Corrections'], ...rows]) : none)
    })
}
