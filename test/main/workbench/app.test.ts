import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createAppService } from '@main/workbench/app'
import { createContext } from '@main/workbench/context'
import { tempDir } from '../../support/temp'

const DEFAULTS = { brightnessPercent: 100, sound: true, remembered: {} }

function appWith(text) {
  const dataDir = tempDir()
  const path = join(dataDir, 'preferences.json')
  writeFileSync(path, text)
  return { app: createAppService(createContext(dataDir)), path }
}

describe('preferences', () => {
  it('reads version 1', () => {
    const { app } = appWith(readFileSync(join(import.meta.dirname, 'samples/preferences-v1.json')))
    expect(app.info().preferences).toEqual({
      brightnessPercent: 40,
      sound: false,
      remembered: { lot: 'L7' }
    })
  })

  it.each(['', '{"format', 'null', '{"formatVersion":1,"brightnessPercent":0}'])(
    'starts with the defaults on the damaged file %j',
    (text) => expect(appWith(text).app.info().preferences).toEqual(DEFAULTS)
  )

  it("neither reads nor overwrites a newer version's file", async () => {
    const newer = '{"formatVersion":2,"sound":false}'
    const { app, path } = appWith(newer)
    await app.savePreferences(DEFAULTS)
    expect([app.info().preferences, readFileSync(path, 'utf8')]).toEqual([DEFAULTS, newer])
  })

  it('keeps the last of many quick changes', async () => {
    const { app } = appWith('')
    await Promise.all(
      [90, 80, 70, 60].map((brightnessPercent) =>
        app.savePreferences({ ...DEFAULTS, brightnessPercent })
      )
    )
    expect(app.info().preferences.brightnessPercent).toBe(60)
  })
})
