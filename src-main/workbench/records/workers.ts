import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { BenchError, InputError } from '@shared/errors'
import type { BenchFault } from '@shared/errors'
import { entryPath } from '../../support/paths'
import type { JobInput, JobName, JobOutput } from './jobs'

export type Order = { name: JobName; input: JobInput<JobName> } | 'stop'

/** An error's class does not survive the crossing between threads, so it travels as data. */
export interface Failure {
  name: string
  message: string
  stack?: string
  fault?: BenchFault
}
export type Reply = { output: unknown } | { progress: number } | { failure: Failure }

const MOST_IDLE = 2

function revive({ name, message, stack, fault }: Failure): Error {
  if (fault) return new BenchError(fault, message)
  return name === 'InputError'
    ? new InputError(message)
    : Object.assign(new Error(message), { stack })
}

/** Threads that each do one job at a time, so that a backup never holds up a report. */
export class Workers {
  private readonly all = new Set<Worker>()
  private idle: Worker[] = []

  constructor(private readonly dataDir: string) {}

  async run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    onProgress?: (done: number) => void
  ): Promise<JobOutput<Name>> {
    const worker = this.idle.pop() ?? this.start()
    const reply = await new Promise<Exclude<Reply, { progress: number }>>((resolve) => {
      const onError = ({ name, message, stack }: Error) =>
        settle({ failure: { name, message, stack } })
      const onExit = () => onError(new Error('Panelbench closed before the work was done.'))
      const settle = (message: Reply) => {
        if ('progress' in message) return onProgress?.(message.progress)
        worker.off('message', settle).off('error', onError).off('exit', onExit)
        resolve(message)
      }
      worker.on('message', settle).on('error', onError).on('exit', onExit)
      worker.postMessage({ name, input } satisfies Order)
    })
    if (this.all.has(worker) && this.idle.length < MOST_IDLE) this.idle.push(worker)
    else this.stop(worker)
    if ('failure' in reply) throw revive(reply.failure)
    return reply.output as JobOutput<Name>
  }

  /** Waits for the network end at once. Work on the disk is left to finish. */
  async close(): Promise<void> {
    const exits = [...this.all].map((worker) => once(worker, 'exit'))
    for (const worker of this.all) this.stop(worker)
    await Promise.allSettled(exits)
  }

  private start(): Worker {
    const worker = new Worker(entryPath('records-worker'), { workerData: this.dataDir })
    const forget = () => {
      this.all.delete(worker)
      this.idle = this.idle.filter((other) => other !== worker)
    }
    this.all.add(worker.on('error', forget).on('exit', forget))
    return worker
  }

  private stop(worker: Worker): void {
    worker.postMessage('stop' satisfies Order)
  }
}
