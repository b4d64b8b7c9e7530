import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { readDeviceTree } from '@main/languages/device-tree/read'
import { cellsOf, nodesUnder, pathOf, targetOf } from '@main/languages/device-tree/tree'
import { hasProgram } from '../../support/needs'

const SOURCE = String.raw`/dts-v1/;
/ {
  #address-cells = <1>;
  aliases { lcd = &panel; };
  panel: panel@1e-a {
    compatible = "maker,one", "tab\there";
    cells = <0x10 010 (2 * (3 + 4)) (-1) 'a' (8 >> 1)>, <7>;
    small = /bits/ 8 <1 2>, /bits/ 64 <0x100000000>;
    bytes = [05 78 0111 e0];
    link = <&later 3>;
    flag; gone = <1>;
    old { x = <1>; };
  };
  later: 480x272 { };
};
&panel { /delete-property/ gone; added = <&{/480x272}>; /delete-node/ old; };
`
const compile = (source) => execFileSync('dtc', ['-q', '-O', 'dtb'], { input: source })
const rootOf = (content) => readDeviceTree(Buffer.from(content), 'board').root
const listing = (root) =>
  nodesUnder(root).map((node) => [
    pathOf(node),
    Object.fromEntries(
      [...node.properties].map(([name, { bytes }]) => [name, bytes.toString('hex')])
    )
  ])

describe.skipIf(!hasProgram('dtc'))('a device tree', () => {
  it('is the same from source as from what dtc makes of it', () => {
    expect(listing(rootOf(SOURCE))).toEqual(listing(rootOf(compile(SOURCE))))
    const panel = rootOf(compile(SOURCE)).children.get('panel@1e-a')
    expect(cellsOf(panel, 'cells')).toEqual([16, 8, 14, 0xffffffff, 97, 4, 7])
    expect(targetOf(panel, 'link').name).toBe('480x272')
  })

  it('is read from a pasted piece, with what is unknown or unread named', () => {
    const root = rootOf('&dsi {\n ...\n a = <&gpio 3 GPIO_ACTIVE_LOW>;\n b = <2>;\n PIN(1);\n')
    const dsi = root.children.get('&dsi')
    expect(dsi.properties.get('a').unknown).toEqual(['&gpio', 'GPIO_ACTIVE_LOW'])
    expect([cellsOf(dsi, 'a'), cellsOf(dsi, 'b')]).toEqual([undefined, [2]])
    expect(dsi.unread).toEqual(['line 2: ...', 'line 5: PIN(1)'])
  })

  it('refuses a blob that is cut short', () => {
    expect(() => rootOf(compile(SOURCE).subarray(0, 100))).toThrow(/has 100 of its \d+ bytes/)
  })

  it('reads or refuses any damaged blob or source', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 })
    const whole = fc.constantFrom(compile(SOURCE), Buffer.from(SOURCE))
    const holds = (bytes, changes) => {
      const copy = Buffer.from(bytes)
      for (const [at, value] of changes) copy[at % copy.length] = value
      try {
        return nodesUnder(rootOf(copy)).length > 0
      } catch (error) {
        return error instanceof InputError
      }
    }
    fc.assert(fc.property(whole, damage, holds), { seed: 1, numRuns: 300 })
  })
})
