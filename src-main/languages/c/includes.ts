import { readFileSync, statSync } from 'node:fs'
import { dirname, join, normalize } from 'node:path'
import { decodeText } from '../../support/text'
import type { Include } from './preprocess'

const SOURCE_FILE = /\.(h|c|inc|dts|dtsi|dtso)$/
const LIMIT_BYTES = 5e6

/** Looks beside the file that includes, then in `folders`. A file that cannot be read is missing. */
export const includesBeside =
  (path: string, folders: string[] = []): Include =>
  (name, from = path) => {
    if (!SOURCE_FILE.test(name)) return undefined
    for (const folder of [dirname(from), ...folders]) {
      const file = normalize(join(folder, name))
      try {
        const stats = statSync(file)
        if (stats.isFile() && stats.size <= LIMIT_BYTES)
          return { file, text: decodeText(readFileSync(file)) }
      } catch {
        continue
      }
    }
    return undefined
  }
