import { EDID_COLORS } from '@shared/edid'
import type { EdidColors } from '@shared/edid'
import { InputError } from '@shared/errors'
import { limitsOf } from '@shared/spec/limits'
import type { Spec } from '@shared/spec/schema'
import { hTotal, vTotal } from '@shared/timing'
import type { Timing } from '@shared/timing'
import { FIRST_YEAR } from './base-block'
import { BLOCK_BYTES, checksumFor, fromHex, HEADER } from './bytes'
import { decodeEdid } from './decode'
import { TAG } from './descriptors'
import { DISPLAYID_EXTENSION, TYPE_1_BYTES, TYPE_1_TAG } from './displayid-block'

const SRGB: EdidColors = {
  red: { x: 0.64, y: 0.33 },
  green: { x: 0.3, y: 0.6 },
  blue: { x: 0.15, y: 0.06 },
  white: { x: 0.3127, y: 0.329 }
}
const GAMMA_2_2 = 120
const PREFERRED_IS_NATIVE = 0x02
const DIGITAL_SEPARATE_SYNC = 0x18
/** The year of EDID 1.4, for a spec that gives none: the same spec must give the same bytes. */
const DEFAULT_YEAR = 2006

const littleEndian = (value: number, length: number): number[] =>
  Array.from({ length }, (_, index) => (value >> (8 * index)) & 0xff)

/** Maker, product code, serial number and date: the datasheet's, where it has an EDID. */
function identityOf(spec: Spec): number[] {
  if (spec.edid) return [...fromHex(spec.edid).subarray(8, 18)]
  const letters = /^[A-Z]{3}$/.test(spec.maker ?? '') ? (spec.maker ?? '') : 'UNK'
  const packed = [...letters].reduce((bits, letter) => (bits << 5) | (letter.charCodeAt(0) - 64), 0)
  return [packed >> 8, packed & 0xff, 0, 0, 0, 0, 0, 0, 0, DEFAULT_YEAR - FIRST_YEAR]
}

/** The datasheet's typical values, else those of its EDID, else sRGB. */
function chromaticityOf(spec: Spec): number[] {
  const fallback = spec.edid ? decodeEdid(fromHex(spec.edid)).colors : SRGB
  const limits = limitsOf(spec, 'chromaticity').filter(({ mode }) => !mode)
  const codes = EDID_COLORS.flatMap((color) =>
    (['x', 'y'] as const).map((axis) => {
      const limit = limits.find(({ method }) => method.pattern === color && method.axis === axis)
      return Math.max(0, Math.min(1023, Math.round((limit?.typ ?? fallback[color][axis]) * 1024)))
    })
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
  block[BLOCK_BYTES - 1] = checksumFor(block)
  return [...block]
}

function displayIdBlock(timing: Timing): number[] {
  if (Math.min(timing.hFront, timing.hSync, timing.vFront, timing.vSync) < 1)
    throw new InputError(
      'An EDID cannot hold this mode: make each front porch and sync at least 1.'
    )
  const count = (value: number, positive = false) =>
    littleEndian((value - 1) | (positive ? 0x8000 : 0), 2)
  const preferredWithNoAspect = 0x88
  const data = [
    ...[TYPE_1_TAG, 1, TYPE_1_BYTES],
    ...littleEndian(clockSteps(timing) - 1, 3),
    preferredWithNoAspect,
    ...count(timing.width),
    ...count(hTotal(timing) - timing.width),
    ...count(timing.hFront, timing.hSyncPositive),
    ...count(timing.hSync),
    ...count(timing.height),
    ...count(vTotal(timing) - timing.height),
    ...count(timing.vFront, timing.vSyncPositive),
    ...count(timing.vSync)
  ]
  const section = [0x13, data.length, 0, 0, ...data]
  return sealed([DISPLAYID_EXTENSION, ...section, checksumFor(Uint8Array.from(section))])
}

/**
 * An EDID 1.4 with this one mode, its clock rounded to 10 kHz. A mode too large for a detailed
 * timing descriptor goes into a DisplayID extension.
 */
export function encodeEdid(spec: Spec, timing: Timing): Uint8Array {
  const descriptor = timingDescriptor(timing, spec)
  const centimeters = (sizeMm: number) => Math.max(1, Math.min(255, Math.round(sizeMm / 10)))
  const base = sealed([
    ...HEADER,
    ...identityOf(spec),
    ...[1, 4],
    0x80 | ((spec.depthBits / 2 - 2) << 4) | (spec.link.type === 'edp' ? 5 : 0),
    centimeters(spec.activeAreaMm.width),
    centimeters(spec.activeAreaMm.height),
    GAMMA_2_2,
    PREFERRED_IS_NATIVE,
    ...chromaticityOf(spec),
    ...[0, 0, 0],
    ...new Array<number>(16).fill(1),
    ...(descriptor ?? UNUSED_DESCRIPTOR),
    ...textDescriptor(TAG.name, spec.model),
    ...textDescriptor(TAG.text, spec.maker),
    ...UNUSED_DESCRIPTOR,
    descriptor ? 0 : 1
  ])
  return Uint8Array.from(descriptor ? base : [...base, ...displayIdBlock(timing)])
}
