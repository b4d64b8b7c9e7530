import { InputError } from '@shared/errors'
import type { FoundTimings } from '@shared/timing/found'
import { preprocess } from '../languages/c/preprocess'
import type { Include, Preprocessed } from '../languages/c/preprocess'
import { placeOf, spell } from '../languages/c/tokens'
import { isBlob, readBlob } from '../languages/device-tree/blob'
import { readSource } from '../languages/device-tree/source'
import { refuseOversize } from '../support/files'
import { decodeText } from '../support/text'
import { C_MARKS, readCTimings } from './c-source'
import { Collector } from './collector'
import { readTreeTimings } from './device-tree'
import { ESPHOME_MARKS, readEsphome } from './esphome'
import { readFbset } from './fbset'
import { readModeLines } from './mode-lines'
import { readRaspberryPi } from './raspberry-pi'

export const TIMING_FILE_LIMIT_MB = 10
const MOST_TIMINGS = 2000
/** No form that is read by lines has a longer one. */
const LONGEST_LINE = 500
const REASONS_SHOWN = 5
const TREE_MARKS =
  /(?<![.>\w])(hactive|hback-porch|qcom,mdss-dsi-[\w-]+)\s*=\s*<|\/dts-v1\/|(?<![.>])compatible\s*=\s*"|include\W+.{0,200}\.dtsi/
/** Words whose presence in a skipped branch means that it could change a timing. */
const TIMING_WORDS = /porch|sync|active|clock|clk|display|total|_?res\b|[hv][fb]p|width|height/i

const FORMS_READ =
  "Panelbench reads a modeline, debugfs state, fbset, a device-tree source or blob, a drm_display_mode, a Raspberry Pi's dpi_timings, and ESP-IDF and ESPHome settings. An EDID has its own reader."
const ONLY_COMPATIBLE =
  "Many panel nodes have only a compatible, and the timing is in the driver. Give the driver's C file, or /sys/kernel/debug/dri/0/state from the running board."

/** Undoes what a web page, a mail or a patch adds. Each line keeps its number. */
function unpasted(text: string): string {
  const plain = text
    .replace(/^```.*$/gm, '')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[“”„]/g, '"')
    .replace(/[−–]/g, '-')
    .replace(/^(> ?)+(?![;,> ]*$)/gm, '')
  if (!/^@@ -\d/m.test(plain)) return plain
  return plain.replace(/^(?:[+ ](?!\+\+ )(.*)|.*)$/gm, '$1')
}

function noteSkipped({ skipped }: Preprocessed, found: Collector): void {
  for (const branch of skipped) {
    if (!TIMING_WORDS.test(spell(branch.tokens))) continue
    const names = [...new Set(branch.undefinedNames)].join(', ')
    const why = names
      ? `The file does not define ${names}. If your build does, add a #define at the top.`
      : 'The file turns it off.'
    found.note(
      'timing-branch',
      `Left out the branch "${branch.condition}" at ${placeOf(branch)}. ${why}`
    )
  }
}

/** Gives what to try, should there be no timing. */
function readText(text: string, fileName: string, found: Collector, include?: Include): string {
  const lines = text
    .split('\n')
    .map((line) => line.slice(0, LONGEST_LINE).replace(/\s+/g, ' ').trim())
  readModeLines(lines, found)
  readFbset(lines, found)
  readRaspberryPi(lines, found)
  if (ESPHOME_MARKS.test(text)) readEsphome(text, fileName, found)
  const [isC, isTree] = [C_MARKS.test(text), TREE_MARKS.test(text)]
  if (!isC && !isTree) return FORMS_READ
  const source = preprocess(text, fileName, include)
  if (isC) readCTimings(source, found)
  if (isTree && (!isC || /hback-porch|qcom,mdss/.test(text)))
    readTreeTimings(readSource(source.tokens, fileName), found)
  noteSkipped(source, found)
  const isIncomplete = found.findings.some(({ message }) => message.includes('does not give'))
  const missing = source.missingIncludes.filter((name) => isIncomplete || name.endsWith('.dtsi'))
  if (missing.length > 0)
    found.note(
      'timing-include',
      `These included files are not at hand: ${missing.join(', ')}. Put what they define into the file${isC ? '' : ', or give the compiled blob'}.`
    )
  return isC ? '' : ONLY_COMPATIBLE
}

/** Every timing in a file or a pasted text, whose form is told by its content. There is at least one. */
export function readTimings(bytes: Buffer, fileName: string, include?: Include): FoundTimings {
  refuseOversize(fileName, bytes.length, TIMING_FILE_LIMIT_MB)
  const found = new Collector()
  let advice = ONLY_COMPATIBLE
  if (isBlob(bytes)) readTreeTimings(readBlob(bytes, fileName), found)
  else advice = readText(unpasted(decodeText(bytes)), fileName, found, include)
  const { timings, findings } = found
  if (timings.length > MOST_TIMINGS)
    throw new InputError(
      `${fileName} has over ${MOST_TIMINGS} timings. Give only the part that matters.`
    )
  if (timings.length > 0) return { timings, findings }
  const reasons = findings.slice(0, REASONS_SHOWN).map(({ message }) => message)
  const hasCause = findings.some(({ code }) => code === 'timing-left-out')
  throw new InputError(
    [`${fileName} has no timing that can be used.`, ...reasons, hasCause ? '' : advice]
      .join(' ')
      .trim()
  )
}
