// Every timing node in Linux's ARM device trees, as we read it and as cpp, dtc and fdtget do.
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { includesBeside } from '@main/languages/c/includes'
import { readTimings } from '@main/timings/read'
import { tempDir } from '../support/temp'
import { kernelSource } from './source'

const FIELDS = {
  pixelClockKHz: 'clock-frequency',
  width: 'hactive',
  hFront: 'hfront-porch',
  hSync: 'hsync-len',
  hBack: 'hback-porch',
  height: 'vactive',
  vFront: 'vfront-porch',
  vSync: 'vsync-len',
  vBack: 'vback-porch'
}
/** Linux takes any value but 0 as 1, and one board has such a value. */
const FLAGS = {
  hSyncActive: ['hsync-active', 'low', 'high'],
  vSyncActive: ['vsync-active', 'low', 'high'],
  deActive: ['de-active', 'low', 'high'],
  sampleEdge: ['pixelclk-active', 'rising', 'falling']
}

const root = kernelSource()
const prefixes = join(root, 'scripts/dtc/include-prefixes')
const output = (program, args, input?) =>
  execFileSync(program, args, { input, encoding: 'utf8', maxBuffer: 1e8, stdio: 'pipe' })
const grep = (...args) =>
  output('grep', ['-r', ...args, join(root, 'arch')])
    .trim()
    .split('\n')

/** The files that include each .dtsi. */
function includers() {
  const users = new Map()
  for (const line of grep('-E', '^(#include|/include/).*\\.dtsi')) {
    const [, user, mark, name] = /^([^:]+):.*?(["<])(.+?)[">]/.exec(line)
    const file =
      mark === '"' ? join(user, '..', name) : join(root, 'arch', name.replace('/', '/boot/dts/'))
    users.set(file, [...(users.get(file) ?? []), user])
  }
  return users
}

/** A board or an overlay that holds this file, since a .dtsi does not compile alone. */
function boardWith(file, users) {
  if (!file.endsWith('.dtsi')) return file
  return users
    .get(file)
    ?.map((user) => boardWith(user, users))
    .find(Boolean)
}

function compile(board) {
  const source = output('cpp', [
    '-nostdinc',
    '-undef',
    '-x',
    'assembler-with-cpp',
    '-I',
    prefixes,
    board
  ])
  const { status, stdout } = spawnSync('dtc', ['-q', '-O', 'dtb', '-i', join(board, '..')], {
    input: source,
    maxBuffer: 1e8
  })
  return status === 0 ? stdout : undefined
}

/** The paths of the nodes with an hactive, from dtc's own listing. */
function timingPaths(blobFile) {
  const open = []
  return output('dtc', ['-q', '-I', 'dtb', '-O', 'dts', blobFile])
    .split('\n')
    .flatMap((line) => {
      if (line.endsWith(' {')) open.push(line.trim().slice(0, -2))
      if (line.trim() === '};') open.pop()
      return line.trim().startsWith('hactive =') ? `/${open.slice(1).join('/')}` : []
    })
}

/** Undefined for a node that lacks a number, or has no clock. */
function byFdtget(blobFile, path) {
  const names = [...Object.values(FIELDS), ...Object.values(FLAGS).map(([name]) => name)]
  const lines = output('fdtget', [
    '-t',
    'u',
    '-d',
    'none',
    blobFile,
    ...names.flatMap((name) => [path, name])
  ]).split('\n')
  const typical = (name) => {
    const cells = lines[names.indexOf(name)].split(' ').map(Number)
    return cells[cells.length === 3 ? 1 : 0]
  }
  if (
    Object.values(FIELDS).some((name) => Number.isNaN(typical(name))) ||
    !typical('clock-frequency')
  )
    return undefined
  return [
    ...Object.values(FIELDS).map(typical),
    ...Object.values(FLAGS).map(([name, ...words]) => words[Math.sign(typical(name))])
  ]
}

function byUs(bytes, file) {
  try {
    return readTimings(bytes, file, includesBeside(file, [prefixes])).timings.map((timing) => [
      Math.round(timing.pixelClockKHz * 1000),
      ...Object.keys(FIELDS)
        .slice(1)
        .map((field) => timing[field]),
      ...Object.keys(FLAGS).map((flag) => timing.stated[flag])
    ])
  } catch (error) {
    if (!/has no timing/.test(error.message)) throw error
    return []
  }
}

it('reads every timing node as fdtget does, from source and from the blob', () => {
  const files = grep('-l', 'hactive')
  const users = includers()
  const boards = [...new Set(files.map((file) => boardWith(file, users)).filter(Boolean))]
  const blobFile = join(tempDir(), 'board.dtb')
  const counts = { files: files.length, boards: boards.length, compiled: 0, nodes: 0, timings: 0 }
  for (const board of boards) {
    const blob = compile(board)
    if (!blob) continue
    writeFileSync(blobFile, blob)
    const paths = timingPaths(blobFile)
    const expected = paths.map((path) => byFdtget(blobFile, path)).filter(Boolean)
    expect.soft(byUs(blob, board), `the blob of ${board}`).toEqual(expected)
    expect.soft(byUs(readFileSync(board), board), board).toEqual(expected)
    counts.compiled++
    counts.nodes += paths.length
    counts.timings += expected.length
  }
  console.info(counts)
  expect(counts.compiled).toBeGreaterThan(90)
  expect(counts.timings).toBeGreaterThan(100)
})

it.each(['panel-simple.c', 'panel-edp.c'])('reads each mode of %s', (name) => {
  const bytes = readFileSync(join(root, 'drivers/gpu/drm/panel', name))
  const modes = bytes.toString().match(/^\s+\.(htotal|hactive)\s*=/gm)
  const { timings, findings } = readTimings(bytes, name)
  expect(findings.filter(({ code }) => code === 'timing-left-out')).toEqual([])
  expect(timings).toHaveLength(modes.length)
})
