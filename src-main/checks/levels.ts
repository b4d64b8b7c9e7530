import { topLevel } from '@shared/patterns/frame'
import type { Spec } from '@shared/spec/schema'

/** The one name of a grey level's pattern, so that white serves the checks that ask for the top grey. */
export function patternAt(spec: Pick<Spec, 'depthBits'>, level: number): string {
  if (level === 0) return 'black'
  return level === topLevel(spec) ? 'white' : `gray:${level}`
}
