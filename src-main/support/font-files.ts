import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** Each is found from its package's main file. */
const FILES = {
  regular: ['@expo-google-fonts/inter', '400Regular/Inter_400Regular.ttf'],
  bold: ['@expo-google-fonts/inter', '600SemiBold/Inter_600SemiBold.ttf'],
  zh: ['@embedpdf/fonts-sc', '../fonts/NotoSansHans-Regular.otf'],
  ja: ['@embedpdf/fonts-jp', '../fonts/NotoSansJP-Regular.otf'],
  ko: ['@embedpdf/fonts-kr', '../fonts/NotoSansKR-Regular.otf']
} as const
export type FontName = keyof typeof FILES

export function fontPath(name: FontName): string {
  const [owner, file] = FILES[name]
  return join(dirname(createRequire(__filename).resolve(owner)), file)
}
