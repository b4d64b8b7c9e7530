// Installs and builds, each only if needed, so that every npm script works from a bare clone.
// All output goes to stderr: `npm pack` runs this too, and its stdout names the package.
import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  realpathSync,
  statSync,
  unlinkSync
} from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const inRoot = (...parts) => join(root, ...parts)
const readJson = (...parts) => JSON.parse(readFileSync(inRoot(...parts), 'utf8'))

const SOURCES = ['src-main', 'src-renderer', 'src-shared']
const SETTINGS = ['package.json', 'package-lock.json', 'electron.vite.config.ts']
/** The last file that a build writes. */
const BUILT_MARK = inRoot('out', 'renderer', 'index.html')
/** Settings of an outer `npm install -g` or `npm pack` that would misdirect the inner install. */
const OUTER_SETTING =
  /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit|workspaces?)$/i

function run(what, args) {
  console.error(`${what}...`)
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name))
  )
  const { status } = spawnSync(process.execPath, args, { cwd: root, env, stdio: ['ignore', 2, 2] })
  if (status === 0) return
  console.error(`${what} failed. The lines above say why.`)
  process.exit(status ?? 1)
}

/** True when every package that package.json names is there, at the locked version. */
function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json')
  const locked = readJson('package-lock.json').packages
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`
    return (
      existsSync(inRoot(folder, 'package.json')) &&
      readJson(folder, 'package.json').version === locked[folder]?.version
    )
  })
}

function isBuilt() {
  if (!existsSync(BUILT_MARK) || !existsSync(inRoot('out', 'main', 'cli.js'))) return false
  const builtMs = statSync(BUILT_MARK).mtimeMs
  return SOURCES.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true }).map((file) => join(folder, file))
  )
    .concat(SETTINGS)
    .every((file) => statSync(inRoot(file)).mtimeMs <= builtMs)
}

function install() {
  // npm is run as the script that it is: Windows cannot start npm.cmd without a shell.
  const npm = process.env.npm_execpath
  if (!npm) throw new Error('Run this through npm, as in: npm start')
  // Every native package ships prebuilt, so no install script is needed.
  // Electron's packages ask for a newer Node than the parts in use need, which would fill a screen.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
  run('Installing packages', [npm, 'ci', ...flags])
}

function build() {
  const builder = inRoot('node_modules', 'electron-vite', 'bin', 'electron-vite.js')
  run('Building', [builder, 'build', '--logLevel', 'warn'])
}

/**
 * In `npm install -g git+...`, npm 11 prepares its temporary clone with -g still set, and so replaces
 * the folder that it is filling by a link to that clone, which it then deletes. This puts it back.
 *
 * Nothing may be unpacking into that folder meanwhile. That is what `bundleDependencies` in
 * package.json is for: npm unpacks a package that bundles anything before its other dependencies.
 */
function mendGlobalInstall() {
  const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global_prefix: prefix = '' } = process.env
  const lib = process.platform === 'win32' ? '' : 'lib'
  const folder = join(prefix, lib, 'node_modules', 'panelbench')
  if (!fromGit || !existsSync(folder) || realpathSync(folder) !== realpathSync(root)) return
  unlinkSync(folder)
  mkdirSync(folder)
}

mendGlobalInstall()
if (!isInstalled()) install()
if (!isBuilt()) build()
