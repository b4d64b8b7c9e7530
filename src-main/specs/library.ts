import { existsSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import { fileError, readUserFile, safeFileName, writeFileAtomic } from '../support/files'
import { resourcePath } from '../support/paths'
import { decodeYaml } from '../support/text'
import { oneAtATime } from '../support/turns'

export const SPEC_LIMIT_MB = 2
const SPEC_FILE = /\.(ya?ml|json)$/i

export interface LibraryEntry {
  spec: Spec
  path: string
  bundled: boolean
}

interface Shelf {
  entries: LibraryEntry[]
  /** Why each file that cannot be used cannot. One bad file never hides the others. */
  problems: string[]
}

/** Models are the same whatever their case, spaces and hyphens. */
const keyOf = (model: string): string => model.toLowerCase().replace(/[\s_-]+/g, '')
/** What is left of a name however YAML quotes or folds it. */
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]+/g, '')
const withoutVersion = (model: string): string => model.replace(/^([^\s.-]+)[\s.-]+\S+$/, '$1')

const withoutLimits = (text: string): string =>
  text.replace(/^limits:\n(?: .*\n|\n)*/m, 'limits: {}\n')

async function specFilesIn(folder: string): Promise<string[]> {
  if (!existsSync(folder)) return []
  const names = await readdir(folder).catch((error: unknown) => {
    throw fileError('read', folder, error)
  })
  return names
    .filter((name) => SPEC_FILE.test(name) && !name.startsWith('.'))
    .sort()
    .map((name) => join(folder, name))
}

const readText = async (path: string): Promise<string> =>
  decodeYaml(await readUserFile(path, SPEC_LIMIT_MB), path)

/** Loaded when first needed: the library is made before the window opens, and YAML is slow to load. */
const loadFormat = () => import('./format')

async function readSpec(path: string): Promise<Spec> {
  const { parseSpec } = await loadFormat()
  return parseSpec(await readText(path), path)
}

/** The bundled specs and the user's own, which are the files in the data folder's `specs`. */
export class SpecLibrary {
  private readonly folder: string
  /** By the file's text, so that an edit made outside the app is never missed. */
  private readonly parsed = new Map<string, Spec>()
  private readonly inTurn = oneAtATime()

  constructor(readonly dataDir: string) {
    this.folder = join(dataDir, 'specs')
  }

  /** A model in any case, with or without its version, or a spec file's path. */
  async find(panel: string): Promise<Spec> {
    if (SPEC_FILE.test(panel)) return readSpec(panel)
    const entry = await this.match(panel)
    if (entry) return entry.spec
    if (existsSync(panel)) return readSpec(panel)
    throw await this.notFound(panel)
  }

  /** Like `find`, but never reads a path, so it is safe for a name that a screen supplies. */
  async get(model: string): Promise<Spec> {
    const entry = await this.match(model)
    if (!entry) throw await this.notFound(model)
    return entry.spec
  }

  /** For looking up a name, a size, a rail or an EDID. As in `overview`, limits may be left out. */
  async list(): Promise<Spec[]> {
    return (await this.overview()).entries.map(({ spec }) => spec)
  }

  /** For listing by name and size. The bundled specs, known to be sound, come without their limits. */
  overview(): Promise<Shelf> {
    return this.shelf('', withoutLimits)
  }

  /** Parsing is the slow part, so a search skips the files that do not mention the model. */
  private async shelf(mentioning = '', shorten = (text: string) => text): Promise<Shelf> {
    const bundledPaths = await specFilesIn(resourcePath('panels'))
    const shelf: Shelf = { entries: [], problems: [] }
    for (const path of [...bundledPaths, ...(await specFilesIn(this.folder))]) {
      try {
        const text = await readText(path)
        if (!lettersOf(text).includes(lettersOf(mentioning))) continue
        const bundled = bundledPaths.includes(path)
        shelf.entries.push({
          spec: await this.parse(bundled ? shorten(text) : text, path),
          path,
          bundled
        })
      } catch (error) {
        shelf.problems.push(messageOf(error))
      }
    }
    shelf.entries.sort((a, b) => a.spec.model.localeCompare(b.spec.model))
    return shelf
  }

