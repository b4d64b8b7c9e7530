import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { formatSpec } from '@main/specs/format'
import { SpecLibrary } from '@main/specs/library'
import { specOf } from '../../support/specs'
import { tempDir } from '../../support/temp'

const named = (model) => ({ ...specOf('B116XW03'), model })

function withFile(name, text) {
  const dataDir = tempDir()
  mkdirSync(join(dataDir, 'specs'))
  writeFileSync(join(dataDir, 'specs', name), text)
  return new SpecLibrary(dataDir)
}

describe('the spec library', () => {
  it('finds a model in any case, with or without its version, but not by a fragment', async () => {
    const library = new SpecLibrary(tempDir())
    for (const name of ['b116xw03', 'B116XW03 V0', 'b116xw03-v0', ' B116XW03V0 '])
      expect((await library.find(name)).model).toBe('B116XW03 V0')
    for (const name of ['B116', 'B116XW03 V1'])
      await expect(library.find(name)).rejects.toThrow(/no panel.*B164RW01 V0/)
  })

  it('refuses to guess between two versions, and never takes a variant for its original', async () => {
    const library = new SpecLibrary(tempDir())
    await library.save(named('B116XW03 V0 Acme'))
    expect((await library.find('B116XW03')).model).toBe('B116XW03 V0')
    await library.save(named('B116XW03 V2'))
    await expect(library.find('B116XW03')).rejects.toThrow(/B116XW03 V0 or B116XW03 V2/)
  })

  it('refuses two files of one model', async () => {
    const library = withFile('mine.yaml', formatSpec(specOf('B116XW03')))
    await expect(library.get('B116XW03 V0')).rejects.toThrow(/mine.yaml are both called/)
  })

  it('reads a file saved as UTF-16 by path, but not for a screen', async () => {
    const path = join(tempDir(), 'MINE.YML')
    writeFileSync(path, `\ufeff${formatSpec(named('面板 1')).replaceAll('\n', '\r\n')}`, 'utf16le')
    const library = new SpecLibrary(tempDir())
    expect(await library.find(path)).toEqual(named('面板 1'))
    await expect(library.get(path)).rejects.toThrow(/no panel/)
  })

  it('lists the rest when one file is broken, and says why that one is missing', async () => {
    const library = withFile('bad.yaml', 'formatVersion: 1\nmodel: ZZ1\nwidth: wide')
    const { entries, problems } = await library.overview()
    expect(entries).toHaveLength(7)
    expect(problems[0]).toMatch(/bad.yaml, line 3: width/)
    await expect(library.get('ZZ1')).rejects.toThrow(/bad.yaml, line 3/)
    expect((await library.get('B116XW03')).limits.contrast.min).toBe(400)
  })

  it('does not pass over a broken file to another version of its model', async () => {
    const library = withFile('tight.yaml', 'formatVersion: 1\nmodel: B116XW03\nwidth: wide')
    await expect(library.find('B116XW03')).rejects.toThrow(/cannot be read[^]*tight.yaml, line 3/)
    expect((await library.find('B116XW03 V0')).model).toBe('B116XW03 V0')
  })

  it('keeps two specs that are saved at once and would have one file name', async () => {
    const library = new SpecLibrary(tempDir())
    await Promise.all(['a/b', 'a:b'].map((model) => library.save(named(model))))
    expect((await library.overview()).entries.filter(({ bundled }) => !bundled)).toHaveLength(2)
  })

  it('keeps what a save replaces and what is removed', async () => {
    const library = new SpecLibrary(tempDir())
    const spec = named('Mine')
    await library.save(spec)
    spec.limits.contrast.min = 450
    await library.save(spec)
    expect((await library.get('mine')).limits.contrast.min).toBe(450)
    await library.remove('Mine')
    await expect(library.get('Mine')).rejects.toThrow(/no panel/)
    const history = await library.history('Mine')
    expect(history.map((state) => state.spec.limits.contrast.min)).toEqual([450, 400])
  })

  it('protects the bundled specs, and saves nothing that it could not read back', async () => {
    const library = new SpecLibrary(tempDir())
    await expect(library.save(named('b116xw03-v0'))).rejects.toThrow(/bundled/)
    await expect(library.remove('B116XW03 V0')).rejects.toThrow(/bundled/)
    await expect(library.save({ ...named('Mine'), layouts: {} })).rejects.toThrow(/no layout/)
  })

  it('keeps awkward model names apart, inside its folder', async () => {
    const library = new SpecLibrary(tempDir())
    for (const model of ['../a/b', 'a:b', `it's "a": #1`]) {
      await library.save(named(model))
      expect((await library.get(model)).model).toBe(model)
    }
    expect(readdirSync(library.dataDir)).toEqual(['specs'])
    expect(readdirSync(join(library.dataDir, 'specs'))).toHaveLength(3)
  })

  it("lists each bundled spec's EDID and rails, without the cost of its limits", async () => {
    const listed = await new SpecLibrary(tempDir()).list()
    const { limits, ...rest } = specOf('B160HW02')
    expect(Object.keys(limits).length).toBeGreaterThan(100)
    expect(listed).toContainEqual({ ...rest, limits: {} })
  })
})
