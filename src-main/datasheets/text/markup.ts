import { plainSpelling } from '../spelling'

const SIGNS: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: ' ',
  ndash: '-',
  mdash: '-',
  minus: '-',
  plusmn: '±',
  pm: '±',
  times: '×',
  deg: '°',
  circ: '°',
  sup2: '2',
  micro: 'μ',
  mu: 'μ',
  le: '≤',
  leq: '≤',
  ge: '≥',
  geq: '≥',
  sim: '~',
  theta: 'θ',
  phi: 'φ',
  varphi: 'φ',
  delta: 'δ'
}

const signNamed = (name: string): string | undefined =>
  Object.hasOwn(SIGNS, name.toLowerCase()) ? SIGNS[name.toLowerCase()] : undefined

function entity(whole: string, name: string): string {
  if (!name.startsWith('#')) return signNamed(name) ?? whole
  const code = Number(name.replace(/^#x/i, '0x').replace('#', ''))
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole
}

const withoutTex = (formula: string): string =>
  formula
    .replace(/\\([a-z]+) ?/gi, (_, name: string) => signNamed(name) ?? '')
    .replace(/[\\^_{}]/g, '')

/** Text without its HTML, Markdown and TeX. A subscript joins its symbol; a break is a newline. */
export function plainText(marked: string): string {
  return plainSpelling(
    marked
      .replace(/<br ?\/?>/gi, '\n')
      .replace(/(?<=\d) ?(<sup>[^<]*<\/sup>|[¹²³]\)?)/gi, '')
      .replace(/ ?<su[bp]>/gi, '')
      .replace(/<\/?[a-z][a-z\d]*(\s[^<>]*)?\/?>/gi, '')
      .replace(/\$+([^$]+)\$+/g, (_, formula: string) => withoutTex(formula))
      .replace(/ ?[_^]\{([^{}]*)\}/g, '$1')
      .replace(/\b([a-z]) ?_(?=\w)/gi, '$1')
      .replace(/\*\*|^#+ |\\(?=[_*|#[\]])/g, '')
      .replace(/&(#?\w{1,8});/g, entity)
  )
}
