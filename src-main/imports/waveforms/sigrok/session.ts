import { InputError } from '@shared/errors'
import { readWhole } from '../../source'
import type { Source } from '../../source'
import { pinOverRange } from '../capture'
import type { Capture, CaptureChannel, CaptureOptions } from '../capture'
import { Changes } from '../changes'
import { MOST_CHANNELS, MOST_ROWS, MOST_SAMPLES, tooMany } from '../limits'
import { UNTIMED } from '../time-base'
import { parseRateHz } from './words'

// A sigrok session (.sr), as PulseView saves it: a ZIP of "metadata", numbered chunks of logic
// words with one bit for each probe, and numbered chunks of 32-bit floats for each analogue channel.

const SESSION_LIMIT_MB = 100
/** Ten seconds of eight probes at 24 MHz. */
const UNPACKED_LIMIT_MB = 250
const MOST_METADATA_BYTES = 100_000
/** Of a longer capture of logic alone, only the changes are kept. */
const MOST_EVEN_SAMPLES = 1e6

type Files = Record<string, Uint8Array>

async function unpack(source: Source): Promise<Files> {
  const { name } = source
  const bytes = await readWhole(source, SESSION_LIMIT_MB)
  const { unzipSync } = await import('fflate')
  const sizes = new Map<string, number>()
  try {
    unzipSync(bytes, { filter: (file) => !sizes.set(file.name, file.originalSize) })
    if ((sizes.get('metadata') ?? Infinity) > MOST_METADATA_BYTES)
      throw new InputError(
        `${name} is a ZIP archive, and neither a workbook nor a sigrok session. Unpack it, and give the files in it.`
      )
    if ([...sizes.values()].reduce((sum, size) => sum + size) > UNPACKED_LIMIT_MB * 1e6)
      throw tooMany(name, UNPACKED_LIMIT_MB, 'MB of samples')
    return unzipSync(bytes)
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`${name} is a ZIP file that is damaged or cut short. Save it again.`)
  }
}

/** In order. The first sessions had a single chunk, with no number. */
function chunksOf(name: string, files: Files, stem: string): Uint8Array[] {
  const count = Object.keys(files).filter((file) => file.startsWith(`${stem}-`)).length
  return Array.from({ length: count || 1 }, (_, index) => {
    const chunk = files[count ? `${stem}-${index + 1}` : stem]
    if (chunk) return chunk
    throw new InputError(`${name} lacks some of its samples (${stem}). Save it again.`)
  })
}

const bytesIn = (chunks: Uint8Array[]): number =>
  chunks.reduce((sum, { length }) => sum + length, 0)

function analogValues(name: string, chunks: Uint8Array[]): Float32Array {
  const values = new Float32Array(Math.floor(bytesIn(chunks) / 4))
  Buffer.concat(chunks).copy(new Uint8Array(values.buffer))
  if (values.includes(NaN))
    throw new InputError(`${name} has analogue samples that are not numbers. Capture it again.`)
  return values
}

interface Logic {
  chunks: Uint8Array[]
  wordBytes: number
  bits: number[]
}

const bitAt = (words: Uint8Array, wordStart: number, bit: number): number =>
  ((words[wordStart + (bit >> 3)] ?? 0) >> (bit & 7)) & 1

function evenLogic({ chunks, wordBytes, bits }: Logic, count: number): Float32Array[] {
  const words = Buffer.concat(chunks)
  return bits.map((bit) => {
    const values = new Float32Array(count)
    for (let index = 0; index < count; index++) values[index] = bitAt(words, index * wordBytes, bit)
    return values
  })
}

/** The first byte from `from` on that differs from the word before it, in a bit of `masks`. */
function nextChange(words: Uint8Array, from: number, masks: Uint8Array): number {
  const wordBytes = masks.length
  for (let at = from, part = 0; at < words.length; at++) {
    if (((words[at] ?? 0) ^ (words[at - wordBytes] ?? 0)) & (masks[part] ?? 0)) return at
    if (++part === wordBytes) part = 0
  }
  return words.length
}

