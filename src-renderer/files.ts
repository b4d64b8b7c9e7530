import { UPLOAD_LIMIT_MB } from '@shared/api/file-payload'
import type { FilePayload } from '@shared/api/file-payload'
import { desktop, unwrap } from './api'
import { toast } from './toasts'

const REVOKE_AFTER_MS = 60_000

export async function toPayload(file: File): Promise<FilePayload> {
  if (file.size > UPLOAD_LIMIT_MB * 1e6)
    throw new Error(
      `${file.name} is ${Math.ceil(file.size / 1e6)} MB, over the app's limit of ${UPLOAD_LIMIT_MB} MB. Check that it is the right file.`
    )
  const dataUrl = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () =>
      reject(new Error(`Cannot read ${file.name}. Choose a file, not a folder.`))
    reader.readAsDataURL(file)
  })
  return { name: file.name, base64: dataUrl.split('base64,')[1] ?? '' }
}

export function bytesOf({ base64 }: FilePayload): Uint8Array<ArrayBuffer> {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  return bytes
}

export const textFile = (name: string, text: string): Promise<FilePayload> =>
  toPayload(new File([text], name))

/** The system's file dialog. `accept` lists endings, as in `.pdf,.txt`. Empty if cancelled. */
export function chooseFiles(accept: string, multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple })
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])])
    input.click()
  })
}

export const pickFiles = async (accept = ''): Promise<FilePayload[]> =>
  Promise.all((await chooseFiles(accept, true)).map(toPayload))

export async function pickFile(accept = ''): Promise<FilePayload | undefined> {
  const [file] = await chooseFiles(accept, false)
  return file && toPayload(file)
}

/** A save dialog on the desktop and a download in a browser. False if the user cancels. */
export async function saveFile(file: FilePayload): Promise<boolean> {
  if (desktop) {
    const path = unwrap(await desktop.saveFile({ ...file }))
    if (path) toast(`Saved ${String(path)}`)
    return Boolean(path)
  }
  const href = URL.createObjectURL(new Blob([bytesOf(file)]))
  Object.assign(document.createElement('a'), { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_AFTER_MS)
  toast(`Downloaded ${file.name}`)
  return true
}
