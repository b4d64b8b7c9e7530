import { PNG } from 'pngjs'
import { expect, it } from 'vitest'
import { encodePng, encodePpm } from '@main/workbench/generator/picture-files'
import { bitsNeeded, buildDeepPattern } from '@shared/patterns/depth'
import { pixelAt } from '@shared/patterns/frame'
import { buildPattern } from '@shared/patterns/patterns'

const ten = { width: 1024, height: 16, depthBits: 10 }

it.each([
  ['white', 1],
  ['red', 1],
  ['bars', 1],
  ['window:10', 1],
  ['gray:512', 8],
  ['crosstalk-b', 8],
  ['code:77', 8],
  ['bit:2', 8],
  ['gray:513', 10],
  ['gray:1020', 10],
  ['rgb:0,4,6', 10],
  ['bit:1', 10],
  ['ramp-h', 10]
])('%s on a 10-bit panel needs %d bits', (name, bits) => expect(bitsNeeded(name, ten)).toBe(bits))

it('sends the top eight bits of a 10-bit level', () => {
  expect(pixelAt(buildPattern('rgb:512,7,1023', ten), 0, 0)).toEqual([128, 1, 255])
})

it('writes all ten bits to a file', async () => {
  const ramp = buildDeepPattern('ramp-h:green', ten)
  const ppm = encodePpm(ramp)
  const header = 'P6\n1024 16\n1023\n'
  expect(ppm.toString('latin1', 0, header.length)).toBe(header)
  const { data } = PNG.sync.read(await encodePng(ramp), { skipRescale: true })
  for (const x of [0, 1, 514, 1023]) {
    expect([0, 2, 4].map((at) => ppm.readUInt16BE(header.length + 6 * x + at))).toEqual([0, x, 0])
    expect(data[4 * x + 1] >> 6).toBe(x)
  }
  expect(data[4 * 1023 + 1]).toBe(65_535)
})
