import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { sharedPath } from '../../support/needs'

/** The real EDIDs of one list, or of both. */
export const realEdids = (...lists) =>
  (lists.length ? lists : ['panels', 'founding-models']).flatMap((list) =>
    readFileSync(sharedPath('data', 'edid', `${list}.tsv`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.split('\t'))
      .map(([name, hex]) => ({ name, bytes: Buffer.from(hex, 'hex') }))
  )

export const runEdidDecode = (input, ...args) =>
  execFileSync('edid-decode', args, { input, encoding: 'utf8' })

const TIMING =
  /(?:DTD|VTDB)[ \d]*: +(\d+)x(\d+)(i?) .*? ([\d.]+) MHz.*\n +Hfront +(-?\d+) Hsync +(\d+) Hback +(-?\d+) Hpol (\w).*\n +Vfront +(-?\d+) Vsync +(\d+) Vback +(-?\d+)(?: Vpol (\w))?/g

/** What edid-decode makes of an EDID, in our words. */
export function edidDecode(input) {
  const text = runEdidDecode(input, '--skip-hex-dump')
  const base = text.split('Block 1,')[0]
  const color = (name) => {
    const [, x, y] = new RegExp(`${name} *: ([\\d.]+), ([\\d.]+)`).exec(base)
    return { x: Number(x), y: Number(y) }
  }
  const week = /Made in: week (\d+)/.exec(base)?.[1]
  return {
    version: /Version & Revision: (\S+)/.exec(base)[1],
    manufacturer: /Manufacturer: (.*)/.exec(base)[1],
    productCode: Number(/Model: (\d+)/.exec(base)[1]),
    serialNumber: Number(/^ {4}Serial Number: (\d+)/m.exec(base)?.[1] ?? 0),
    week: week && Number(week),
    year: Number(/(?:Made in|Model year):.* (\d{4})/.exec(base)[1]),
    name: /Display Product Name: '(.*)'/.exec(base)?.[1].trim() || undefined,
    colors: {
      red: color('Red'),
      green: color('Green'),
      blue: color('Blue'),
      white: color('White')
    },
    timings: [...text.matchAll(TIMING)].map((match) => ({
      width: Number(match[1]),
      height: Number(match[2]),
      interlaced: match[3] === 'i',
      pixelClockKHz: Math.round(match[4] * 1000),
      hFront: Number(match[5]),
      hSync: Number(match[6]),
      hBack: Number(match[7]),
      hSyncPositive: match[8] === 'P',
      vFront: Number(match[9]),
      vSync: Number(match[10]),
      vBack: Number(match[11]),
      vSyncPositive: match[12] === 'P'
    }))
  }
}

/** A copy with some bytes changed and every block's checksum made right. */
export function edited(bytes, changes) {
  const copy = Buffer.from(bytes)
  for (const [offset, value] of Object.entries(changes)) copy[offset] = value
  for (let start = 0; start + 128 <= copy.length; start += 128)
    copy[start + 127] = -copy.subarray(start, start + 127).reduce((sum, byte) => sum + byte, 0)
  return copy
}
