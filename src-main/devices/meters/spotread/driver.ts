// ArgyllCMS spotread 2.3 and later as a child process, for the meters that Argyll knows.
import type { MeterSetup } from '@shared/benches/schema'
import { BenchError } from '@shared/errors'
import type { Operator } from '@shared/runs/prompt'
import type { Light } from '@shared/runs/reading'
import { oneAtATime } from '../../../support/turns'
import { Line } from '../../transports/line'
import { withWarnings } from '../light'
import type { MeterDriver } from '../meter'
import { calibrationTask, failureOf, parseIdentity, parseResult, warningsIn } from './output'

const PROMPT_TIMEOUT_MS = 60_000
const MOST_PROMPTS = 8
const PROMPT = /^[^]*?(?:(take a reading: )|(key to retry:)|to abort(?:, or S to skip)?:)/

interface Prompt {
  kind: 'ready' | 'retry' | 'calibrate'
  /** All that spotread printed since the prompt before. */
  output: string
}

/** A key sent at any time but a prompt would abort a reading, or start one that nobody asked for. */
class Session {
  /** Undefined while spotread is at work. */
  private waitingAt?: Prompt
  /** It outlasts an interrupted question: a meter left capped would read a perfect black. */
  private offPanel = false

  constructor(
    private readonly line: Line,
    private readonly operator: Operator
  ) {}

  async prompt(): Promise<Prompt> {
    if (this.waitingAt) return this.waitingAt
    try {
      const [output, ready, retry] = await this.line.readMatch(PROMPT, PROMPT_TIMEOUT_MS)
      return (this.waitingAt = { kind: ready ? 'ready' : retry ? 'retry' : 'calibrate', output })
    } catch (error) {
      const ended = error instanceof BenchError && error.fault === 'disconnected'
      throw ended && this.line.unread.trim() ? failureOf(this.line.unread) : error
    }
  }

  /** Whatever is printed on the way, such as the result of a reading that timed out, is dropped. */
  async getReady(): Promise<void> {
    let prompt = await this.prompt()
    for (let count = 0; prompt.kind !== 'ready'; count++) {
      if (count === MOST_PROMPTS) throw failureOf(prompt.output)
      if (prompt.kind === 'calibrate') {
        this.offPanel = true
        await this.operator.ask({ kind: 'confirm', text: calibrationTask(prompt.output) })
      }
      prompt = await this.pressKey()
    }
    if (this.offPanel)
      await this.operator.ask({
        kind: 'confirm',
        text: 'The meter is calibrated. Set it to measure, and put it back where it was on the panel.'
      })
    this.offPanel = false
  }

  async read(mayCalibrate = true): Promise<Light> {
    await this.getReady()
    const { kind, output } = await this.pressKey()
    if (mayCalibrate && kind === 'calibrate' && !output.includes('Result is'))
      return this.read(false)
    return parseResult(output)
  }

  private async pressKey(): Promise<Prompt> {
    this.waitingAt = undefined
    // Letters are commands.
    await this.line.send(' \n')
    return this.prompt()
  }
}

const argumentsFor = ({ displayType, correctionFile }: MeterSetup): string[] => [
  ...['-v', '-e', '-x'],
  ...(displayType ? ['-y', displayType] : []),
  ...(correctionFile ? ['-X', correctionFile] : [])
]

export const spotread: MeterDriver = {
  title: 'ArgyllCMS spotread (i1Display, Spyder and others)',
  options: ['port', 'listNumber', 'displayType', 'correctionFile'],
  usbIds: {
    '0765:5020': 'i1Display Pro',
    '0971:2000': 'i1Pro',
    '0765:6009': 'i1Pro 3',
    '0971:2007': 'ColorMunki',
    '085c:0300': 'Spyder 3',
    '085c:0400': 'Spyder 4',
    '085c:0500': 'Spyder 5',
    '085c:0a00': 'Spyder X'
  },

  async open({ setup, operator, startSpotread }) {
    const line = new Line(await startSpotread(argumentsFor(setup), setup), 'spotread program')
    const session = new Session(line, operator)
    const inTurn = oneAtATime()
    const { output } = await session.prompt()
    return {
      identity: parseIdentity(output),
      typed: false,
      zero: () => inTurn(() => session.getReady()),
      read: () => inTurn(async () => withWarnings(await session.read(), warningsIn(output))),
      close: () => line.close()
    }
  }
}
