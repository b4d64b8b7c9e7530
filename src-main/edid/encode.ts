import { clamp, isEqual, range } from 'es-toolkit'
import { EDID_COLORS } from '@shared/edid'
import type { Edid, EdidColors } from '@shared/edid'
import { InputError } from '@shared/errors'
import type { Spec } from '@shared/spec/schema'
import { hTotal, vTotal } from '@shared/timing/timing'
import type { Timing } from '@shared/timing/timing'
import { FIRST_YEAR } from './base-block'
import { BLOCK_BYTES, CHECKSUM_OFFSET, checksumFor, COLOR_STEPS, fromHex, HEADER } from './bytes'
import { TAG } from './descriptors'
import { DISPLAYID_EXTENSION, LONG_TIMING_BYTES, TYPE_1_TAG } from './displayid-block'
import { colorLimitOf, edidOfSpec } from './of-spec'

const SRGB: EdidColors = {
  red: { x: 0.64, y: 0.33 },
  green: { x: 0.3, y: 0.6 },
  blue: { x: 0.15, y: 0.06 },
  white: { x: 0.3127, y: 0.329 }
}
const GAMMA_2_2 = 120
const VERSION_1_4 = [1, 4]
const DIGITAL_INPUT = 0x80
const DEPTH_CODES = { 6: 0x10, 8: 0x20, 10: 0x30 }
const DISPLAYPORT = 5
const NO_ESTABLISHED_TIMINGS = [0, 0, 0]
const NO_STANDARD_TIMINGS = new Array<number>(16).fill(1)
const DISPLAYID_1_3 = 0x13
/** DisplayID keeps a front porch in 15 bits, beside the polarity. */
const LONGEST_FRONT_PORCH = 0x8000
const LONGEST_BLANKING = 0x1_0000
const PREFERRED_IS_NATIVE = 0x02
const SRGB_IS_DEFAULT = 0x04
const DIGITAL_SEPARATE_SYNC = 0x18
/** The year of EDID 1.4, for a spec that gives none: the same spec must give the same bytes. */
const DEFAULT_YEAR = 2006

const littleEndian = (value: number, length: number): number[] =>
  range(length).map((index) => (value >> (8 * index)) & 0xff)

/** Maker, product code, serial number and date: the datasheet's, where it has an EDID. */
function identityOf(spec: Spec, own?: Edid): number[] {
  if (own) return [...fromHex(own.hex).subarray(8, 18)]
  const letters = /^[A-Z]{3}$/.test(spec.maker ?? '') ? (spec.maker ?? '') : 'UNK'
  const packed = [...letters].reduce((bits, letter) => (bits << 5) | (letter.charCodeAt(0) - 64), 0)
  return [packed >> 8, packed & 0xff, 0, 0, 0, 0, 0, 0, 0, DEFAULT_YEAR - FIRST_YEAR]
}

/** The datasheet's typical values, else those of its EDID, else sRGB. */
function chromaticityOf(spec: Spec, own?: Edid): number[] {
  const fallback = own?.colors ?? SRGB
  return packColors((color, axis) => colorLimitOf(spec, color, axis)?.typ ?? fallback[color][axis])
}

function packColors(valueOf: (color: keyof EdidColors, axis: 'x' | 'y') => number): number[] {
  const codes = EDID_COLORS.flatMap((color) =>
    (['x', 'y'] as const).map((axis) =>
      clamp(Math.round(valueOf(color, axis) * COLOR_STEPS), 0, COLOR_STEPS - 1)
    )
  )
  const lowBits = (four: number[]) => four.reduce((bits, code) => (bits << 2) | (code & 3), 0)
  return [lowBits(codes.slice(0, 4)), lowBits(codes.slice(4)), ...codes.map((code) => code >> 2)]
}

const clockSteps = (timing: Timing): number => Math.max(1, Math.round(timing.pixelClockKHz / 10))

/** Undefined where a number is too large for its bits. */
function timingDescriptor(timing: Timing, { activeAreaMm }: Spec): number[] | undefined {
  const { width, height, hFront, hSync, vFront, vSync } = timing
  const [hBlank, vBlank] = [hTotal(timing) - width, vTotal(timing) - height]
  const fits =
    clockSteps(timing) <= 0xffff &&
    Math.max(width, height, hBlank, vBlank) <= 0xfff &&
    Math.max(hFront, hSync) <= 0x3ff &&
    Math.max(vFront, vSync) <= 0x3f
  if (!fits) return undefined
  const twelveBits = (a: number, b: number) => [a & 0xff, b & 0xff, ((a >> 8) << 4) | (b >> 8)]
  const millimeters = (size: number) => Math.min(0xfff, Math.round(size))
  return [
    ...littleEndian(clockSteps(timing), 2),
    ...twelveBits(width, hBlank),
    ...twelveBits(height, vBlank),
    hFront & 0xff,
    hSync & 0xff,
    ((vFront & 15) << 4) | (vSync & 15),
    ((hFront >> 8) << 6) | ((hSync >> 8) << 4) | ((vFront >> 4) << 2) | (vSync >> 4),
    ...twelveBits(millimeters(activeAreaMm.width), millimeters(activeAreaMm.height)),
    0,
    0,
    DIGITAL_SEPARATE_SYNC | (timing.vSyncPositive ? 4 : 0) | (timing.hSyncPositive ? 2 : 0)
  ]
}

