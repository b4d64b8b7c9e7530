import { InputError } from '@shared/errors'

const PREFIXES: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9 }

/** Debian 12 has 0.5.2, whose CSV and VCD have faults that a reader must allow for. */
export const isOldVersion = (version = '0.5'): boolean => /^0\.[0-5]\b/.test(version)

export const SAVE_SESSION = 'Save the capture as a .sr file, with -o capture.sr.'

/** From "24 MHz". Undefined where sigrok knew no rate, and wrote "0 Hz" or nothing. */
export function parseRateHz(text = ''): number | undefined {
  const [, digits, prefix = ''] = /^\s*([\d.]+)\s*([kmg]?)(hz)?\s*$/.exec(text.toLowerCase()) ?? []
  return Math.round(Number(digits) * (PREFIXES[prefix] ?? 1)) || undefined
}

/** sigrok-cli prints each analogue value, as "A0: -3.09 V DC", into whatever text it is writing. */
export const ECHO = /^([^:;$]{1,60}): (-?\d+(?:\.(\d+))?) ?([pnµumkM]?)([A-Za-z%Ω°]*)( [A-Z ]+)?$/
/** Its other remarks in the midst of a file. */
export const REMARK = /^(META |FRAME-(BEGIN|END)$)/

/**
 * An old version's VCD holds the analyser's first inputs, whichever were switched on, under the
 * names of those that were. Refuses that where the names show it, and gives a note where they hide it.
 */
export function checkVcdChannels(name: string, comments: string, channels: string[]): string[] {
  const version = /libsigrok (\S+)/.exec(comments)?.[1]
  const [, used, all] = /Acquisition with (\d+)\/(\d+)/.exec(comments) ?? []
  if (!version || !isOldVersion(version) || used === all) return []
  const inputs = channels.map((channel) => Number(/^D?(\d+)$/.exec(channel)?.[1]))
  const fault = `libsigrok ${version} writes the wrong channels to a VCD unless those in use are the analyser's first ones, with no gap.`
  if (inputs.some((input, order) => input > order))
    throw new InputError(`${name}: ${fault} ${SAVE_SESSION}`)
  return inputs.some(Number.isNaN) ? [`${fault} They were taken to be.`] : []
}
