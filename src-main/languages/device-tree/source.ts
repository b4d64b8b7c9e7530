// Device-tree source as dtc reads it, and also the pieces of it that people paste.
import { InputError } from '@shared/errors'
import { placeOf, spell } from '../c/tokens'
import type { Token } from '../c/tokens'
import { MOST_NODE_DEPTH, nodeIn, nodesUnder, pathOf, phandleOf } from './tree'
import type { Property, TreeNode } from './tree'
import { readValue, referenceAt } from './values'
import type { Piece } from './values'

const NAME = /^[\w,.+*#?@-]+$/
const KEYWORD = /^\/([a-z0-9-]+)\/ ?(.*)$/
const LONGEST_QUOTE = 50

class SourceReader {
  private readonly root = nodeIn(undefined, '')
  private readonly open: TreeNode[] = []
  private readonly labelled = new Map<string, TreeNode>()
  /** References can point forwards, so the bytes are made last. */
  private readonly values = new Map<Property, Piece[]>()

  constructor(private readonly fileName: string) {}

  read(tokens: Token[]): TreeNode {
    let start = 0
    for (let at = 0; at < tokens.length; at++) {
      const { text } = tokens[at] as Token
      if (text === '&' && tokens[at + 1]?.text === '{') at = referenceAt(tokens, at)[1] - 1
      if (text !== '{' && text !== '}' && text !== ';') continue
      const statement = tokens.slice(start, at)
      start = at + 1
      if (text === '{') this.enter(statement)
      else this.statement(statement)
      if (text === '}') this.open.pop()
    }
    this.statement(tokens.slice(start))
    this.resolve()
    return this.root
  }

  private get node(): TreeNode {
    return this.open.at(-1) ?? this.root
  }

  private leaveOut(tokens: Token[]): void {
    const quote = spell(tokens.slice(0, LONGEST_QUOTE)).slice(0, LONGEST_QUOTE)
    if (tokens[0]) this.node.unread.push(`${placeOf(tokens[0])}: ${quote}`)
  }

  /** The labels and the name that end these tokens. Earlier lines, such as "...", are left out. */
  private headOf(tokens: Token[]): { labels: string[]; name: string } {
    let start = tokens.length - 1
    while (start > 0 && (tokens[start]?.gap !== 'line' || tokens[start - 1]?.text === ':')) start--
    const before = tokens.slice(0, Math.max(start, 0))
    if (spell(before) !== '/omit-if-no-ref/') this.leaveOut(before)
    const words = spell(tokens.slice(before.length)).replace('/omit-if-no-ref/', '').split(':')
    return { name: words.pop()?.trim() ?? '', labels: words.map((word) => word.trim()) }
  }

  private find(target: string): TreeNode | undefined {
    if (!target.startsWith('/')) return this.labelled.get(target)
    const names = target.split('/').filter(Boolean)
    return names.reduce<TreeNode | undefined>((node, name) => node?.children.get(name), this.root)
  }

  private referredTo = (reference: string) => this.find(reference.replace(/^&\{?|\}$/g, ''))

  private enter(head: Token[]): void {
    const { labels, name } = this.headOf(head)
    const known = name === '/' ? this.root : name.startsWith('&') && this.referredTo(name)
    const node = known || nodeIn(name.startsWith('&') ? this.root : this.node, name)
    if (this.open.push(node) > MOST_NODE_DEPTH || pathOf(node).split('/').length > MOST_NODE_DEPTH)
      throw new InputError(
        `${this.fileName} has nodes over ${MOST_NODE_DEPTH} deep. Check that each { has its }.`
      )
    node.labels.push(...labels)
    for (const label of labels) this.labelled.set(label, node)
  }

  private statement(tokens: Token[]): void {
    if (tokens.length === 0) return
    const equals = tokens.findIndex(({ text }) => text === '=')
    const { name } = this.headOf(equals < 0 ? tokens : tokens.slice(0, equals))
    const [, keyword, subject = ''] = KEYWORD.exec(name) ?? []
    if (keyword === 'delete-property') this.node.properties.delete(subject)
    if (keyword === 'delete-node') {
      const node = subject.startsWith('&')
        ? this.referredTo(subject)
        : this.node.children.get(subject)
      node?.parent?.children.delete(node.name)
    }
    if (keyword || (name.startsWith('&') && equals < 0)) return
    if (!NAME.test(name)) return this.leaveOut(tokens)
    const value = equals < 0 ? [] : tokens.slice(equals + 1)
    const property = {
      bytes: Buffer.alloc(0),
      unknown: [],
      line: tokens[Math.max(equals, 0)]?.line
    }
    const pieces = readValue(value)
    if (!pieces) this.leaveOut(tokens)
    this.node.properties.set(name, property)
    this.values.set(property, pieces ?? [spell(value.slice(0, LONGEST_QUOTE))])
  }

  private resolve(): void {
    const cell = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
    const fill = (
      property: Property,
      pieces: Piece[],
      bytesOf: (piece: Piece) => Buffer | string
    ) => {
      const parts = pieces.map(bytesOf)
      property.unknown = parts.filter((part) => typeof part === 'string')
      property.bytes = Buffer.concat(parts.filter((part) => typeof part !== 'string'))
    }
    const isPlain = (piece: Piece) => typeof piece === 'string' || Buffer.isBuffer(piece)
    // The phandles that the source spells out must be known before more are given.
    for (const [property, pieces] of this.values)
      fill(property, pieces, (piece) => (isPlain(piece) ? piece : ''))
    const taken = new Set(nodesUnder(this.root).map(phandleOf))
    let next = 1
    const phandleFor = (node: TreeNode): number => {
      const given = phandleOf(node)
      if (given !== undefined) return given
      while (taken.has(next)) next++
      node.properties.set('phandle', { bytes: cell(next), unknown: [] })
      return next++
    }
    for (const [property, pieces] of this.values)
      if (!pieces.every(isPlain))
        fill(property, pieces, (piece) => {
          if (isPlain(piece)) return piece
          const node = this.find(piece.target)
          if (!node) return `&${piece.target}`
          return piece.as === 'path' ? Buffer.from(`${pathOf(node)}\0`) : cell(phandleFor(node))
        })
  }
}

/**
 * The root of the tree in preprocessed source. Nodes and properties that stand outside any node
 * go into the root, and braces that are still open at the end are closed.
 */
export const readSource = (tokens: Token[], fileName: string): TreeNode =>
  new SourceReader(fileName).read(tokens)
