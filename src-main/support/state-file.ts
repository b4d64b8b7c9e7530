import { readFileSync } from 'node:fs'
import { writeFileAtomic } from './files'
import { oneAtATime } from './turns'

const FORMAT_VERSION = 1

type Stored = { formatVersion?: unknown }

const isNewer = ({ formatVersion }: Stored): boolean => Number(formatVersion) > FORMAT_VERSION

/**
 * A small JSON file of conveniences, such as the window's place. A damaged one must never stop the
 * app, so it reads as empty, and one from a newer version is neither read nor overwritten.
 */
export class StateFile {
  private readonly inTurn = oneAtATime()

  constructor(private readonly path: string) {}

  private stored(): Stored {
    try {
      return { ...JSON.parse(readFileSync(this.path, 'utf8')) }
    } catch {
      return {}
    }
  }

  /** What the file holds, which the caller has to validate. */
  read(): object {
    const stored = this.stored()
    return isNewer(stored) ? {} : stored
  }

  /** Writes take turns, so that the last one asked for is the one that stays. */
  write(state: object): Promise<void> {
    const text = JSON.stringify({ formatVersion: FORMAT_VERSION, ...state }, null, 2)
    return this.inTurn(async () => {
      if (!isNewer(this.stored())) await writeFileAtomic(this.path, text)
    })
  }
}
