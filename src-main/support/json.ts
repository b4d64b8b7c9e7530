/** Undefined for text that is not JSON, so that the caller's schema refuses it like any other damage. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const [QUOTE, BACKSLASH, COMMA] = [34, 92, 44]
/** Clearing this bit turns a curly bracket into a square one. */
const CURLY = 32
const [OPEN, CLOSE] = [91, 93]

/** What parsing would make, counted first: a list costs fifty times the memory of its two bytes. */
export function sizeOfJson(bytes: Uint8Array): { values: number; lists: number; depth: number } {
  let [values, lists, depth, level] = [1, 0, 0, 0]
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0
    if (byte === QUOTE) {
      // A text or a key weighs as a list does.
      lists++
      while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === BACKSLASH) at++
    } else if (byte === COMMA) values++
    else if ((byte & ~CURLY) === CLOSE) level--
    else if ((byte & ~CURLY) === OPEN) {
      lists++
      depth = Math.max(depth, ++level)
    }
  }
  return { values, lists, depth }
}
