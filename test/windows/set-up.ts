import { execFile, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT } from '../e2e/support/host'
import { findProgram } from '../support/needs'
import { INSTALLED, WORK, install, mustRun, onHost, scratch, wineEnv } from './wine'

const execute = promisify(execFile)

const PROGRAMS = ['wine', 'wineserver', 'makensis', 'ld', 'socat', 'unzip', 'pdftotext']

// Node refuses Wine's default version, Windows 7. The null driver allows windows with no screen.
const SETTINGS = `REGEDIT4
[HKEY_CURRENT_USER\\Software\\Wine]
"Version"="win10"
[HKEY_CURRENT_USER\\Software\\Wine\\Drivers]
"Graphics"="null"
[HKEY_CURRENT_USER\\Environment]
"Path"="C:\\\\tools"
`

/** Wine 8 lacks this DLL of Windows 10, from which Rust's standard library takes random bytes. */
async function addRandomDll() {
  const exports = scratch('random.def')
  writeFileSync(
    exports,
    'LIBRARY bcryptprimitives\nEXPORTS ProcessPrng=advapi32.SystemFunction036\n'
  )
  const dll = onHost('C:\\windows\\system32\\bcryptprimitives.dll')
  await execute('ld', ['-m', 'i386pep', '--dll', '--entry=0', '-o', dll, exports])
}

const wineserver = (flag) => spawnSync('wineserver', [flag], { env: wineEnv(), stdio: 'ignore' })

async function makeWindows() {
  writeFileSync(scratch('settings.reg'), SETTINGS)
  await mustRun(['regedit', '/S', 'settings.reg'], { cwd: scratch() })
  await addRandomDll()
  mkdirSync(onHost(WORK))
  for (const name of ['TEMP', 'TMP'])
    await mustRun(['reg', 'add', 'HKCU\\Environment', '/v', name, '/d', WORK, '/f'])
  // The settings hold from the next start, and that one lasts until the tests have ended.
  wineserver('--wait')
  wineserver('--persistent')
}

function tearDown() {
  // These reach only the server of our own prefix.
  wineserver('--kill')
  wineserver('--wait')
  rmSync(scratch(), { recursive: true, force: true })
}

/** Makes a new Windows, builds the Windows packages and runs the installer. */
export default async function setUp() {
  const missing = PROGRAMS.filter((name) => !findProgram(name))
  if (missing.length)
    throw new Error(`${missing.join(', ')}: not installed. .ci/run names the Debian packages.`)
  process.env.PANELBENCH_WINE = mkdtempSync(join(tmpdir(), 'panelbench-wine-'))
  try {
    await execute('npm', ['run', 'package:windows', '--', '--output', scratch('dist')], {
      cwd: ROOT
    })
    await makeWindows()
    const { code } = await install(INSTALLED)
    if (code !== 0) throw new Error(`The installer exited with ${code}.`)
  } catch (error) {
    tearDown()
    throw error
  }
  return tearDown
}
