export type Matrix = [number, number, number, number, number, number]
export type Point = [x: number, y: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const apply = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e,
  b * x + d * y + f
]

/** The matrix that applies `inner` and then `outer`. */
export function compose(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const turn: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0]
  return [...apply(turn, [a, b]), ...apply(turn, [c, d]), ...apply(outer, [e, f])]
}

export const moved = (matrix: Matrix, x: number, y: number): Matrix =>
  compose(matrix, [1, 0, 0, 1, x, y])
