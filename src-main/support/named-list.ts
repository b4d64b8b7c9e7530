import { existsSync } from 'node:fs'
import { z } from 'zod'
import { InputError } from '@shared/errors'
import { readUserFile, writeFileAtomic } from './files'
import { parseJson } from './json'
import { decodeText } from './text'
import { oneAtATime } from './turns'

const LIMIT_MB = 2

const versionSchema = z.object({ formatVersion: z.number() })

export const isNamed = (name: string) => (item: { name: string }) =>
  item.name.toLowerCase() === name.trim().toLowerCase()

interface Format<Item> {
  /** What one item is called. The file has the list under its plural. */
  noun: string
  version: number
  schema: z.ZodType<Item>
}

/** Things that the user saves under a name, in one JSON file. */
export class NamedList<Item extends { name: string }> {
  private readonly inTurn = oneAtATime()

  constructor(
    private readonly path: string,
    private readonly format: Format<Item>
  ) {}

  /** A file that cannot be read is refused, and never overwritten. */
  async list(): Promise<Item[]> {
    if (!existsSync(this.path)) return []
    const { noun, version, schema } = this.format
    const value = parseJson(decodeText(await readUserFile(this.path, LIMIT_MB)))
    const file = versionSchema.loose().safeParse(value).data
    if ((file?.formatVersion ?? 0) > version)
      throw new InputError(`${this.path} was written by a newer Panelbench. Update this one.`)
    const parsed = z.array(schema).safeParse(file?.[`${noun}s`])
    if (parsed.success) return parsed.data
    throw new InputError(`${this.path} is damaged. Mend it, or move it away to start afresh.`)
  }

  /** Adds an item, or replaces the one of that name in any case. */
  save(item: Item): Promise<void> {
    return this.change((items) => [...items.filter((each) => !isNamed(item.name)(each)), item])
  }

  remove(name: string): Promise<void> {
    return this.change((items) => {
      if (items.some(isNamed(name))) return items.filter((each) => !isNamed(name)(each))
      throw new InputError(`There is no saved ${this.format.noun} "${name}".`)
    })
  }

  /** Changes take turns, so that two saves at once both stay. */
  private change(edit: (items: Item[]) => Item[]): Promise<void> {
    return this.inTurn(async () => {
      const { noun, version } = this.format
      const items = edit(await this.list()).sort((a, b) => a.name.localeCompare(b.name))
      const text = JSON.stringify({ formatVersion: version, [`${noun}s`]: items }, null, 2)
      await writeFileAtomic(this.path, `${text}\n`)
    })
  }
}
