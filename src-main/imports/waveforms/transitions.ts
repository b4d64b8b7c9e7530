import type { Polarity } from '@shared/api/imports'
import { InputError } from '@shared/errors'
import { rises, seemsInverted } from '../../analysis/edges/edge'
import type { Edge } from '../../analysis/edges/edge'
import { findEdges } from '../../analysis/edges/find'
import { measureEdge } from '../../analysis/edges/measure'
import { medianOf, signalOf } from '../../analysis/signal'
import type { Capture, CaptureChannel } from './capture'

export interface EdgeOptions {
  /** The photodiode's channel, by name or by number. */
  channel?: string
  /** Whether the sensor's output rises with light. Left out, it is guessed. */
  polarity?: Polarity
}

/** An edge in a file. `channel.record` has its grey levels, where the file states them. */
export interface FoundEdge {
  edge: Edge
  channel: CaptureChannel
  brightens: boolean
}

export function channelNamed({ name, channels }: Capture, wanted: string): CaptureChannel {
  const plain = (text: string) => text.toLowerCase().replace(/^ch(annel)?|\s/g, '')
  const channel =
    channels.find((each) => plain(each.name) === plain(wanted)) ?? channels[Number(wanted) - 1]
  if (channel) return channel
  throw new InputError(
    `${name} has no channel "${wanted}". Its channels are: ${channels.map((each) => each.name).join(', ')}.`
  )
}

function marked(edge: Edge, channel: CaptureChannel, brightens: boolean): FoundEdge {
  const inverted = rises(edge) !== brightens && edge.timing
  return {
    edge: inverted ? { ...edge, flags: [...edge.flags, 'inverted'] } : edge,
    channel,
    brightens
  }
}

function recordedEdges({ channels }: Capture): FoundEdge[] {
  return channels.flatMap((channel) => {
    const { record, values } = channel
    if (!record || record.from === record.to) return []
    const edge = measureEdge({ startS: 0, intervalS: record.intervalS, values }, record)
    return [marked(edge, channel, record.to > record.from)]
  })
}

/** Declined edges count too, or a clean trigger pulse would be preferred to clipped light. */
const typicalMs = (found: FoundEdge[]): number =>
  medianOf(Float64Array.from(found, ({ edge }) => edge.roughMs)) || 0

/** The transitions in a capture. Of several channels, light is the slowest: a trigger pulse is fast. */
export function transitionsIn(capture: Capture, options: EdgeOptions = {}): FoundEdge[] {
  if (capture.channels.some(({ record }) => record)) return recordedEdges(capture)
  const candidates = options.channel
    ? [channelNamed(capture, options.channel)]
    : capture.channels.filter(({ logic }) => !logic)
  const found = candidates.map((channel) =>
    findEdges(signalOf(capture, channel), { clipped: channel.clipped }).map((edge) => {
      const inverted = options.polarity ? options.polarity === 'inverted' : seemsInverted(edge)
      return marked(edge, channel, rises(edge) !== inverted)
    })
  )
  return found.sort((a, b) => typicalMs(b) - typicalMs(a) || b.length - a.length)[0] ?? []
}