const UNUSED_DESCRIPTOR = [0, 0, 0, TAG.dummy, ...new Array<number>(14).fill(0)]

function textDescriptor(tag: number, text = ''): number[] {
  const ascii = text
    .replace(/[^ -~]/g, '')
    .trim()
    .slice(0, 13)
    .trim()
  if (!ascii) return UNUSED_DESCRIPTOR
  return [0, 0, 0, tag, 0, ...Buffer.from(`${ascii}\n`.padEnd(13).slice(0, 13))]
}

function sealed(content: number[]): number[] {
  const block = new Uint8Array(BLOCK_BYTES)
  block.set(content)
  block[CHECKSUM_OFFSET] = checksumFor(block)
  return [...block]
}

function displayIdBlock(timing: Timing): number[] {
  if (Math.min(timing.hFront, timing.hSync, timing.vFront, timing.vSync) < 1)
    throw new InputError(
      'An EDID cannot hold this mode: make each front porch and sync at least 1.'
    )
  const [hBlank, vBlank] = [hTotal(timing) - timing.width, vTotal(timing) - timing.height]
  if (
    Math.max(timing.hFront, timing.vFront) > LONGEST_FRONT_PORCH ||
    Math.max(hBlank, vBlank) > LONGEST_BLANKING
  )
    throw new InputError('An EDID cannot hold this mode: shorten its porches.')
  const count = (value: number, positive = false) =>
    littleEndian((value - 1) | (positive ? 0x8000 : 0), 2)
  const preferredWithNoAspect = 0x88
  const data = [
    ...[TYPE_1_TAG, 1, LONG_TIMING_BYTES],
    ...littleEndian(clockSteps(timing) - 1, 3),
    preferredWithNoAspect,
    ...count(timing.width),
    ...count(hBlank),
    ...count(timing.hFront, timing.hSyncPositive),
    ...count(timing.hSync),
    ...count(timing.height),
    ...count(vBlank),
    ...count(timing.vFront, timing.vSyncPositive),
    ...count(timing.vSync)
  ]
  const section = [DISPLAYID_1_3, data.length, 0, 0, ...data]
  return sealed([DISPLAYID_EXTENSION, ...section, checksumFor(Uint8Array.from(section))])
}

/**
 * An EDID 1.4 with this one mode, its clock rounded to 10 kHz. A mode too large for a detailed
 * timing descriptor goes into a DisplayID extension.
 */
export function encodeEdid(spec: Spec, timing: Timing): Uint8Array {
  const own = edidOfSpec(spec)
  const descriptor = timingDescriptor(timing, spec)
  const extensions = descriptor ? [] : [displayIdBlock(timing)]
  const centimeters = (sizeMm: number) => clamp(Math.round(sizeMm / 10), 1, 255)
  const chromaticity = chromaticityOf(spec, own)
  const isSrgb = isEqual(
    chromaticity,
    packColors((color, axis) => SRGB[color][axis])
  )
  const base = sealed([
    ...HEADER,
    ...identityOf(spec, own),
    ...VERSION_1_4,
    DIGITAL_INPUT | DEPTH_CODES[spec.depthBits] | (spec.link.type === 'edp' ? DISPLAYPORT : 0),
    centimeters(spec.activeAreaMm.width),
    centimeters(spec.activeAreaMm.height),
    GAMMA_2_2,
    PREFERRED_IS_NATIVE | (isSrgb ? SRGB_IS_DEFAULT : 0),
    ...chromaticity,
    ...NO_ESTABLISHED_TIMINGS,
    ...NO_STANDARD_TIMINGS,
    ...(descriptor ?? UNUSED_DESCRIPTOR),
    ...textDescriptor(TAG.name, spec.model),
    ...textDescriptor(TAG.text, spec.maker),
    ...UNUSED_DESCRIPTOR,
    extensions.length
  ])
  return Uint8Array.from([base, ...extensions].flat())
}
