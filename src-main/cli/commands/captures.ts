import { InvalidArgumentError, Option } from 'commander'
import type { Command } from 'commander'
import { POLARITIES } from '@shared/api/imports'
import { countOf } from '@shared/format'
import { sampleTimeS } from '@shared/waveform'
import { doubtsOf, explainFlags, FLAG_MEANINGS } from '../../analysis/edges/edge'
import { rangeOf } from '../../analysis/signal'
import { fileSource } from '../../imports/source'
import { accountOf } from '../../imports/waveforms/account'
import type { Capture, CaptureOptions } from '../../imports/waveforms/capture'
import { readCapture } from '../../imports/waveforms/read'
import { parseDuration } from '../../imports/waveforms/units'
import { transitionsIn } from '../../imports/waveforms/transitions'
import type { EdgeOptions, FoundEdge } from '../../imports/waveforms/transitions'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { formatTable, paragraphs } from '../table'

export interface CaptureFlags extends EdgeOptions {
  interval?: number
}

function toSeconds(text: string): number {
  const seconds = parseDuration(text, '.')
  if (!seconds || seconds < 0) throw new InvalidArgumentError('Give a time, such as 20us or 0.001.')
  return seconds
}

const withInterval = (command: Command): Command =>
  command.option('--interval <time>', 'the time between samples, if the file has none', toSeconds)

export const withEdgeFlags = (command: Command): Command =>
  withInterval(command)
    .option('--channel <channel>', "the photodiode's channel, by name or number")
    .addOption(
      new Option('--polarity <polarity>', "normal if the sensor's output rises with light").choices(
        POLARITIES
      )
    )

/** Samples are held to seven digits. */
const rounded = (value: number): number => Number(value.toPrecision(7))

const open = async (path: string, options: CaptureOptions) =>
  readCapture(await fileSource(path), options)

function printWaveform(session: Session, capture: Capture): void {
  const { startS, notes, untimed } = capture
  const kept = Math.max(...capture.channels.map(({ values }) => values.length))
  const { samples = kept } = capture
  const endS = sampleTimeS(capture, kept - 1)
  const even = !capture.timesS || capture.samples !== undefined
  const intervalS = samples > kept ? (endS - startS) / (samples - 1) : capture.intervalS
  const account = accountOf(capture)
  const channels = capture.channels.map(({ name, values, unit, logic, clipped }) => {
    const { min, max } = rangeOf(values)
    return { name, min: rounded(min), max: rounded(max), unit, logic, clipped }
  })
  const pace = even ? `every ${rounded(intervalS)} s` : 'unevenly spaced'
  const table = formatTable([
    ['Channel', 'Min', 'Max', 'Unit'],
    ...channels.map(({ name, min, max, unit, logic, clipped }) => [
      name,
      min,
      max,
      logic ? 'logic' : unit,
      clipped ? 'clipped' : ''
    ])
  ])
  session.print(
    {
      samples,
      ...(!untimed && { startS, endS, intervalS, even }),
      channels,
      notes,
      account
    },
    [
      countOf(samples, 'sample') +
        (untimed ? '' : ` from ${rounded(startS)} to ${rounded(endS)} s, ${pace}`),
      '',
      table,
      ...account.leftOut.map(({ what, why }) => `Left out: ${what}. ${why}.`),
      ...notes
    ].join('\n')
  )
}

function toTransition({ edge, channel, brightens }: FoundEdge) {
  const { timing, flags } = edge
  const doubts = doubtsOf(edge)
  return {
    from: channel.record?.from ?? rounded(edge.before),
    to: channel.record?.to ?? rounded(edge.after),
    timeMs: timing ? rounded(timing.timeMs) : null,
    flags,
    reason: doubts.length > 0 ? explainFlags(doubts) : undefined,
    direction: brightens ? 'brighter' : 'darker',
    channel: channel.name,
    atMs: timing && rounded(1000 * timing.at10S),
    uncertaintyMs: timing && rounded(timing.uncertaintyMs),
    overshootPercent: timing && rounded(timing.overshootPercent),
    filterMs: timing && rounded(timing.filterMs),
    rippleHz: flags.includes('pwm') && edge.rippleHz ? rounded(edge.rippleHz) : undefined
  }
}

function printResponse(session: Session, capture: Capture, found: FoundEdge[]): void {
  const transitions = found.map(toTransition)
  const table = formatTable([
    ['From', 'To', '10-90 % (ms)', 'Overshoot (%)', 'Flags'],
    ...transitions.map(({ from, to, timeMs, uncertaintyMs, overshootPercent, flags }) => [
      ...[from, to].map((level) => Number(level.toPrecision(4))),
      timeMs === null ? 'none' : `${timeMs.toFixed(2)} ± ${uncertaintyMs?.toFixed(2)}`,
      overshootPercent?.toFixed(0),
      flags.join(', ')
    ])
  ])
  const legend = [...new Set(transitions.flatMap(({ flags }) => flags))].map(
    (flag) => `${flag}: ${FLAG_MEANINGS[flag]}`
  )
  const channel = found[0]?.channel
  const heading = channel && !channel.record ? [`Channel ${channel.name}`] : []
  const none = `${capture.name} holds no change from one steady level of light to another. For flicker, give it to "panelbench evaluate".`
  const parts = channel ? [...heading, table, legend.join('\n')] : [none]
  session.print({ transitions, notes: capture.notes }, paragraphs(...parts, ...capture.notes))
}

export const addCaptureCommands: AddCommands = (program, session) => {
  withInterval(program.command('waveform'))
    .description("describe a scope's or logic analyser's export")
    .argument('<file>', 'the capture')
    .addHelpText('after', examples('waveform scope_0.csv', 'waveform samples.txt --interval 20us'))
    .action(async (path: string, flags: CaptureFlags) =>
      printWaveform(session, await open(path, { intervalS: flags.interval, untimed: true }))
    )

  withEdgeFlags(program.command('response'))
    .description('time each transition in a capture of light, from 10 to 90 %')
    .argument('<file>', 'the capture')
    .addHelpText(
      'after',
      examples('response photodiode.csv', 'response scope_0.csv --channel 2 --polarity inverted')
    )
    .action(async (path: string, flags: CaptureFlags) => {
      const capture = await open(path, { intervalS: flags.interval })
      printResponse(session, capture, transitionsIn(capture, flags))
    })
}
