// The forms that give a mode as a clock and eight positions: X11's, and the ways that Linux prints one.
import { fromPositions, levelBy } from './collector'
import type { Collector, Draft } from './collector'

/** DRM_MODE_FLAG_* of Linux's drm_mode.h, by their bits. */
const FLAG_BITS = ['phsync', 'nhsync', 'pvsync', 'nvsync', 'interlace', 'dblscan']
const POSITIONS = String.raw`(?<positions>\d+(?: \d+){7})\b`
const MHZ = String.raw`(?<mhz>\d+(?:[.,]\d+)?)`

const FORMS = [
  {
    form: 'DRM state',
    pattern: String.raw`(?:"(?<name>[^"]*)":?|mode:|modeline:?) \d+ (?<khz>\d+) ${POSITIONS} 0x[0-9a-f]+ (?<bits>0x[0-9a-f]+)`
  },
  {
    form: 'modetest',
    pattern: String.raw`^(?:#\d+ )?(?<name>\d+x\d+i?) [\d.]+ ${POSITIONS} (?<khz>\d+) flags:(?<words>.*)`
  },
  {
    form: 'modeline',
    pattern: String.raw`(?:(?:modeline|--newmode) (?=\S+ )|^(?="|\d+x\d)|(?="))(?:"(?<name>[^"]*)"(?:x[\d.]+)?|(?<bare>[^\s"]+)) ${MHZ} ${POSITIONS}(?<words>(?! \d).*)`
  },
  {
    form: 'modeline',
    pattern: String.raw`^(?:modeline )?${MHZ} ${POSITIONS}(?<words>(?: [+-]?[a-z]+)*)$`
  }
].map(({ form, pattern }) => ({ form, pattern: new RegExp(pattern, 'i') }))

/** Reads X11's words, modetest's, and the names of DRM's flags. */
export function flagsIn(words: string): Pick<Draft, 'stated' | 'interlaced' | 'doubleScan'> {
  const has = (pattern: string) => new RegExp(pattern, 'i').test(words)
  return {
    stated: {
      hSyncActive: levelBy(has('[+p]hsync'), has('[-n]hsync')),
      vSyncActive: levelBy(has('[+p]vsync'), has('[-n]vsync'))
    },
    interlaced: has('interlace'),
    doubleScan: has('d(ou)?ble?scan')
  }
}

export const flagWordsOf = (bits: number): string =>
  FLAG_BITS.filter((_, bit) => bits & (1 << bit)).join(' ')

/** `xrandr --verbose` gives each mode three lines. */
function readXrandr(lines: string[], at: number, found: Collector): void {
  const [, name, mhz, words = ''] =
    /^(\S+) \(0x[0-9a-f]+\) ([\d.]+)MHz(.*)/.exec(lines[at] ?? '') ?? []
  if (!name) return
  const positions = [1, 2].flatMap((next): (number | string)[] => {
    const numbers = /^[hv]: \w+ (\d+) start (\d+) end (\d+) total (\d+)/.exec(
      lines[at + next] ?? ''
    )
    return numbers?.slice(1).map(Number) ?? Array<string>(4).fill('its h: or v: line is missing')
  })
  const values = fromPositions(Math.round(Number(mhz) * 1000), positions)
  const native = words.includes('*current') || undefined
  found.add({
    form: 'xrandr',
    source: `"${name}", line ${at + 1}`,
    values,
    native,
    ...flagsIn(words)
  })
}

/** Rockchip's debugfs `summary` gives the clock and each axis a line. */
function readSummary(lines: string[], at: number, found: Collector): void {
  const [, kHz, realKHz, bits] =
    /^d?clk\[(\d+)(?: kHz)?\] real_d?clk\[(\d+)(?: kHz)?\].* flag\[([0-9a-f]+)\]/.exec(
      lines[at] ?? ''
    ) ?? []
  if (!bits) return
  const positions = ['H', 'V'].flatMap((axis, next): (number | string)[] => {
    const numbers = RegExp(`^${axis}: (\\d+) (\\d+) (\\d+) (\\d+)`).exec(lines[at + 1 + next] ?? '')
    return numbers?.slice(1).map(Number) ?? Array<string>(4).fill(`its ${axis}: line is missing`)
  })
  const source = `line ${at + 1}`
  const flags = flagsIn(flagWordsOf(parseInt(bits, 16)))
  const values = fromPositions(Number(kHz), positions)
  if (found.add({ form: 'DRM state', source, values, ...flags }) && realKHz !== kHz)
    found.note('timing-clock', `${source} asks for ${kHz} kHz, and its real_clk is ${realKHz} kHz.`)
}

export function readModeLines(lines: string[], found: Collector): void {
  for (const [at, line] of lines.entries()) {
    readXrandr(lines, at, found)
    readSummary(lines, at, found)
    const { form, pattern } = FORMS.find((each) => each.pattern.test(line)) ?? {}
    const {
      name,
      bare,
      mhz,
      khz,
      positions = '',
      bits,
      words = ''
    } = pattern?.exec(line)?.groups ?? {}
    const source = (name ?? bare) ? `"${name ?? bare}", line ${at + 1}` : `line ${at + 1}`
    if (!form) {
      if (/(modeline|--newmode|\bmode:) "?\S* \d/i.test(line))
        found.leaveOut(source, 'a mode needs a clock and eight whole numbers, all on one line')
    } else if (/^#(?!\d| ?(sudo )?xrandr)/.test(line)) found.leaveOut(source, 'it is commented out')
    else if (/^[0 ]+$/.test(positions)) found.leaveOut(source, 'that display controller is idle')
    else {
      const clockKHz = khz ? Number(khz) : Math.round(Number(mhz?.replace(',', '.')) * 1e6) / 1000
      const values = fromPositions(clockKHz, positions.split(' ').map(Number))
      const flags = flagsIn(bits ? flagWordsOf(Number(bits)) : words.replace(/#.*/, ''))
      found.add({ form, source, values, ...flags })
    }
  }
}
