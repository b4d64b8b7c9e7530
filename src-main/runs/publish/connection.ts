import { chmod, mkdir, readFile, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { InputError } from '@shared/errors'
import { fileError, writeFileAtomic } from '../../support/files'

const FORM = 'postgresql://user:password@host:5432/database'

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** A connection string. Printing or serialising it shows no password. */
export class Connection {
  /** Fit for screens and logs. */
  readonly name: string
  readonly #text: string
  readonly #secrets: string[]

  constructor(text: string) {
    let url: URL | undefined
    try {
      url = new URL(text)
    } catch {
      // The parser's own error would repeat the password.
    }
    // An @ past the host means that a password was cut in two, and its parts would be shown.
    const misread = url && (url.pathname + url.search + url.hash).includes('@')
    if (!url || misread || !/^postgres(ql)?:$/.test(url.protocol) || !url.hostname)
      throw new InputError(
        `The connection string must have the form ${FORM}. In the password, write @ as %40, / as %2F, ? as %3F, # as %23 and % as %25.`
      )
    const passwords = [url.password, url.searchParams.get('password') ?? '']
    this.#text = text
    this.#secrets = [...passwords, ...passwords.map(decoded)].filter(Boolean)
    this.name = `${url.username && `${url.username}@`}${url.host}${url.pathname}`
  }

  /** For the driver alone. */
  reveal(): string {
    return this.#text
  }

  scrub(message: string): string {
    return this.#secrets.reduce((text, secret) => text.replaceAll(secret, '***'), message)
  }
}

/** A folder of its own, which only its owner can enter and which no backup includes. */
const pathOf = (dataDir: string): string => join(dataDir, 'private', 'shared-database.txt')

export async function readConnection(dataDir: string): Promise<Connection | undefined> {
  const saved = () =>
    readFile(pathOf(dataDir), 'utf8').catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return ''
      throw fileError('read', pathOf(dataDir), error)
    })
  const text = (process.env.PANELBENCH_DATABASE_URL || (await saved())).trim()
  return text ? new Connection(text) : undefined
}

/** An empty string removes it. */
export async function saveConnection(dataDir: string, text: string): Promise<void> {
  const path = pathOf(dataDir)
  try {
    if (!text) return await rm(path, { force: true })
    const connection = new Connection(text)
    await mkdir(dataDir, { recursive: true })
    await mkdir(dirname(path), { recursive: true, mode: 0o700 })
    await writeFileAtomic(path, connection.reveal())
    await chmod(path, 0o600)
  } catch (error) {
    throw fileError('write', path, error)
  }
}
