import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { systemEdids } from '@main/edid/system'
import { specOf } from '../../support/specs'
import { tempDir } from '../../support/temp'

const hex = specOf('B116XW03').edid
const read = async (system) =>
  (await systemEdids(system)).map(({ origin, bytes }) => [
    origin,
    Buffer.from(bytes).toString('hex')
  ])

// The replies are written after each program's documented format, not captured.
describe('systemEdids', () => {
  it('reads the connected connectors of Linux', async () => {
    const drmFolder = tempDir()
    for (const name of ['card0', 'card0-HDMI-A-1', 'card0-eDP-1']) mkdirSync(join(drmFolder, name))
    writeFileSync(join(drmFolder, 'card0-HDMI-A-1', 'edid'), '')
    writeFileSync(join(drmFolder, 'card0-eDP-1', 'edid'), Buffer.from(hex, 'hex'))
    expect(await read({ platform: 'linux', drmFolder })).toEqual([['Linux, card0-eDP-1', hex]])
  })

  it('reads the registry of Windows', async () => {
    const reply = `\r\nHKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet\\Enum\\DISPLAY\\AUO305C\\4&1a&0&UID265988\\Device Parameters\r\n    EDID    REG_BINARY    ${hex.toUpperCase()}\r\n\r\nEnd of search: 1 match(es) found.\r\n`
    expect(await read({ platform: 'win32', run: async () => reply })).toEqual([
      [expect.stringContaining('AUO305C'), hex]
    ])
  })

  it('reads the I/O registry of macOS, each display once', async () => {
    const reply = `| "IODisplayEDID" = <${hex}>\n| "Metadata" = {"EDID"=<${hex}>}\n`
    expect(await read({ platform: 'darwin', run: async () => reply })).toEqual([
      ['macOS, display 1', hex]
    ])
  })

  it('says what to do when there is none', async () => {
    await expect(read({ platform: 'linux', drmFolder: join(tempDir(), 'none') })).rejects.toThrow(
      /open a dump/
    )
    await expect(
      read({ platform: 'win32', run: () => Promise.reject(new Error('denied')) })
    ).rejects.toThrow(/denied.*Open a dump/)
  })
})
