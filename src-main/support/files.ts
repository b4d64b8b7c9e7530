import { randomUUID } from 'node:crypto'
import { mkdir, open, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import { renameWhenFree } from './rename'

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the name and the folder.',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path.',
  EEXIST: 'part of the path is a file, not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission is denied. Choose another folder, or change its permissions.',
  EPERM: 'permission is denied. Close any program that has it open, or choose another folder.',
  EBUSY: 'another program has it open. Close that program and try again.',
  EROFS: 'the disk is read-only. Choose another folder.',
  ENOSPC: 'the disk is full. Free some space and try again.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.'
}

/** Turns a file-system failure into a message with the cause and the fix. */
export function fileError(action: 'read' | 'write', path: string, error: unknown): InputError {
  if (error instanceof InputError) return error
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
  return new InputError(`Cannot ${action} ${path}: ${cause}`, { cause: error })
}

export function refuseOversize(name: string, sizeBytes: number, limitMb: number): void {
  if (sizeBytes > limitMb * 1e6)
    throw new InputError(
      `${name} is ${Math.ceil(sizeBytes / 1e6)} MB, over the limit of ${limitMb} MB for this kind of file. Check that it is the right file.`
    )
}

export async function readUserFile(path: string, limitMb: number): Promise<Buffer> {
  try {
    refuseOversize(path, (await stat(path)).size, limitMb)
    return await readFile(path)
  } catch (error) {
    throw fileError('read', path, error)
  }
}

async function replaceFile(path: string, data: Uint8Array | string): Promise<void> {
  const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${randomUUID()}.tmp`)
  await mkdir(dirname(path), { recursive: true })
  const file = await open(draft, 'wx')
  try {
    try {
      await file.writeFile(data)
      await file.sync()
    } finally {
      await file.close()
    }
    await renameWhenFree(draft, path)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined)
    throw error
  }
}

/**
 * Leaves either the old file or the whole new one, whatever happens in between.
 * The write-file-atomic package would not do: it takes a short write on a full disk for success.
 */
export async function writeFileAtomic(path: string, data: Uint8Array | string): Promise<void> {
  try {
    const old = await stat(path).catch(() => undefined)
    // A device or a pipe, such as /dev/stdout, is written to, and a link keeps pointing at its file.
    if (old && !old.isFile()) await writeFile(path, data)
    else await replaceFile(old ? await realpath(path) : path, data)
  } catch (error) {
    throw fileError('write', path, error)
  }
}

/** Users' text as part of a file name that every system accepts. */
export function safeFileName(text: string): string {
  const name = text.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '')
  const short = [...name].slice(0, 60).join('') || 'unnamed'
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(short) ? `_${short}` : short
}
