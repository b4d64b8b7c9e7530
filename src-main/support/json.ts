/** Undefined for text that is not JSON, so that the caller's schema refuses it like any other damage. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
