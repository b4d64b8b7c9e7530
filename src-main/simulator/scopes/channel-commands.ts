import type { ScpiCommand } from '../lines/scpi'
import type { Acquisition } from './acquisition'

/** The channel and edge-trigger commands that Rigol took over from Keysight unchanged. */
export const channelCommands = (scope: Acquisition): ScpiCommand[] => [
  [/^CHAN(\d):DISP (ON|OFF)$/, (n, on) => void (scope.input(n).on = on === 'ON')],
  [/^CHAN(\d):COUP (AC|DC)$/, (n, coupling) => void (scope.input(n).ac = coupling === 'AC')],
  [/^CHAN(\d):DISP\?$/, (n) => (scope.input(n).on ? '1' : '0')],
  [/^CHAN(\d):COUP\?$/, (n) => (scope.input(n).ac ? 'AC' : 'DC')],
  [/^CHAN\d:PROB\?$/, () => 10],
  [/^TRIG:EDGE:SOUR\?$/, () => `CHAN${scope.trigger.channel}`],
  [/^TRIG:EDGE:SLOP\?$/, () => (scope.trigger.rising ? 'POS' : 'NEG')],
  [/^TRIG:EDGE:LEV\?$/, () => scope.trigger.levelV],
  [/^CHAN(\d):SCAL (\S+)$/, (n, volts) => scope.setScale(n, Number(volts))],
  [/^CHAN(\d):SCAL\?$/, (n) => scope.input(n).voltsPerDivision],
  [/^TRIG:EDGE:SOUR CHAN([1-4])$/, (n) => void (scope.trigger.channel = Number(n))],
  [/^TRIG:EDGE:SLOP (POS|NEG)$/, (slope) => void (scope.trigger.rising = slope === 'POS')],
  [/^TRIG:EDGE:LEV (\S+)$/, (volts) => void (scope.trigger.levelV = Number(volts))],
  [/^RUN$/, () => scope.run()],
  [/^STOP$/, () => void (scope.running = false)],
  [/^(CHAN\d:(INV OFF|VERN ON)|TIM:MODE MAIN|ACQ:TYPE NORM|TRIG:MODE EDGE)$/, () => undefined]
]
