// The parts from which a link puts its share of an export together.

export const node = (name: string, ...lines: string[]): string[] => [
  `${name} {`,
  ...lines.map((line) => line && `\t${line}`),
  '};'
]

export const endpoint = (label: string): string[] =>
  node(`${label}: endpoint`, '/* remote-endpoint = <&your_output>; */')

/** The kernel's bus format for one whole pixel a clock. */
export const parallelFormat = (bits: number) => ({
  bitsPerColor: bits,
  busFormat: `RGB${bits}${bits}${bits}_1X${3 * bits}`
})
