import { InputError } from '@shared/errors'
import type { LeftOut } from '@shared/imports/account'
import type { Capture } from '../capture'
import { MOST_SLOW_ROWS, tooMany } from '../limits'
import { parseUnit } from '../units'
import { ECHO, REMARK, SAVE_SESSION } from './words'

/** The table has six digits. */
const TABLE_ROUNDING = 1e-5

/**
 * The analogue values that sigrok-cli prints among the rows of its CSV. They are its only check:
 * libsigrok 0.5 leaves out of the table all but the first packet of an analogue channel.
 */
export class Echoes {
  private readonly channels = new Map<string, { values: number[]; slack: number }>()
  private count = 0
  private frames = 0

  constructor(private readonly name: string) {}

  /** Whether the line is one of them, or another remark, and so no row of the table. */
  take(line: string): boolean {
    if (!line.includes(':') && !line.startsWith('FRAME')) return false
    if (line === 'FRAME-BEGIN' && ++this.frames > 1)
      throw new InputError(`${this.name} holds several frames. Capture one, with --frames 1.`)
    const [, channel, digits, decimals = '', prefix] = ECHO.exec(line) ?? []
    if (!channel) return REMARK.test(line)
    if (++this.count > MOST_SLOW_ROWS) throw tooMany(this.name, MOST_SLOW_ROWS, 'rows of text')
    const scale = prefix ? (parseUnit(`${prefix}V`)?.scale ?? 1) : 1
    const echo = this.channels.get(channel) ?? { values: [], slack: 0 }
    echo.values.push(Number(digits) * scale)
    echo.slack = Math.max(echo.slack, scale * 10 ** -decimals.length)
    this.channels.set(channel, echo)
    return true
  }

  has(channel: string): boolean {
    return this.channels.has(channel)
  }

  check({ channels }: Capture): void {
    const spoilt = channels.find(({ name, values }) => {
      const echo = this.channels.get(name)
      const differs = (value: number, index: number) =>
        !(
          Math.abs(value - (values[index] ?? NaN)) <=
          (echo?.slack ?? 0) + TABLE_ROUNDING * Math.abs(value)
        )
      return echo && (echo.values.length !== values.length || echo.values.some(differs))
    })
    if (spoilt)
      throw new InputError(
        `${this.name}: its table differs from the values of ${spoilt.name} that sigrok-cli printed in the same file. sigrok's CSV loses samples of analogue channels. ${SAVE_SESSION}`
      )
  }

  leftOut(): LeftOut[] {
    const why = "sigrok-cli's own print of the analogue values, which agrees with the table"
    return this.count > 0 ? [{ what: `${this.count} lines of text`, why }] : []
  }
}
