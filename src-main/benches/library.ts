import { existsSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { InputError, messageOf } from '@shared/errors'
import { fileError, readUserFile, safeFileName, writeFileAtomic } from '../support/files'
import { decodeYaml } from '../support/text'

export const BENCH_FILE_LIMIT_MB = 1

interface Shelf {
  benches: { path: string; setup: BenchSetup }[]
  /** Why each file that could not be read was left out. */
  problems: string[]
}

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.trim().toLowerCase()

/** The format brings every driver with it, which the app's start should not wait for. */
const loadFormat = () => import('./format')

async function readBench(path: string): Promise<BenchSetup> {
  const { parseBench } = await loadFormat()
  return parseBench(decodeYaml(await readUserFile(path, BENCH_FILE_LIMIT_MB), path), path)
}

/** The saved benches: one YAML file each, in the data folder. */
export class BenchLibrary {
  private readonly folder: string

  constructor(readonly dataDir: string) {
    this.folder = join(dataDir, 'benches')
  }

  /** A saved bench, by its name in any case. It never takes the name for a path. */
  async get(name: string): Promise<BenchSetup> {
    const { benches, problems } = await this.read()
    const [saved, twin] = benches.filter(({ setup }) => sameName(setup.name, name))
    if (saved && twin)
      throw new InputError(`${saved.path} and ${twin.path} are both named "${name}". Rename one.`)
    if (saved) return saved.setup
    const names = [VIRTUAL_BENCH, ...benches.map(({ setup }) => setup.name)].join(', ')
    throw new InputError(
      [`There is no bench "${name}". Choose one of: ${names}.`, ...problems].join('\n')
    )
  }

  /** For the command line: a saved bench's name, or a bench file's path. */
  async find(bench: string): Promise<BenchSetup> {
    const saved = (await this.read()).benches.some(({ setup }) => sameName(setup.name, bench))
    const isPath = existsSync(bench) || /[\\/]|\.(ya?ml|json)$/i.test(bench)
    return !saved && isPath ? readBench(bench) : this.get(bench)
  }

  async list(): Promise<{ benches: BenchSetup[]; problems: string[] }> {
    const { benches, problems } = await this.read()
    return { benches: benches.map(({ setup }) => setup), problems }
  }

  /** `replaces` is the name under which the bench was saved before. No other is ever overwritten. */
  async save(setup: BenchSetup, replaces?: string): Promise<void> {
    const { formatBench } = await loadFormat()
    const { driverProblems } = await import('./drivers')
    const [problem] = driverProblems(setup)
    if (problem) throw new InputError(problem.message)
    if (sameName(VIRTUAL_BENCH, setup.name))
      throw new InputError(`"${VIRTUAL_BENCH}" is the virtual bench. Choose another name.`)
    const { benches } = await this.read()
    const named = (name = '') => benches.find((bench) => sameName(bench.setup.name, name))
    const old = named(replaces)
    if (named(setup.name) && named(setup.name) !== old)
      throw new InputError(`There is already a bench named "${setup.name}". Choose another name.`)
    // An edit keeps the record, which then says for itself whether it still holds.
    const validation = setup.validation ?? old?.setup.validation
    await writeFileAtomic(
      old?.path ?? this.freePath(setup.name),
      formatBench({ ...setup, validation })
    )
  }

  async remove(name: string): Promise<void> {
    const saved = (await this.read()).benches.find(({ setup }) => sameName(setup.name, name))
    if (!saved) return
    await rm(saved.path).catch((error: unknown) => {
      throw fileError('write', saved.path, error)
    })
  }

  private freePath(name: string): string {
    for (let copy = 1; ; copy++) {
      const path = join(this.folder, `${safeFileName(name)}${copy > 1 ? `-${copy}` : ''}.yaml`)
      if (!existsSync(path)) return path
    }
  }

  private async read(): Promise<Shelf> {
    const shelf: Shelf = { benches: [], problems: [] }
    const files = existsSync(this.folder) ? await readdir(this.folder) : []
    for (const file of files.filter((name) => /^[^.].*\.ya?ml$/i.test(name))) {
      const path = join(this.folder, file)
      try {
        shelf.benches.push({ path, setup: await readBench(path) })
      } catch (error) {
        shelf.problems.push(messageOf(error))
      }
    }
    shelf.benches.sort((a, b) => a.setup.name.localeCompare(b.setup.name))
    return shelf
  }
}
