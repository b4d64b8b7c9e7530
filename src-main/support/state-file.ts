import { readFileSync } from 'node:fs'
import { writeFileAtomic } from './files'
import { oneAtATime } from './turns'

const FORMAT_VERSION = 1

/**
 * A small JSON file of conveniences, such as the window's place. A damaged one must never stop the
 * app, so it reads as empty, and one from a newer version is neither read nor overwritten.
 */
export class StateFile {
  private readonly inTurn = oneAtATime()

  constructor(private readonly path: string) {}

  private stored(): { formatVersion?: unknown } {
    try {
      return { ...JSON.parse(readFileSync(this.path, 'utf8')) }
    } catch {
      return {}
    }
  }

  private get isNewer(): boolean {
    return Number(this.stored().formatVersion) > FORMAT_VERSION
  }

  /** What the file holds, which the caller has to validate. */
  read(): object {
    return this.isNewer ? {} : this.stored()
  }

  /** Writes take turns, so that the last one asked for is the one that stays. */
  write(state: object): Promise<void> {
    const text = JSON.stringify({ formatVersion: FORMAT_VERSION, ...state }, null, 2)
    return this.inTurn(async () => {
      if (!this.isNewer) await writeFileAtomic(this.path, text)
    })
  }
}
