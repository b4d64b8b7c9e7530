import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGE = join(import.meta.dirname, '..', 'node_modules', 'electron')
const DOWNLOAD_DEADLINE_MS = 300_000

/** Looks where the `electron` package would, but without its download on a miss. */
function installedPath() {
  const pathFile = join(PACKAGE, 'path.txt')
  const fallback = process.platform === 'win32' ? 'electron.exe' : 'electron'
  const program = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : fallback
  return join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(PACKAGE, 'dist'), program)
}

/** Gives the `path` of Electron's binary, downloading it once, or the `reason` why there is none. */
export function findElectron(without) {
  if (existsSync(installedPath())) return { path: installedPath() }
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH)
    return { reason: `ELECTRON_OVERRIDE_DIST_PATH is set, but ${installedPath()} does not exist` }

  console.error(`Downloading Electron. To do without it: ${without}`)
  const { stderr, error } = spawnSync(process.execPath, [join(PACKAGE, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_DEADLINE_MS
  })
  if (existsSync(installedPath())) return { path: installedPath() }
  const cause = error
    ? 'it took too long'
    : (/^\w*Error\b.*/m.exec(stderr)?.[0] ?? 'no cause given')
  return {
    reason: `Electron's binary could not be downloaded (${cause}). It comes from GitHub; where that is out of reach, ELECTRON_MIRROR can name another source`
  }
}
