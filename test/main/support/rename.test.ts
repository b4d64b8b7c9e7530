import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { expect, it } from 'vitest'
import { renameWhenFree, renameWhenFreeSync } from '@main/support/rename'
import { tempDir } from '../../support/temp'

const SCANNER = `
  const fs = require('node:fs')
  const { parentPort, workerData } = require('node:worker_threads')
  const file = fs.openSync(workerData, 'r')
  parentPort.postMessage('open')
  setTimeout(() => fs.closeSync(file), 400)`

// Only Windows refuses such a rename, so this bites in `npm run test:windows`.
it.each([renameWhenFree, renameWhenFreeSync])('outlasts a reader of the old file', async (move) => {
  const folder = tempDir()
  const [draft, path] = ['new', 'old'].map((name) => join(folder, name))
  writeFileSync(draft, 'new')
  writeFileSync(path, 'old')
  const scanner = new Worker(SCANNER, { eval: true, workerData: path })
  const ended = once(scanner, 'exit')
  await once(scanner, 'message')
  await move(draft, path)
  await ended
  expect(readFileSync(path, 'utf8')).toBe('new')
  await expect(async () => move(draft, path)).rejects.toMatchObject({ code: 'ENOENT' })
})
