/** In points from the top left of the page. */
export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

export interface Word {
  text: string
  left: number
  right: number
  /** The middle of its capitals. */
  y: number
  size: number
}

/** A ruling line: `at` is its y if it is horizontal, and its x if it is vertical. */
export interface Rule {
  at: number
  from: number
  to: number
}

export interface Rules {
  horizontal: Rule[]
  vertical: Rule[]
}

export interface Page {
  width: number
  height: number
  words: Word[]
  rules: Rules
}

export const middleOf = ({ left, right }: Pick<Box, 'left' | 'right'>): number => (left + right) / 2

export const isWithin = (span: Pick<Box, 'left' | 'right'>, x: number): boolean =>
  x >= span.left && x < span.right

export const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ')

export const boxAround = (words: Word[]): Box => ({
  left: Math.min(...words.map(({ left }) => left)),
  top: Math.min(...words.map(({ y, size }) => y - size * 0.6)),
  right: Math.max(...words.map(({ right }) => right)),
  bottom: Math.max(...words.map(({ y, size }) => y + size * 0.6))
})
