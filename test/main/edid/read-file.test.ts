import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { edidsInFile, readEdidFile } from '@main/edid/read-file'
import { InputError } from '@shared/errors'
import { hasProgram } from '../../support/needs'
import { specOf } from '../../support/specs'
import { edited, runEdidDecode } from './corpus'

const oneBlock = Buffer.from(specOf('B116XW03').edid, 'hex')
const twoBlocks = Buffer.from(specOf('B160HW02').edid, 'hex')
const read = (file) => Buffer.from(readEdidFile(Buffer.from(file))).toString('hex')

const hex = (byte, digits = 2) => byte.toString(16).padStart(digits, '0')
const join = (bytes, separator, prefix = '') =>
  [...bytes].map((byte) => prefix + hex(byte)).join(separator)
const ascii = (bytes) => bytes.toString('latin1').replace(/[^ -~]/g, '.')
const rows = (bytes, size, line) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, row) =>
    line(bytes.subarray(row * size, (row + 1) * size), row * size)
  ).join('\n')
const heading = (count, separator) => join(Array(count).keys(), separator)
const xrandr = (name, bytes) =>
  `${name} connected 1366x768+0+0 (0x48) normal\n\tIdentifier: 0x42\n\tEDID: \n${rows(bytes, 16, (row) => `\t\t${join(row, '')}`)}\n\tscaling mode: Full aspect \n\tCTM: 0 1 0 0 0 0 0 0 0 1\n`
const record = (...bytes) =>
  `:${join([...bytes, -bytes.reduce((sum, byte) => sum + byte) & 0xff], '')}`.toUpperCase()

