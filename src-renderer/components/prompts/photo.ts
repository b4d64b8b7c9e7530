import { chooseFiles } from '@renderer/files'

const LONGEST_SIDE_PX = 1600

/** Asks for a photo, and gives it as a JPEG data URL that is small enough to keep with the run. */
export async function choosePhoto(): Promise<string | undefined> {
  const [file] = await chooseFiles('image/jpeg,image/png,image/webp', false)
  if (!file) return undefined
  const image = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that can be read. Choose a JPEG or a PNG.`)
  })
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(image.width, image.height))
  const canvas = document.createElement('canvas')
  canvas.width = Math.ceil(image.width * scale)
  canvas.height = Math.ceil(image.height * scale)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.toDataURL('image/jpeg', 0.85)
}
