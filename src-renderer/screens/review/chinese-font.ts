import { once } from 'es-toolkit'
import { api } from '@renderer/api'
import { bytesOf } from '@renderer/files'

/** Also named in `--font`, after the PC's own fonts. */
export const CHINESE_FONT = 'Panelbench Chinese'

const load = once(async () => {
  const face = new FontFace(CHINESE_FONT, bytesOf(await api.datasheets.chineseFont()))
  document.fonts.add(await face.load())
})

/** Many lab PCs have no Chinese font, and many datasheets carry none. Ours is large, so it waits for a need. */
export async function loadFontFor(text: string): Promise<void> {
  if (/\p{sc=Han}/u.test(text)) await load()
}
