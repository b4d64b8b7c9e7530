import { BenchError } from '@shared/errors'
import type { RunStatus } from './status'

export interface Deadline {
  /** Completes "waiting for ...". */
  text: string
  deadlineMs: number
  signal?: AbortSignal
}

/** Settles with the work, unless the deadline passes or the signal aborts first. */
export function within<T>(work: Promise<T>, { text, deadlineMs, signal }: Deadline): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const stop = (error: unknown) => {
      cleanUp()
      reject(error)
    }
    const abort = () => stop(signal?.reason)
    const timer = setTimeout(() => {
      const time = deadlineMs < 120_000 ? `${deadlineMs / 1000} s` : `${deadlineMs / 60_000} min`
      stop(new BenchError('timeout', `Waited ${time} for ${text}. Check the bench and try again.`))
    }, deadlineMs)
    const cleanUp = () => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
    }
    signal?.addEventListener('abort', abort)
    if (signal?.aborted) abort()
    work.then(resolve, reject).finally(cleanUp)
  })
}

/** `within`, shown to the operator. */
export function visiblyWithin<T>(status: RunStatus, work: Promise<T>, limit: Deadline): Promise<T> {
  const startMs = Date.now()
  const { text, deadlineMs } = limit
  return status.waiting({ text, deadlineMs, elapsedMs: () => Date.now() - startMs }, () =>
    within(work, limit)
  )
}
