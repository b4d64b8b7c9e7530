import { parentPort } from 'node:worker_threads'
import type { Bitmap } from './bitmap'
import { loadModel } from './model'

const model = loadModel()

// A failure is left unhandled, which ends this thread with an error for its parent.
parentPort?.on(
  'message',
  (line: Bitmap) =>
    void model.then(async (readLine) => parentPort?.postMessage(await readLine(line)))
)
