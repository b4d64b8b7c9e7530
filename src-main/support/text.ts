import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { InputError } from '@shared/errors'

const MARKS: [encoding: string, bytes: number[]][] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf32le', [0xff, 0xfe, 0, 0]],
  ['utf32be', [0, 0, 0xfe, 0xff]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]]
]

/** The first is the default. Digits and separators are the same bytes in all of them. */
const CODE_PAGES = ['windows-1252', 'macintosh', 'cp850', 'gb18030', 'shift_jis', 'big5', 'euc-kr']
const ONE_BYTE_PAGES = 3
const UNIT_SIGNS = /m²|[µμ][sVA]|°C|\d°|±\s?\d/g
const LAB_WORDS = /亮度|輝度|辉度|휘도|色度|时间|時間|시간|测量|測定|測量|측정|㎡|℃/g
const SAMPLE_BYTES = 65_536

/** Text that is mostly ASCII has a zero in every second byte when it is saved as UTF-16. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.max(even, odd) <= sample.length / 4) return undefined
  return odd > even ? 'utf16le' : 'utf16be'
}

/** Nothing in a file names its code page, so take the one in which it speaks of measurements. */
function likeliestCodePage(sample: Buffer): string {
  const scores = CODE_PAGES.map((page) => {
    const text = iconv.decode(sample, page)
    return (text.match(UNIT_SIGNS)?.length ?? 0) + 3 * (text.match(LAB_WORDS)?.length ?? 0)
  })
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? 'windows-1252'
}

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)

/** The encoding of a text, under its iconv-lite name. */
export function detectEncoding(bytes: Uint8Array): string {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))
  const sample = asBuffer(bytes.subarray(0, SAMPLE_BYTES))
  return (
    marked?.[0] ?? unmarkedUtf16(sample) ?? (isUtf8(bytes) ? 'utf8' : likeliestCodePage(sample))
  )
}

const ACCENTED = '[À-ÖØ-öø-ÿŠšŽžŒœ]'
/** How Western text uses what is beyond ASCII: a letter or two within a word, or a lone sign. */
const WESTERN = new RegExp(
  [
    `(?<=[A-Za-z])${ACCENTED}(?![^ -~\\s])`,
    `(?<![^ -~\\s])${ACCENTED}(?=[A-Za-z])`,
    '(?<=[A-Za-z])[ß-öø-ÿ]{2}(?![^ -~\\s])',
    '(?<![^ -~\\s])[°²³µ±×·–—‘’“”„«»€™®©§…àéèØø](?![^ -~\\s])'
  ].join('|'),
  'g'
)

/** Tells of any part of a decoded text whether it may be garbled, as nothing showed its code page. */
function doubtOf(bytes: Uint8Array): (part: string) => boolean {
  const guessed = CODE_PAGES.slice(0, ONE_BYTE_PAGES).includes(detectEncoding(bytes))
  return (part) => guessed && /[^ -~\s]/.test(part.replace(WESTERN, ''))
}

/** A text file however it was saved, with no byte-order mark and with LF line ends. */
export function decodeText(bytes: Uint8Array): string {
  return iconv.decode(asBuffer(bytes), detectEncoding(bytes)).replace(/\r{1,2}\n|\r/g, '\n')
}

/** As `decodeText`, for YAML whose words are kept and printed. Its comments may be in any code page. */
export function decodeYaml(bytes: Uint8Array, fileName: string): string {
  const text = decodeText(bytes)
  const isInDoubt = doubtOf(bytes)
  const line = text.split('\n').findIndex((each) => isInDoubt(each.replace(/(^|\s)#.*/, '')))
  if (line < 0) return text
  throw new InputError(
    `${fileName}, line ${line + 1}: the file does not say which code page these characters are in, and they could be garbled. Save it as UTF-8.`
  )
}