  /** The entry of exactly this model, if there is one. */
  async existing(model: string): Promise<LibraryEntry | undefined> {
    const { entries } = await this.shelf(model)
    return entries.find(({ spec }) => keyOf(spec.model) === keyOf(model))
  }

  /** Adds a spec or replaces the user's own of that model, whose last text is kept. Gives the path. */
  save(spec: Spec): Promise<string> {
    // Two saves at once could otherwise both find the same file name free.
    return this.inTurn(() => this.write(spec))
  }

  private async write(spec: Spec): Promise<string> {
    const { formatSpec, parseSpec } = await loadFormat()
    const text = formatSpec(spec)
    // Nothing is saved that could not be read back.
    parseSpec(text, spec.model)
    const previous = await this.existing(spec.model)
    if (previous?.bundled)
      throw new InputError(
        `${previous.spec.model} is a bundled spec, which cannot be replaced. Give yours another model name, such as "${previous.spec.model} ${spec.revision ? `rev ${spec.revision}` : 'custom'}".`
      )
    if (previous) await this.keep(previous)
    const path = previous?.path.replace(/\.json$/i, '.yaml') ?? this.freePath(spec.model)
    await writeFileAtomic(path, text)
    if (previous && previous.path !== path) await rm(previous.path)
    return path
  }

  /** Takes one of the user's specs out of the library. Its text stays in the history folder. */
  async remove(model: string): Promise<void> {
    const entry = await this.existing(model)
    if (!entry) throw await this.notFound(model)
    if (entry.bundled) throw new InputError(`${model} is a bundled spec, which cannot be removed.`)
    await this.keep(entry)
    await rm(entry.path)
  }

  /** The earlier saved states of a model, newest first. */
  async history(model: string): Promise<{ replacedAt: string; spec: Spec }[]> {
    const paths = (await specFilesIn(this.historyFolder(model))).reverse()
    const states = await Promise.allSettled(
      paths.map(async (path) => ({
        replacedAt: basename(path, '.yaml').replaceAll('_', ':'),
        spec: await readSpec(path)
      }))
    )
    return states.flatMap((state) => (state.status === 'fulfilled' ? [state.value] : []))
  }

  private async match(model: string): Promise<LibraryEntry | undefined> {
    const { entries, problems } = await this.shelf(model)
    const exact = entries.filter(({ spec }) => keyOf(spec.model) === keyOf(model))
    if (exact.length > 1)
      throw new InputError(
        `${exact.map(({ path }) => path).join(' and ')} are both called ${model}. Change the model in one of them.`
      )
    if (exact[0]) return exact[0]
    const loose = entries.filter(({ spec }) => keyOf(withoutVersion(spec.model)) === keyOf(model))
    const models = loose.map(({ spec }) => spec.model).join(' or ')
    if (loose.length > 1)
      throw new InputError(`"${model}" could be ${models}. Give the version too.`)
    // The damaged file may be the one that is meant, and its limits may be tighter.
    if (loose.length > 0 && problems.length > 0)
      throw new InputError(
        [
          `"${model}" could be ${models}, or a spec that cannot be read. Give the version too, or mend that file.`,
          ...problems
        ].join('\n')
      )
    return loose[0]
  }

  private async notFound(model: string): Promise<InputError> {
    const { problems } = await this.shelf(model)
    const models = (await this.overview()).entries.map(({ spec }) => spec.model).join(', ')
    const advice = `There is no panel "${model}". Name a spec file, or one of: ${models}.`
    return new InputError([advice, ...problems].join('\n'))
  }

  private async parse(text: string, path: string): Promise<Spec> {
    const { parseSpec } = await loadFormat()
    const spec = this.parsed.get(text) ?? parseSpec(text, path)
    this.parsed.set(text, spec)
    return structuredClone(spec)
  }

  private historyFolder(model: string): string {
    return join(this.folder, 'history', safeFileName(keyOf(model)))
  }

  private async keep({ spec, path }: LibraryEntry): Promise<void> {
    const name = `${new Date().toISOString().replaceAll(':', '_')}.yaml`
    await writeFileAtomic(join(this.historyFolder(spec.model), name), await readText(path))
  }

  private freePath(model: string): string {
    for (let count = 1; ; count++) {
      const path = join(this.folder, `${safeFileName(model)}${count > 1 ? `-${count}` : ''}.yaml`)
      if (!existsSync(path)) return path
    }
  }
}
