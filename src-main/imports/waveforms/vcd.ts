import { InputError } from '@shared/errors'
import type { LeftOut } from '@shared/imports/account'
import { refuseOversize } from '../../support/files'
import { linesOf } from '../source'
import type { Source } from '../source'
import type { Capture, CaptureChannel } from './capture'
import { Changes } from './changes'
import { MOST_CHANNELS, tooMany } from './limits'
import { ECHO, REMARK, checkVcdChannels } from './sigrok/words'

// A value change dump, as logic analysers and simulators write it: commands from "$word" to "$end",
// then times ("#20"), each followed by the values that change ("1!", "b101 %", "r3.3 &").

const VCD_LIMIT_MB = 50
const MOST_VARIABLES = 10_000
const TICKS_S: Record<string, number> = { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9, ps: 1e-12, fs: 1e-15 }
/** These only wrap value changes. */
const WRAPPERS = /^\$(dump(vars|all|on|off)|end)$/

export const isVcd = (name: string, lines: string[]): boolean =>
  lines.some((line) => /^\s*\$(timescale|var|scope|enddefinitions)\b/.test(line)) ||
  (/\.vcd$/i.test(name) && ECHO.test(lines[0] ?? ''))

interface Variable {
  name: string
  scope: string
  real: boolean
  /** Whether it was ever given a known value, and whether x or z while others were known. */
  known?: boolean
  doubted?: boolean
}

class VcdReader {
  private readonly variables: Variable[] = []
  /** Several variables may share a code. A bus has a code and no channel. */
  private readonly byCode = new Map<string, number[]>()
  private readonly buses: string[] = []
  private readonly echoed = new Set<string>()
  private readonly scopes: string[] = []
  private comments = ''
  private tickS?: number
  private command?: string[]
  /** A value that waits for its code. */
  private value?: string
  private changes?: Changes
  private before?: Float32Array
  private tick = 0
  private changed = false
  private line = 0

  constructor(private readonly name: string) {}

  takeLine(line: string): void {
    this.line++
    if (!this.command && (line.includes(': ') || line.startsWith('FRAME'))) {
      const echoed = ECHO.exec(line)?.[1]
      if (echoed && this.echoed.size < MOST_CHANNELS) this.echoed.add(echoed)
      if (echoed || REMARK.test(line)) return
    }
    for (const word of line.split(/\s+/)) if (word) this.take(word)
  }

  private fault(text: string): InputError {
    return new InputError(`${this.name}, row ${this.line}: ${text}. Export the VCD again.`)
  }

  private take(word: string): void {
    const { command, value } = this
    if (value !== undefined) {
      this.value = undefined
      this.set(word, value)
    } else if (command && word === '$end') {
      this.command = undefined
      this.define(command)
    } else if (command) {
      if (command.length < 8) command.push(word)
    } else if (word[0] === '$') this.command = WRAPPERS.test(word) ? undefined : [word]
    else if (word[0] === '#') this.advance(word)
    else if ('bBrRsS'.includes(word.charAt(0))) this.value = word.slice(1)
    else this.set(word.slice(1), word.charAt(0))
  }

  private define([keyword, ...words]: string[]): void {
    if ((keyword === '$version' || keyword === '$comment') && !this.byCode.size)
      this.comments = `${this.comments.slice(0, 1000)} ${words.join(' ')}`
    if (keyword === '$scope') this.scopes.push(words[1] ?? '')
    if (keyword === '$upscope') this.scopes.pop()
    if (keyword === '$timescale') {
      const [, count, unit = ''] = /^([\d.]+)(\w+)$/.exec(words.join('').toLowerCase()) ?? []
      this.tickS = Number(count) * (TICKS_S[unit] ?? NaN)
    }
    if (keyword !== '$var') return
    if (this.changes) throw this.fault('a variable is declared after the first values')
    if (this.buses.length > MOST_VARIABLES) throw tooMany(this.name, MOST_VARIABLES, 'variables')
    const [type, width, code = '', ...reference] = words
    const [name, real] = [reference.join(' '), type === 'real']
    const channels = this.byCode.get(code) ?? []
    this.byCode.set(code, channels)
    if (!real && (width !== '1' || type === 'string')) return void this.buses.push(name)
    if (this.variables.length === MOST_CHANNELS) throw tooMany(this.name, MOST_CHANNELS, 'channels')
    channels.push(this.variables.push({ name, real, scope: this.scopes.at(-1) ?? '' }) - 1)
  }

