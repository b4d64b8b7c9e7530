import { readFileSync } from 'node:fs'
import { z } from 'zod'
import { writeFileAtomic } from './files'

const FORMAT_VERSION = 1
const versioned = z.looseObject({ formatVersion: z.number() })

/**
 * A small JSON file of conveniences, such as the window's place. A damaged one must never stop the
 * app, so it reads as empty, and one from a newer version is neither read nor overwritten.
 */
export class StateFile {
  private writing = Promise.resolve()

  constructor(private readonly path: string) {}

  private stored(): z.infer<typeof versioned> {
    try {
      return versioned.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      return { formatVersion: FORMAT_VERSION }
    }
  }

  read(): object {
    const stored = this.stored()
    return stored.formatVersion > FORMAT_VERSION ? {} : stored
  }

  /** Writes take turns, so that the last one asked for is the one that stays. */
  write(state: object): Promise<void> {
    const text = JSON.stringify({ formatVersion: FORMAT_VERSION, ...state }, null, 2)
    const written = this.writing.then(async () => {
      if (this.stored().formatVersion <= FORMAT_VERSION) await writeFileAtomic(this.path, text)
    })
    this.writing = written.catch(() => undefined)
    return written
  }
}
