import { parentPort, workerData } from 'node:worker_threads'
import { BenchError, messageOf } from '@shared/errors'
import { RunStore } from '../../runs/store/store'
import { Archive } from './archive'
import { runJob } from './jobs'
import type { Order, Reply } from './workers'

const dataDir = workerData as string
const stopping = new AbortController()
const send = (reply: Reply) => parentPort?.postMessage(reply)

/** The store is open only during a job, so that an idle thread never holds its file. */
async function carryOut({ name, input }: Exclude<Order, 'stop'>): Promise<Reply> {
  let store: RunStore | undefined
  try {
    const archive = new Archive(dataDir, () => (store ??= new RunStore(dataDir)), stopping.signal)
    return { output: await runJob(archive, name, input, (progress) => send({ progress })) }
  } catch (error) {
    const { name, stack } = error as Error
    const fault = error instanceof BenchError ? error.fault : undefined
    return { failure: { name, message: messageOf(error), stack, fault } }
  } finally {
    store?.close()
  }
}

parentPort?.on('message', (order: Order) => {
  if (order !== 'stop') return void carryOut(order).then(send)
  stopping.abort()
  parentPort?.unref()
})
