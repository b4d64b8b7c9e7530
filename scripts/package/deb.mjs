// `npm run package:deb`: the desktop app, the command line and the udev rules, with dpkg-deb alone.
// Where there is no Electron, or with `--no-desktop`, the app opens in the browser instead.
import {
  chmodSync,
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import { dirname, join } from 'node:path'
import { findElectron } from '../electron-binary.mjs'
import { stageCommandLine } from './command-line.mjs'
import { ROOT, filesIn, manifest, readOptions, run, withScratch } from './tools.mjs'

const HOME = '/opt/Panelbench'
const NODE_NEEDS = ['libc6 (>= 2.28)', 'libstdc++6', 'libgcc-s1']
const ELECTRON_NEEDS = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2', 'libudev1']
const RELOAD_UDEV = '#!/bin/sh\nudevadm control --reload 2>/dev/null || true\n'

async function stageDesktop(folder, electronPath, scratch) {
  const { Platform, build } = await import('electron-builder')
  const electronDist = dirname(electronPath)
  const electronVersion = readFileSync(join(electronDist, 'version'), 'utf8').trim()
  let unpacked
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget('dir'),
    config: {
      directories: { output: scratch },
      electronDist,
      electronVersion,
      afterExtract: ({ appOutDir }) => void (unpacked = appOutDir)
    }
  })
  renameSync(unpacked, folder)
  // Chromium's sandbox needs this where a user may not make namespaces, as on Ubuntu 24.04.
  chmodSync(join(folder, 'chrome-sandbox'), 0o4755)
}

const fields = (separator, values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}${separator}${value}\n`)
    .join('')

const { output, 'no-desktop': noDesktop } = readOptions({ 'no-desktop': { type: 'boolean' } })
const { path: electron, reason } = noDesktop
  ? { reason: '--no-desktop was given' }
  : findElectron('npm run package:deb -- --no-desktop')
if (reason) console.error(`The package will not hold the desktop app, because ${reason}.`)
process.umask(0o022)

await withScratch(async (scratch) => {
  const tree = join(scratch, 'tree')
  const at = (path) => {
    mkdirSync(dirname(join(tree, path)), { recursive: true })
    return join(tree, path)
  }
  if (electron) {
    await stageDesktop(at(HOME), electron, scratch)
    symlinkSync(`../..${HOME}/panelbench-desktop`, at('usr/bin/panelbench-desktop'))
  } else await stageCommandLine(at(`${HOME}/resources/cli`), 'linux', process.arch)
  symlinkSync(`../..${HOME}/resources/cli/panelbench`, at('usr/bin/panelbench'))

  cpSync(join(ROOT, 'resources/udev'), at('usr/lib/udev/rules.d'), { recursive: true })
  cpSync(
    join(ROOT, 'resources/icons/512x512.png'),
    at('usr/share/icons/hicolor/512x512/apps/panelbench.png')
  )
  const entry = fields('=', {
    Type: 'Application',
    Name: manifest.productName,
    Comment: manifest.description,
    Exec: electron ? 'panelbench-desktop' : 'panelbench ui',
    Terminal: !electron,
    Icon: 'panelbench',
    Categories: 'Science;'
  })
  writeFileSync(at('usr/share/applications/panelbench.desktop'), `[Desktop Entry]\n${entry}`)

  const architecture = run('dpkg', ['--print-architecture'], {
    fix: 'Build this package on Debian or Ubuntu.'
  }).trim()
  const bytes = filesIn(tree).reduce((sum, file) => sum + statSync(join(tree, file)).size, 0)
  const control = fields(': ', {
    Package: manifest.name,
    Version: manifest.version,
    Architecture: architecture,
    Maintainer: manifest.productName,
    Section: 'science',
    Priority: 'optional',
    'Installed-Size': Math.ceil(bytes / 1024),
    Depends: [...NODE_NEEDS, ...(electron ? ELECTRON_NEEDS : [])].join(', '),
    Recommends: 'udev, xdg-utils',
    Suggests: 'argyll',
    Description: manifest.description
  })
  writeFileSync(at('DEBIAN/control'), control)
  writeFileSync(at('DEBIAN/postinst'), RELOAD_UDEV, { mode: 0o755 })

  const deb = join(
    output,
    `panelbench-${manifest.version}-${electron ? '' : 'cli-'}linux-${architecture}.deb`
  )
  run('dpkg-deb', ['--root-owner-group', '-Zzstd', '--build', tree, deb], {})
  console.log(deb)
})
