import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { strToU8, zipSync } from 'fflate'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { ROOT, startHost } from '../e2e/support/host'
import { pdfText } from '../e2e/support/wizard'
import { hasProgram } from '../support/needs'

const scratch = mkdtempSync(join(tmpdir(), 'panelbench-install-'))
const clone = join(scratch, 'a clone')

/** A user's shell: none of this checkout's tools or npm settings. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|VITEST)/.test(name)
    )
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false'
}
const execute = promisify(execFile)
const run = async (cwd, program, ...args) => (await execute(program, args, { cwd, env })).stdout

/** Runs a panel, writes its report and fetches the UI, with an installed `panelbench`. */
async function expectWorking(program) {
  const folder = mkdtempSync(join(scratch, 'work-'))
  const panelbench = (...args) => run(folder, program, ...args, '--data', 'data')
  const [{ model }] = JSON.parse(await panelbench('panels', '--json'))
  const { id, verdict } = JSON.parse(
    await panelbench('run', '--panel', model, '--serial', 'INST-1', '--bench', 'sim', '--json')
  )
  expect(verdict).toBe('pass')
  await panelbench('report', id, '-o', 'report.pdf')
  expect(pdfText(readFileSync(join(folder, 'report.pdf')))).toContain('INST-1')

  const host = await startHost(join(folder, 'data'), program)
  onTestFinished(() => host.stop())
  const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(host.url)).text())
  expect((await fetch(new URL(script, host.url))).status).toBe(200)
}

describe.skipIf(!hasProgram('git') || !hasProgram('pdftotext'))('outside the checkout', () => {
  // The working tree as a repository of its own, so that changes not yet committed are tested too.
  beforeAll(async () => {
    const files = await run(
      ROOT,
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard'
    )
    for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
      cpSync(join(ROOT, file), join(clone, file))
    await run(clone, 'git', 'init')
    await run(clone, 'git', 'add', '.')
    await run(
      clone,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@localhost',
      'commit',
      '-qm',
      'Copy'
    )
  })
  afterAll(() => rmSync(scratch, { recursive: true, force: true }))

  it('`npm run demo` goes from a bare clone to verdicts and a PDF', async () => {
    const { stdout: printed, stderr } = await execute('npm', ['run', 'demo'], { cwd: clone, env })
    expect(stderr).not.toMatch(/warn/i)
    expect(printed).toMatch(/PASS[^]*PDF report: /)
    expect(pdfText(readFileSync(/PDF report: (.*)/.exec(printed)[1]))).toContain('SIMULATED')
  })

  // Electron's packages declare a newer Node than ours, so this shows that its download works here.
  it('`npm start` downloads, unpacks and starts Electron without a warning', async () => {
    const program = strToU8('#!/bin/sh\necho "stand-in for Electron"\n')
    const zip = zipSync({ electron: [program, { os: 3, attrs: 0o100755 * 2 ** 16 }] })
    const { version } = JSON.parse(readFileSync(join(clone, 'node_modules/electron/package.json')))
    const sums = `${createHash('sha256').update(zip).digest('hex')} *electron-v${version}-linux-${process.arch}.zip`
    const mirror = createServer(({ url }, response) =>
      response.end(url.endsWith('.zip') ? zip : sums)
    )
    await once(mirror.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => mirror.close())

    const settings = {
      DISPLAY: ':unused',
      ELECTRON_OVERRIDE_DIST_PATH: undefined,
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      electron_config_cache: join(scratch, 'electron cache'),
      electron_use_remote_checksums: '1'
    }
    const options = { cwd: clone, env: { ...env, ...settings }, timeout: 120_000 }
    const { stdout, stderr } = await execute('npm', ['start', '--', '--no-open'], options)
    expect(stdout).toContain('stand-in for Electron')
    expect(stderr).not.toMatch(/warn/i)
  })

  it('works when installed from `npm pack`', async () => {
    const [{ filename }] = JSON.parse(await run(clone, 'npm', 'pack', '--json'))
    const prefix = join(scratch, 'from pack')
    await run(scratch, 'npm', 'install', '--global', '--prefix', prefix, join(clone, filename))
    await expectWorking(join(prefix, 'bin', 'panelbench'))
  })

  it('works when installed from a git URL', async () => {
    const project = join(scratch, 'from git')
    mkdirSync(project)
    writeFileSync(join(project, 'package.json'), '{}')
    await run(project, 'npm', 'install', `git+${pathToFileURL(clone)}`)
    await expectWorking(join(project, 'node_modules', '.bin', 'panelbench'))
  })

  it('works when installed globally from a git URL', async () => {
    const prefix = join(scratch, 'from git, global')
    const args = ['install', '--global', '--prefix', prefix, `git+${pathToFileURL(clone)}`]
    const { stderr } = await execute('npm', args, { cwd: scratch, env })
    // npm warns so when it unpacks while the clone is being prepared: see scripts/ready.mjs.
    expect(stderr).not.toContain('TAR_ENTRY_ERROR')
    await expectWorking(join(prefix, 'bin', 'panelbench'))
  })
})