function logicChanges(name: string, logic: Logic, count: number, intervalS: number) {
  const { wordBytes, bits } = logic
  const words = Buffer.concat(logic.chunks)
  const changes = new Changes(name, bits.length)
  const masks = new Uint8Array(wordBytes)
  for (const bit of bits) masks[bit >> 3] = (masks[bit >> 3] ?? 0) | (1 << (bit & 7))
  const keep = (index: number) => {
    bits.forEach((bit, order) => (changes.now[order] = bitAt(words, index * wordBytes, bit)))
    changes.keep(index * intervalS)
  }
  for (let index = 0; index < count - 1;) {
    keep(index)
    index = Math.floor(nextChange(words, (index + 1) * wordBytes, masks) / wordBytes)
  }
  keep(count - 1)
  return changes.finish()
}

export async function readSession(source: Source, options: CaptureOptions): Promise<Capture> {
  const { name } = source
  const files = await unpack(source)
  const metadata = Buffer.from(files.metadata ?? []).toString()
  const setting = (key: string) => new RegExp(`^${key} *= *(.*?)\\s*$`, 'm').exec(metadata)?.[1]
  const named = (kind: string) =>
    [...metadata.matchAll(new RegExp(`^${kind}(\\d+) *= *(.*?)\\s*$`, 'gm'))].map(
      ([, column = '', heading = '']) => ({ column, heading, unit: '' })
    )
  const [probes, analogs] = [named('probe'), named('analog')]
  if (probes.length + analogs.length > MOST_CHANNELS) throw tooMany(name, MOST_CHANNELS, 'channels')
  const wordBytes = Number(setting('unitsize') ?? 1)
  const bits = probes.map(({ column }) => Number(column) - 1)
  const fits = wordBytes <= MOST_CHANNELS && bits.every((bit) => bit >= 0 && bit < 8 * wordBytes)
  if (!fits || probes.length + analogs.length === 0 || /^\[device 2\]/m.test(metadata))
    throw new InputError(`${name} does not list the channels of one device. Export it as CSV.`)
  const rateHz = parseRateHz(setting('samplerate'))
  const statedS = rateHz ? 1 / rateHz : options.intervalS
  if (!statedS && !options.untimed)
    throw new InputError(`${name} states no sample rate. Give --interval.`)
  const intervalS = statedS ?? 1

  const chunks = bits.length ? chunksOf(name, files, setting('capturefile') ?? 'logic-1') : []
  const analogChunks = analogs.map(({ column }) => chunksOf(name, files, `analog-1-${column}`))
  const counts = [
    ...(bits.length ? [bytesIn(chunks) / wordBytes] : []),
    ...analogChunks.map((each) => bytesIn(each) / 4)
  ]
  const [count, longest] = [Math.floor(Math.min(...counts)), Math.floor(Math.max(...counts))]
  if (count < 2) throw new InputError(`${name} has fewer than two samples. Capture it again.`)
  const samples = count * (probes.length + analogs.length)
  const even = analogs.length > 0 || samples <= MOST_EVEN_SAMPLES
  if (even && samples > MOST_SAMPLES) throw tooMany(name, MOST_SAMPLES, 'samples')
  if (even && count > MOST_ROWS) throw tooMany(name, MOST_ROWS, 'samples on a channel')

  const logic = { chunks, wordBytes, bits }
  const { base, arrays } = even
    ? { base: { startS: 0, intervalS }, arrays: evenLogic(logic, count) }
    : logicChanges(name, logic, count, intervalS)
  const channels = [...probes, ...analogs].map((place, order): CaptureChannel => {
    const common = { name: place.heading, unit: '', place }
    const states = arrays[order]
    if (states) return { ...common, values: states, logic: true }
    const values = analogValues(name, analogChunks[order - bits.length] ?? []).subarray(0, count)
    return { ...common, values, ...(pinOverRange(values) && { clipped: true }) }
  })
  const uneven = { what: `Samples after the first ${count}`, why: 'Some channel ends there' }
  return {
    name,
    ...base,
    channels,
    samples: count,
    untimed: !statedS || undefined,
    notes: statedS ? [] : [UNTIMED],
    account: {
      takenFor: `A sigrok session${rateHz ? ` at ${setting('samplerate')}` : ''}`,
      columns: [],
      leftOut: longest > count ? [uneven] : []
    }
  }
}
