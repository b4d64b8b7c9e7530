import { decodeText } from '../../support/text'
import { preprocess } from '../c/preprocess'
import type { Include, Preprocessed } from '../c/preprocess'
import { isBlob, readBlob } from './blob'
import { readSource } from './source'
import type { TreeNode } from './tree'

export type DeviceTree = { root: TreeNode } & Pick<Preprocessed, 'missingIncludes' | 'skipped'>

/** A blob, a source file in any encoding, or a pasted piece of one. */
export function readDeviceTree(bytes: Buffer, fileName: string, include?: Include): DeviceTree {
  if (isBlob(bytes)) return { root: readBlob(bytes, fileName), missingIncludes: [], skipped: [] }
  const { tokens, missingIncludes, skipped } = preprocess(decodeText(bytes), fileName, include)
  return { root: readSource(tokens, fileName), missingIncludes, skipped }
}
