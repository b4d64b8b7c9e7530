// The flattened tree of the Devicetree Specification, versions 16 and 17.
import { InputError } from '@shared/errors'
import { MOST_NODE_DEPTH, nodeIn } from './tree'
import type { TreeNode } from './tree'

const MAGIC = 0xd00dfeed
const HEADER = { totalSize: 4, structure: 8, strings: 12, version: 20, bytes: 36 }
const TAG = { beginNode: 1, endNode: 2, property: 3, nothing: 4, end: 9 }
const LONGEST_NAME = 1024

export const isBlob = (bytes: Buffer): boolean =>
  bytes.length >= 4 && bytes.readUInt32BE(0) === MAGIC

/** The root of a .dtb or .dtbo file. */
export function readBlob(bytes: Buffer, fileName: string): TreeNode {
  function refuse(why: string): never {
    throw new InputError(
      `${fileName} is a damaged device-tree blob: ${why}. Copy it again as a binary file, or give its source.`
    )
  }
  const wordAt = (at: number) =>
    at + 4 <= bytes.length ? bytes.readUInt32BE(at) : refuse('it ends too soon')
  const nameAt = (at: number) => {
    const length = bytes.subarray(at, at + LONGEST_NAME).indexOf(0)
    return length < 0 ? refuse('a name has no end') : bytes.toString('latin1', at, at + length)
  }
  const padded = (length: number) => 4 * Math.ceil(length / 4)

  if (wordAt(HEADER.totalSize) > bytes.length)
    refuse(`it has ${bytes.length} of its ${wordAt(HEADER.totalSize)} bytes`)
  if (wordAt(HEADER.version) < 16) refuse(`its version is ${wordAt(HEADER.version)}`)

  const open: TreeNode[] = []
  let root: TreeNode | undefined
  for (let at = wordAt(HEADER.structure); ;) {
    const tag = wordAt(at)
    const node = open.at(-1)
    at += 4
    if (tag === TAG.end && root && !node) return root
    if (tag === TAG.beginNode && open.length < MOST_NODE_DEPTH && (node || !root)) {
      const name = nameAt(at)
      open.push(nodeIn(node, name))
      root ??= open[0]
      at += padded(name.length + 1)
    } else if (tag === TAG.property && node) {
      const length = wordAt(at)
      const name = nameAt(wordAt(HEADER.strings) + wordAt(at + 4))
      node.properties.set(name, { bytes: bytes.subarray(at + 8, at + 8 + length), unknown: [] })
      at += 8 + padded(length)
    } else if (tag === TAG.endNode && node) open.pop()
    else if (tag !== TAG.nothing) refuse(`byte ${at - 4} is out of place`)
  }
}
