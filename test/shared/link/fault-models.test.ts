import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { blankSteps } from '@shared/link/diagnosis/blank'
import { pack, unpack } from '@shared/link/diagnosis/packing'
import {
  porchCorrection,
  shiftBetween,
  shiftFromRuler,
  windowCorrection
} from '@shared/link/diagnosis/shift'
import { faultModelOf, faultsOf } from '@shared/link/diagnosis/of-panel'
import { makeFrame, pixelAt } from '@shared/patterns/frame'
import { specSchema } from '@shared/spec/schema'
import { hasSharedData, sharedPath } from '../../support/needs'
import { specOf } from '../../support/specs'

const panel = (type, link = {}, depthBits = 8) => ({
  depthBits,
  link: { type, channels: 1, ...link }
})
const gray = (code) => [code, code, code]

/** One line of pixels, as the panel gets it. */
function seen(on, fault, ...colors) {
  const sent = makeFrame(
    { width: colors.length, height: 1 },
    () => 0,
    (x) => colors[x]
  )
  const frame = faultModelOf(on).receive(sent, [fault], on)
  return colors.map((_, x) => pixelAt(frame, x, 0))
}

describe('packing', () => {
  it('puts RGB565 red first: in the top of the first byte, or for DSI in its bottom', () => {
    const red = Uint8Array.of(255, 0, 0)
    expect([[...pack(red, 16)], [...pack(red, 16, true)]]).toEqual([
      [0xf8, 0],
      [0x1f, 0]
    ])
  })

  it('gives back the bits that the format carries', () => {
    const codes = fc.uint8Array({ minLength: 15, maxLength: 15 })
    const formats = fc.constantFrom([16, 0xf8], [18, 0xfc], [24, 0xff], [30, 0xff])
    fc.assert(
      fc.property(codes, formats, fc.boolean(), (sent, [bits, mask], lowFirst) => {
        const top = (bytes) => bytes.map((code) => code & mask)
        expect(top(unpack(pack(sent, bits, lowFirst), bits, 15, lowFirst))).toEqual(top(sent))
      })
    )
  })
})

describe('the models, against sums by hand', () => {
  const rgb = panel('rgb', { busBits: 24 })

  it('moves, reverses and inverts the bits of a parallel bus', () => {
    const faults = [
      'top-bits',
      'bits-up',
      'bits-down',
      'dim-bits',
      'reversed-bits',
      'negative',
      'low-bits'
    ]
    expect(faults.map((fault) => seen(rgb, fault, gray(0b1100_0110))[0][0])).toEqual([
      0b0001_1000, 0b1000_1100, 0b0110_0011, 0b0011_0001, 0b0110_0011, 0b0011_1001, 0b1100_0100
    ])
    expect(seen(panel('rgb', {}, 6), 'reversed-bits', gray(0b1100_0000))[0][0] >> 2).toBe(0b00_0011)
  })

  it('turns red blue, green red and blue green when RGB565 bytes are exchanged', () => {
    // F800 becomes 00F8, 07E0 becomes E007, and 001F becomes 1F00.
    const shown = seen(panel('dbi'), 'byte-swap', [255, 0, 0], [0, 255, 0], [0, 0, 255])
    expect(shown.map(([r, g, b]) => [r >> 3, g >> 2, b >> 3])).toEqual([
      [0, 7, 24],
      [28, 0, 7],
      [3, 56, 0]
    ])
  })

  it('leaves flat areas clean on the wrong clock edge, and spoils the pixel after a change', () => {
    const [, before, at, after] = seen(
      rgb,
      'clock-edge',
      gray(127),
      gray(127),
      gray(128),
      gray(128)
    )
    expect([before, after]).toEqual([gray(127), gray(128)])
    expect(Math.min(...at.map((code) => Math.abs(code - 128)))).toBeGreaterThan(30)
  })

  it('loses the bytes of DSI lanes that the panel does not read, and gets zeros from idle ones', () => {
    const line = [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
      [10, 11, 12]
    ]
    const twoLanes = panel('dsi', { channels: 2 })
    expect(seen(twoLanes, 'lane-count:4', ...line).flat()).toEqual([
      1, 2, 5, 6, 9, 10, 0, 0, 0, 0, 0, 0
    ])
    expect(seen(twoLanes, 'lane-count:1', ...line).flat()).toEqual([
      1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0
    ])
  })

  it('fills two thirds of a DSI line with RGB565 white', () => {
    expect(seen(panel('dsi'), 'pixel-format:16', ...Array(3).fill(gray(255)))).toEqual([
      gray(255),
      gray(255),
      gray(0)
    ])
  })

  it('deals pixels to V-by-One lanes by sections', () => {
    const columns = (link, fault) =>
      seen(panel('vbyone', link), fault, ...[0, 1, 2, 3, 4, 5, 6, 7].map(gray)).map(
        ([code]) => code
      )
    expect(columns({ channels: 4, sections: 2 }, 'sections:1')).toEqual([0, 1, 4, 5, 2, 3, 6, 7])
    expect(columns({ channels: 4 }, 'sections:2')).toEqual([0, 1, 4, 5, 2, 3, 6, 7])
    expect(columns({ channels: 4 }, 'swapped-lanes')).toEqual([1, 0, 2, 3, 5, 4, 6, 7])
    expect(columns({ channels: 4 }, 'reversed-lanes')).toEqual([3, 2, 1, 0, 7, 6, 5, 4])
  })

  it('offers no fault that the panel cannot have', () => {
    const ids = (...of) => faultsOf(panel(...of)).map(({ id }) => id)
    expect(ids('rgb', { syncMode: 'sync' })).not.toContain('de-polarity')
    expect(ids('rgb', { syncMode: 'de' })).not.toContain('shifted')
    expect(ids('rgb', { busBits: 24 })).not.toContain('byte-swap')
    expect(ids('edp')).not.toContain('swapped-lanes')
  })
})