/** Each is modelled on the tool's own output. */
const FORMS = {
  binary: (bytes) => bytes,
  'binary inside an EEPROM image': (bytes) =>
    Buffer.concat([Buffer.alloc(300, 7), bytes, Buffer.alloc(50, 9)]),
  'one line of hex': (bytes) => join(bytes, ''),
  'a name, a tab and hex': (bytes) => `AUO305C-75F85E03DB30\t${join(bytes, '')}\n`,
  'upper case with dashes': (bytes) => join(bytes, '-').toUpperCase(),
  colons: (bytes) => rows(bytes, 16, (row) => join(row, ':')),
  'four bytes a line': (bytes) => rows(bytes, 4, (row) => join(row, ' ')),
  'hex wrapped in mid-byte': (bytes) => join(bytes, '').replace(/.{75}/g, '$&\n'),
  'hex without leading zeros': (bytes) =>
    rows(bytes, 16, (row) => [...row].map((byte) => byte.toString(16)).join(' ')),
  'UTF-16 with a title': (bytes) =>
    Buffer.from(
      `\ufeffPanel 12 EDID\r\n\r\n${rows(bytes, 16, (row) => `${join(row, '\u00a0')}\r`)}`,
      'utf16le'
    ),
  xrandr: (bytes) => `Screen 0: minimum 320 x 200\n${xrandr('eDP-1', bytes)}`,
  'an Xorg log': (bytes) =>
    `[     9.990] (II) modeset(0): EDID (in hex):\n${rows(bytes, 16, (row, at) => `[${(9.995 + at / 4000).toFixed(3).padStart(10)}] (II) modeset(0): \t${join(row, '')}`)}\n[    10.100] (II) modeset(0): Printing probed modes`,
  'a kernel log': (bytes) =>
    rows(
      bytes,
      16,
      (row, at) => `[    2.41${hex(at % 9)}12] \t[${hex(at >> 7)}] BAD  ${join(row, ' ')}`
    ),
  i2cdump: (bytes) =>
    `     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n${rows(bytes, 16, (row, at) => `${hex(at)}: ${join(row, ' ')}    ${ascii(row)}`)}`,
  i2ctransfer: (bytes) => join(bytes, ' ', '0x'),
  'Format-Hex': (bytes) =>
    `   Path: C:\\edid.bin\n\n           ${heading(16, ' ')}\n\n${rows(bytes, 16, (row, at) => `${hex(at, 8)}   ${join(row, ' ').toUpperCase()}  ${ascii(row)}`)}`,
  'a DAT table': (bytes) =>
    `EDID BYTES:\n0x   ${heading(16, ' ')}\n    ------------------------------------------------\n${rows(bytes, 16, (row, at) => `${hex(at)} | ${join(row, ' ')}`)}`,
  'a DAT table for each block': (bytes) =>
    rows(
      bytes,
      128,
      (block, at) =>
        `Block ${at / 128}:\n0x   ${heading(16, ' ')}\n-----\n${rows(block, 16, (row, offset) => `${hex(offset)} | ${join(row, ' ')}`)}\n`
    ),
  'ten columns with decimal addresses': (bytes) =>
    `      0   1   2   3   4   5   6   7   8   9\n${rows(bytes, 10, (row, at) => `${String(at).padStart(3, '0')} | ${join(row, '  ')}`)}`,
  'a spreadsheet': (bytes) =>
    `;${heading(16, ';')}\n${rows(bytes, 16, (row, at) => `${hex(at)};${join(row, ';')}`)}`,
  "a datasheet's table": (bytes) =>
    `Address\tFunction\tHex\tDec\n${rows(bytes, 1, ([byte], at) => `${hex(at)}\tField\t${hex(byte)}\t${byte}`)}`,
  'a CSV file with separators in its descriptions': (bytes) =>
    rows(
      bytes,
      1,
      ([byte], at) =>
        `${hex(at)},${at % 3 ? 'Field' : '"Red x, low; bits"'},${hex(byte)},${at % 5 ? '' : '"a, b"'}`
    ),
  'a table copied from a PDF': (bytes) =>
    rows(
      bytes,
      1,
      ([byte], at) =>
        `${hex(at)} ${at % 3 ? 'Field' : 'Red x, low bits'} ${hex(byte)} ${byte.toString(2).padStart(8, '0')}`
    ),
  "a terminal's colours": (bytes) => rows(bytes, 16, (row) => `\x1b[1;32m${join(row, ' ')}\x1b[0m`),
  'a C array with comments': (bytes) =>
    `/* 0x12 bytes */\nstatic const u8 edid[0x100] = {\n${rows(bytes, 7, (row, at) => `  /* 0x${hex(at)} */ ${[...row].map((byte) => `0x${byte.toString(16)}`).join(', ')}, // from 0x${hex(at)}`)}\n};\nint other[] = { 0x01, 0x02 };`,
  'a string with escapes': (bytes) => `edid = b"${join(bytes, '', '\\x')}"`,
  'bytes as Python prints them': (bytes) => {
    const named = { 9: '\\t', 10: '\\n', 13: '\\r', 39: "\\'", 92: '\\\\' }
    const plain = (byte) => byte >= 32 && byte < 127
    const shown = (byte) =>
      named[byte] ?? (plain(byte) ? String.fromCharCode(byte) : `\\x${hex(byte)}`)
    return `>>> edid\nb'${[...bytes].map(shown).join('')}'\n`
  },
  'a Windows .reg file': (bytes) =>
    Buffer.from(
      `\ufeffWindows Registry Editor Version 5.00\r\n\r\n[HKEY_LOCAL_MACHINE\\SYSTEM\\DISPLAY\\AUO305C\\4&2a\\Device Parameters]\r\n"EDID"=hex:${join(bytes.subarray(0, 23), ',')},\\\r\n  ${rows(bytes.subarray(23), 25, (row) => join(row, ',')).replaceAll('\n', ',\\\r\n  ')}\r\n"Other"=hex:01,02,03,04,05,06,07,08,09\r\n`,
      'utf16le'
    ),
  'a Windows .inf file': (bytes) =>
    `[AddReg]\n${rows(bytes, 128, (block, at) => `HKR,EDID_OVERRIDE,"${at / 128}",0x01,${join(block, ',', '0x')}`)}`,
  'reg query': (bytes) =>
    `HKEY_LOCAL_MACHINE\\SYSTEM\\DISPLAY\n    EDID    REG_BINARY    ${join(bytes, '').toUpperCase()}\n\nEnd of search: 1 match(es) found.`,
  ioreg: (bytes) =>
    `    | |   "IODisplayEDID" = <${join(bytes, '')}>\n    | |   "IODisplayPrefsKey" = "x"`,
  'a property list': (bytes) =>
    `<key>IODisplayEDID</key>\n<data>\n${bytes.toString('base64').replace(/.{52}/g, '$&\n\t')}\n</data>`,
  'PowerShell decimals': (bytes) => [...bytes].join('\r\n'),
  'S-records': (bytes) =>
    rows(
      bytes,
      16,
      (row, at) =>
        `S113${hex(at, 4)}${join(row, '')}${hex(~[19, at, ...row].reduce((sum, byte) => sum + byte) & 0xff)}`
    ),
  'Intel HEX': (bytes) =>
    `:020000040000FA\n${rows(bytes, 32, (row, at) => record(row.length, at >> 8, at & 255, 0, ...row))}\n:00000001FF\n`
}

describe.each([
  ['one block', oneBlock],
  ['two blocks', twoBlocks]
])('an EDID of %s', (_, bytes) => {
  it.each(Object.keys(FORMS))('is read from %s', (form) => {
    expect(read(FORMS[form](bytes))).toBe(bytes.toString('hex'))
  })

  it
    .skipIf(!['xxd', 'hexdump', 'od'].every(hasProgram))
    .each([
      'xxd',
      'xxd -p',
      'xxd -i',
      'xxd -a',
      'xxd -e',
      'xxd -g1 -u',
      'xxd -c 10',
      'hexdump',
      'hexdump -C',
      'hexdump -x',
      'od',
      'od -b',
      'od -x',
      'od -tx1',
      'od -Ax -tx1z',
      'od -Ad -tx4',
      'od -An -v -tx1',
      'od -tu1'
    ])('is read from the output of %s', (command) => {
    const [program, ...args] = command.split(' ')
    expect(read(execFileSync(program, args, { input: bytes }))).toBe(bytes.toString('hex'))
  })

  it
    .skipIf(!hasProgram('edid-decode'))
    .each([[[]], [['-o', 'carray', '-', '-']], [['-o', 'xml', '-', '-']]])(
    'is read from the output of edid-decode %j',
    (args) => expect(read(runEdidDecode(bytes, ...args))).toBe(bytes.toString('hex'))
  )
})

