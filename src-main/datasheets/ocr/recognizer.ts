import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { range } from 'es-toolkit'
import { entryPath } from '../../support/paths'
import type { Bitmap } from './bitmap'
import { loadModel } from './model'
import type { Character, ReadLine } from './model'

/** Reads lines on several threads, or with none on the calling one. It starts at the first line. */
export class Recognizer {
  private readonly workers: Worker[] = []
  private readers: Promise<ReadLine[]> | undefined

  constructor(private readonly threads: number) {}

  async read(lines: Bitmap[], onLine: (line: Bitmap) => void): Promise<Character[][]> {
    if (lines.length === 0) return []
    this.readers ??= Promise.all(
      this.threads === 0 ? [loadModel()] : range(this.threads).map(() => this.startWorker())
    )
    const results: Character[][] = []
    const queue = lines.entries()
    const work = async (readLine: ReadLine) => {
      for (const [index, line] of queue) {
        results[index] = await readLine(line)
        onLine(line)
      }
    }
    await Promise.all((await this.readers).map(work))
    return results
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()))
  }

  private async startWorker(): Promise<ReadLine> {
    const worker = new Worker(entryPath('recognizer'))
    this.workers.push(worker)
    await once(worker, 'online')
    return async (line) => {
      worker.postMessage(line)
      const [characters] = (await once(worker, 'message')) as [Character[]]
      return characters
    }
  }
}
