// A device tree, the same whether it came from source or from a blob.

export interface Property {
  /** As a blob holds them: cells are big-endian, and each string ends in a zero. */
  bytes: Buffer
  /** Macros and labels whose values the source does not give. The bytes are then not to be used. */
  unknown: string[]
  /** In source only. */
  line?: number
}

export interface TreeNode {
  /** With its unit address. A node that amends a label from another file is named "&label". */
  name: string
  labels: string[]
  parent?: TreeNode
  properties: Map<string, Property>
  /** By name, in the order of the file. */
  children: Map<string, TreeNode>
  /** In source only: what stands in the node and could not be read, each with its line. */
  unread: string[]
}

export const MOST_NODE_DEPTH = 64

/** The child of this name, which is made if there is none. Without a parent, a root. */
export function nodeIn(parent: TreeNode | undefined, name: string): TreeNode {
  const node = parent?.children.get(name) ?? {
    name,
    labels: [],
    parent,
    properties: new Map(),
    children: new Map(),
    unread: []
  }
  parent?.children.set(name, node)
  return node
}

/** The node and all below it, each before its children. */
export const nodesUnder = (node: TreeNode): TreeNode[] => [
  node,
  ...[...node.children.values()].flatMap(nodesUnder)
]

/** The node, its parent, and so on up to the root. */
export const lineageOf = (node: TreeNode): TreeNode[] => [
  node,
  ...(node.parent ? lineageOf(node.parent) : [])
]

export function pathOf({ name, parent }: TreeNode): string {
  if (!parent) return '/'
  if (parent.parent) return `${pathOf(parent)}/${name}`
  return name.startsWith('&') ? name : `/${name}`
}

/** Undefined where the property is absent, is not known, or is no list of 32-bit cells. */
export function cellsOf(node: TreeNode, name: string): number[] | undefined {
  const property = node.properties.get(name)
  if (!property || property.unknown.length > 0 || property.bytes.length % 4) return undefined
  const { bytes } = property
  return Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readUInt32BE(4 * index))
}

export function stringsOf(node: TreeNode, name: string): string[] {
  const bytes = node.properties.get(name)?.bytes
  return bytes?.at(-1) === 0 ? bytes.subarray(0, -1).toString().split('\0') : []
}

export const phandleOf = (node: TreeNode): number | undefined =>
  (cellsOf(node, 'phandle') ?? cellsOf(node, 'linux,phandle'))?.[0]

/** The node at which a property's first cell points. */
export function targetOf(node: TreeNode, name: string): TreeNode | undefined {
  const phandle = cellsOf(node, name)?.[0]
  if (phandle === undefined) return undefined
  return nodesUnder(lineageOf(node).at(-1) ?? node).find((each) => phandleOf(each) === phandle)
}