describe('readEdidFile', () => {
  it('reads any bytes in any form, sound or not, as they are', () => {
    const body = fc.uint8Array({ minLength: 256, maxLength: 256 })
    fc.assert(
      fc.property(
        body,
        fc.constantFrom(...Object.keys(FORMS)),
        fc.boolean(),
        (noise, form, sound) => {
          const bytes = edited([...twoBlocks.subarray(0, 20), ...noise.subarray(20)], {
            126: 1,
            128: 2,
            129: 3
          })
          if (!sound) bytes[127] ^= 1
          expect(read(FORMS[form](bytes))).toBe(bytes.toString('hex'))
        }
      ),
      { numRuns: 300 }
    )
  })

  it.each(['21 ℃, 33 µm', '25 C', '# 12 34', '10', '(rev 02)'])('ignores the note "%s"', (note) => {
    for (const address of [() => '', (at) => `${hex(at)}: `, (at) => `${hex(at, 4)}  `])
      for (const noted of [0, 48, 112, 240]) {
        const line = (row, at) => `${address(at)}${join(row, ' ')} ${at === noted ? note : ''}`
        expect(read(rows(twoBlocks, 16, line)), line([], noted)).toBe(twoBlocks.toString('hex'))
      }
  })

  it('refuses the line of a note where no checksum can confirm the bytes', () => {
    const spoilt = Buffer.from(oneBlock).fill(7, 127)
    const dump = rows(spoilt, 16, (row, at) => `${join(row, ' ')}${at === 32 ? ' 25 33' : ''}`)
    expect(() => read(dump)).toThrow(/Line 3 .*a note/)
  })

  it('reads fields behind their names, sound or not, and not the decoding that follows', () => {
    const starts = [0, 8, 18, 20, 25, 35, 38, 54, 72, 90, 108, 126, 127]
    const names = { 0: 'header', 127: 'checksum' }
    for (const bytes of [oneBlock, Buffer.from(oneBlock).fill(7, 127)]) {
      const fields = starts.map(
        (at, n) => `${names[at] ?? `field ${n}`}:   ${join(bytes.subarray(at, starts[n + 1]), ' ')}`
      )
      const text = `Extracted contents:\n${fields.join('\n')}\n\nMade week: 10 of 2009\n`
      expect(read(text)).toBe(bytes.toString('hex'))
    }
  })

  it('finds an EDID at the end of a long log', () => {
    const log = 'modeset: nothing new\n'.repeat(13_000) + xrandr('eDP-1', twoBlocks)
    expect(read(log)).toBe(twoBlocks.toString('hex'))
  })

  it('finds each display of an xrandr listing', () => {
    const found = edidsInFile(
      'x.txt',
      Buffer.from(xrandr('LVDS-1', oneBlock) + xrandr('DP-1', twoBlocks))
    )
    expect(found.map(({ origin, bytes }) => [origin, bytes.length])).toEqual([
      ['x.txt, EDID 1 of 2', 128],
      ['x.txt, EDID 2 of 2', 256]
    ])
  })

  it.each(['binary', 'one line of hex', 'i2cdump', 'xrandr'])(
    'keeps a damaged header in %s',
    (form) => {
      const bytes = Buffer.from(oneBlock)
      bytes[0] = 0x20
      expect(read(FORMS[form](bytes))).toBe(bytes.toString('hex'))
    }
  )

  it.each([
    ['a lost byte', (line) => line.slice(3)],
    ['a letter O', (line) => line.replace('0', 'O')]
  ])('names the line with %s, which would shift all that follows', (_, damage) => {
    const lines = rows(twoBlocks, 16, (row) => join(row, ' ')).split('\n')
    lines[2] = damage(lines[2])
    expect(() => read(lines.join('\n'))).toThrow(/Line 3 /)
  })

  it.each([
    ['', /empty/],
    [Buffer.alloc(256, 0xff), /blank/],
    ['pattern,luminance\nwhite,200\n', /no EDID/],
    [Buffer.alloc(4_000_001, 'a'), /limit of 4 MB/]
  ])('says why a file holds no EDID (%#)', (file, message) => {
    expect(() => read(file)).toThrow(message)
  })

  it('refuses noise with an input error', () => {
    fc.assert(
      fc.property(fc.oneof(fc.uint8Array({ maxLength: 120 }), fc.string()), (file) => {
        expect(() => read(file)).toThrow(InputError)
      })
    )
  })
})
