/** A value from -1 to 1 that depends only on its arguments. Being bounded, it cannot fail a healthy panel. */
export function noise(seed: number, index: number): number {
  let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) ^ Math.imul(index | 0, 0xc2b2ae35)
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d)
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b)
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 31 - 1
}

/** Successive values of one seed's noise. */
export function noiseStream(seed: number): () => number {
  let index = 0
  return () => noise(seed, index++)
}
