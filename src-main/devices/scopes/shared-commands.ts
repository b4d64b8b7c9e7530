// The commands that Rigol's scopes have in common with Keysight's.
import type { Scpi } from '../transports/scpi'
import { allChannels, scpiNumber } from './dialect'
import type { Trigger, Vertical } from './dialect'
import type { CaptureSetup } from './scope'

export async function showChannels(
  scpi: Scpi,
  channelCount: number,
  channels: CaptureSetup['channels']
): Promise<void> {
  for (const number of allChannels(channelCount)) {
    const used = channels.find(({ channel }) => channel === number)
    await scpi.write(`:CHAN${number}:DISP ${used ? 'ON' : 'OFF'}`)
    if (!used) continue
    await scpi.write(`:CHAN${number}:COUP ${used.coupling === 'ac' ? 'AC' : 'DC'}`)
    await scpi.write(`:CHAN${number}:INV OFF`, `:CHAN${number}:VERN ON`)
  }
}

/** Keysight's offset is the voltage in the middle of the screen; other makers' is its negative. */
export async function setVertical(
  scpi: Scpi,
  channel: number,
  { voltsPerDivision, centerV }: Vertical,
  offsetSign: 1 | -1
): Promise<Vertical> {
  await scpi.write(`:CHAN${channel}:SCAL ${scpiNumber(voltsPerDivision)}`)
  await scpi.write(`:CHAN${channel}:OFFS ${scpiNumber(offsetSign * centerV)}`)
  return {
    voltsPerDivision: await scpi.number(`:CHAN${channel}:SCAL?`),
    centerV: offsetSign * (await scpi.number(`:CHAN${channel}:OFFS?`))
  }
}

export const edgeTrigger = ({ channel, slope, levelV }: Trigger): [string, string, string] => [
  `:TRIG:EDGE:SOUR CHAN${channel}`,
  `:TRIG:EDGE:SLOP ${slope === 'rising' ? 'POS' : 'NEG'}`,
  `:TRIG:EDGE:LEV ${scpiNumber(levelV)}`
]
