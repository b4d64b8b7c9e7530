import { randomBytes } from 'node:crypto'

/** The UTC date for people, then enough chance that stations never collide. */
export function newRunId(now = new Date()): string {
  return `${now.toISOString().slice(0, 10).replaceAll('-', '')}-${randomBytes(6).toString('hex')}`
}
