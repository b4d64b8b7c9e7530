import { escape } from 'es-toolkit'

/** Markup. Only `tag` makes it, and all else that `tag` is given is escaped. */
export class Markup {
  constructor(readonly html: string) {}
}
type Content = Markup | string | undefined | false | Content[]
export type Attributes = Record<string, string | number | undefined>

/** HTML has no way to write a control character, so it shows as a replacement mark. */
const escaped = (text: string): string => escape(text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd'))

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html
  return Array.isArray(content) ? content.map(htmlOf).join('') : escaped(content || '')
}

export function tag(name: string, attributes: Attributes, ...content: Content[]): Markup {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escaped(String(value))}"`)
  const end = ['meta', 'img'].includes(name) ? '' : `</${name}>`
  return new Markup(`<${name}${written.join('')}>${htmlOf(content)}${end}`)
}
