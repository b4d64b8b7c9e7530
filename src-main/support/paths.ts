import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'

function findAppRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder
  if (dirname(folder) === folder)
    throw new Error('The Panelbench installation has no package.json.')
  return findAppRoot(dirname(folder))
}

export const appRoot = findAppRoot(__dirname)

export const resourcePath = (...parts: string[]): string => join(appRoot, 'resources', ...parts)

/** The built file of `<name>.entry.ts`, for starting a worker thread or a child process. */
export const entryPath = (name: string): string => join(appRoot, 'out', 'main', `${name}.js`)

/** The app and the command line share this folder unless `--data` names another. */
export function defaultDataDir(env = process.env): string {
  if (env.PANELBENCH_DATA) return env.PANELBENCH_DATA
  if (process.platform === 'win32') return join(env.LOCALAPPDATA ?? homedir(), 'Panelbench')
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'Panelbench', 'data')
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'panelbench')
}
