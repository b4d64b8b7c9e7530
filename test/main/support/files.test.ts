import { execFileSync } from 'node:child_process'
import { lstatSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { readUserFile, safeFileName, writeFileAtomic } from '@main/support/files'
import { hasProgram } from '../../support/needs'
import { tempDir } from '../../support/temp'

describe('writeFileAtomic', () => {
  it('makes the folder, replaces the file and leaves no draft', async () => {
    const folder = join(tempDir(), 'reports')
    await writeFileAtomic(join(folder, 'a.csv'), 'first')
    await writeFileAtomic(join(folder, 'a.csv'), 'second')
    expect(readdirSync(folder)).toEqual(['a.csv'])
    expect(readFileSync(join(folder, 'a.csv'), 'utf8')).toBe('second')
  })

  it('writes the file that a link points at', async () => {
    const [target, link] = [join(tempDir(), 'team.yaml'), join(tempDir(), 'mine.yaml')]
    writeFileSync(target, 'old')
    symlinkSync(target, link)
    await writeFileAtomic(link, 'new')
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect(readFileSync(target, 'utf8')).toBe('new')
  })

  it.skipIf(!hasProgram('mkfifo'))('writes into a pipe, and leaves it a pipe', async () => {
    const pipe = join(tempDir(), 'pipe')
    execFileSync('mkfifo', [pipe])
    const [heard] = await Promise.all([readFile(pipe, 'utf8'), writeFileAtomic(pipe, 'modeline')])
    expect(heard).toBe('modeline')
    expect(lstatSync(pipe).isFIFO()).toBe(true)
  })

  it('says so when the name is a folder', async () => {
    await expect(writeFileAtomic(tempDir(), '')).rejects.toThrow('it is a folder. Name a file.')
  })
})

describe('readUserFile', () => {
  it('names the size and the limit of a file that is too large', async () => {
    const path = join(tempDir(), 'big.csv')
    writeFileSync(path, Buffer.alloc(1_000_001))
    await expect(readUserFile(path, 1)).rejects.toThrow('is 2 MB, over the limit of 1 MB')
  })
})

describe('safeFileName', () => {
  it.each([
    ['../../A 1/2', 'A-1-2'],
    ['液晶:7', '液晶-7'],
    ['COM3', '_COM3'],
    ['...', 'unnamed']
  ])('turns %s into %s', (text, name) => expect(safeFileName(text)).toBe(name))
})