  private set(code: string, text: string): void {
    const channels = this.byCode.get(code)
    if (!channels) throw this.fault(`"${(text + code).slice(0, 40)}" is of no declared variable`)
    for (const channel of channels) {
      const variable = this.variables[channel]
      const value = Number(text)
      const known = variable?.real ? Number.isFinite(value) : value === 0 || value === 1
      if (!variable || (!known && !/^[xzu-]$|^nan$/i.test(text)))
        throw this.fault(`"${text.slice(0, 40)}" is not a value`)
      this.changes ??= new Changes(this.name, this.variables.length)
      this.changes.now[channel] = known ? value : 0
      variable.known ||= known
      variable.doubted ||= !known
      this.changed = true
    }
  }

  private advance(word: string): void {
    const tick = /^#\d+$/.test(word) ? Number(word.slice(1)) : NaN
    if (!(tick >= this.tick)) throw this.fault(`"${word.slice(0, 40)}" is not a later time`)
    if (tick === this.tick) return
    if (this.changed) this.keep()
    this.tick = tick
  }

  private keep(): void {
    const { changes, tickS, tick, before } = this
    if (!tickS) throw new InputError(`${this.name} states no $timescale. Export the VCD again.`)
    // A real value holds until it changes, and must not be drawn as a ramp towards the next.
    if (before && this.changed) changes?.keep((tick - 0.001) * tickS, before)
    changes?.keep(tick * tickS)
    if (this.variables.some(({ real }) => real)) this.before = changes?.now.slice()
    this.changed = false
  }

  finish(): Capture {
    const { name, variables, changes } = this
    if (!changes || !variables.some(({ known }) => known))
      throw new InputError(`${name} is a VCD with no value of a single wire. Export those as well.`)
    if (this.command || this.value !== undefined) throw this.fault('the file is cut short')
    this.keep()
    const { base, arrays } = changes.finish()
    const channels = variables.flatMap((variable, order): CaptureChannel[] => {
      const shared = variables.some((other) => other !== variable && other.name === variable.name)
      const heading = shared ? `${variable.scope}.${variable.name}` : variable.name
      const place = { column: `${order + 1}`, heading, unit: '' }
      const values = arrays[order] ?? new Float32Array()
      const channel = { name: heading, unit: '', values, place, logic: !variable.real || undefined }
      return variable.known ? [channel] : []
    })
    const namesOf = (test: (variable: Variable) => unknown) =>
      variables.filter(test).map((variable) => variable.name)
    const listed = (names: string[], why: string): LeftOut[] =>
      names.length > 0 ? [{ what: names.slice(0, MOST_CHANNELS).join(', '), why }] : []
    const doubted = namesOf(({ known, doubted }) => known && doubted).join(', ')
    const leftOut = [
      ...listed(this.buses, 'A bus of several bits'),
      ...listed(
        namesOf(({ known }) => !known),
        'It never has a known value'
      ),
      ...listed([...this.echoed], 'An analogue channel, which needs a .sr file')
    ]
    return {
      name,
      ...base,
      channels,
      notes: [
        ...checkVcdChannels(
          name,
          this.comments,
          namesOf(() => true)
        ),
        ...(doubted ? [`Unknown and floating states (x, z) of ${doubted} were read as low.`] : [])
      ],
      account: { takenFor: 'A value change dump (VCD)', columns: [], leftOut }
    }
  }
}

export async function readVcd(source: Source): Promise<Capture> {
  refuseOversize(source.name, source.size, VCD_LIMIT_MB)
  const reader = new VcdReader(source.name)
  for await (const lines of linesOf(source)) for (const line of lines) reader.takeLine(line)
  return reader.finish()
}