describe('a shift', () => {
  const timing = specOf('EXAMPLE-RGB').timings[0].timing

  it('is read from the first tick and the gap before it', () => {
    expect([shiftFromRuler(0, 12), shiftFromRuler(50, 4), shiftFromRuler(0, 0)]).toEqual([
      12, -46, 0
    ])
    expect(() => shiftFromRuler(15, 0)).toThrow(/no tick 15/)
    expect(() => shiftFromRuler(20, 13)).toThrow(/tick 10 would show too/)
  })

  it('moves clocks between the porches, and takes from the sync once the back porch is spent', () => {
    expect(porchCorrection(timing, { x: 12, y: -3 })).toEqual({
      ...timing,
      hBack: 68,
      hFront: 112,
      vBack: 11,
      vFront: 5
    })
    expect(porchCorrection(timing, { x: 90, y: -20 })).toEqual({
      ...timing,
      hSync: 9,
      hBack: 1,
      hFront: 190,
      vBack: 28,
      vFront: 1
    })
    expect(() => porchCorrection(timing, { x: 120, y: 0 })).toThrow(/only 100 together/)
  })

  it('is undone by its correction', () => {
    fc.assert(
      fc.property(fc.integer({ min: -300, max: 98 }), fc.integer({ min: -50, max: 10 }), (x, y) => {
        const moved = shiftBetween(porchCorrection(timing, { x, y }), timing)
        expect([x + moved.x, y + moved.y]).toEqual([0, 0])
      })
    )
  })

  it('moves the address window of a panel that keeps its own picture', () => {
    expect(windowCorrection({ x: -35, y: 0 })).toBe(
      'Add 35 to both column addresses (command 2Ah).'
    )
  })
})

describe('a blank panel', () => {
  it('is measured from the supplies up, with no backlight if it has none', () => {
    const texts = blankSteps({ ...specOf('EXAMPLE-DSI'), backlight: 'none' }).map(
      ({ text }) => text
    )
    const order = [
      /each supply/,
      /RESX, active low\) must be high/,
      /0Ah/,
      /clock lane/,
      /must be 2 lanes/
    ]
    expect(texts).toEqual(order.map((words) => expect.stringMatching(words)))
  })
})

describe.skipIf(!hasSharedData())('a version 1 spec, whose link is `other`', () => {
  const fieldSpec = (name) =>
    specSchema.parse(parse(readFileSync(sharedPath('data/field/other', name), 'utf8')))

  it('gets the faults of DSI only where something says DSI', () => {
    const spec = fieldSpec('dsi-two-lanes.yaml')
    expect(faultModelOf(spec).causeOf('lane-count', spec).fix).toContain('2 lanes')
    expect(faultsOf(spec).map(({ id }) => id)).not.toContain('top-bits')
    expect(faultsOf({ ...spec, model: 'X1' }).map(({ id }) => id)).not.toContain('lane-count')
  })

  it('explains four repeating ramps on 18-bit RGB by the top two bits, and not by LVDS', () => {
    const spec = fieldSpec('rgb-18bit.yaml')
    const faults = faultModelOf(spec)
    const answers = faults
      .firstQuestion(spec)
      .options.filter(({ label }) => /repeats four/.test(label))
    const causes = answers.map(({ fault }) => faults.causeOf(fault, spec))
    expect(causes.map(({ title }) => title)).toEqual([
      'The top two bits of each colour are dropped'
    ])
    expect(JSON.stringify(causes)).not.toMatch(/LVDS|VESA|JEIDA/i)
    const ramp = seen(spec, answers[0].fault, ...[0, 63, 64, 127, 128, 191, 192, 255].map(gray))
    expect(ramp.map(([code]) => code >> 2)).toEqual([0, 63, 0, 63, 0, 63, 0, 63])
  })
})
