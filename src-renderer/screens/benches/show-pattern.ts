import { api } from '@renderer/api'

/** Puts a still pattern on a saved bench's output, and gives what to tell the person. */
export async function showPattern(bench: string, model: string, pattern: string): Promise<string> {
  const status = await api.generator.show({ model, bench, program: { kind: 'still', pattern } })
  if (status.error) throw new Error(status.error)
  return status.notice ?? `Showing ${pattern}. Switch the panel's power on by hand.`
}
