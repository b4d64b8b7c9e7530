// Debian's kernel source and headers. They are unpacked into the cache once, and never installed.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { cached } from '../usb/cache'
import { dependenciesOf, run, unpack } from '../usb/debian'

const VERSION = '6.12'

const PARTS = [
  'Documentation/devicetree/bindings',
  'arch/arm/boot/dts',
  'arch/arm64/boot/dts',
  'drivers/gpu/drm/bridge',
  'drivers/gpu/drm/panel',
  'drivers/gpu/drm/stm',
  'drivers/gpu/drm/tiny',
  'include/dt-bindings',
  // Device trees reach these two through links.
  'include/uapi/linux/input-event-codes.h',
  'scripts/dtc/include-prefixes'
]

/** The root of a kernel tree that holds only the parts above. */
export const kernelSource = () =>
  cached(`source-${VERSION}`, (draft) => {
    const name = `linux-source-${VERSION}`
    const work = join(draft, 'work')
    mkdirSync(work)
    unpack([name], work)
    const archive = join(work, 'usr/src', `${name}.tar.xz`)
    const members = PARTS.map((part) => `${name}/${part}`)
    run('tar', ['-xf', archive, '--strip-components=1', ...members], { cwd: draft })
    rmSync(work, { recursive: true })
  })

/** The folder for `make -C`, to build a module against Debian's amd64 kernel. */
export function kernelHeaders() {
  const name = `headers-${VERSION}`
  const buildFolder = (root) => {
    const sources = join(root, 'usr/src')
    const headers = readdirSync(sources).find((each) => each.endsWith('-amd64'))
    return join(sources, headers)
  }
  const folder = cached(name, (draft, finished) => {
    const [headers] = dependenciesOf(`linux-headers-${VERSION}-amd64`)
    const parts = dependenciesOf(headers).filter((part) => /^linux-(headers|kbuild)/.test(part))
    unpack([headers, ...parts], draft)
    const makefile = join(buildFolder(draft), 'Makefile')
    const text = readFileSync(makefile, 'utf8')
    writeFileSync(makefile, text.replaceAll('/usr/src', join(finished, 'usr/src')))
  })
  return buildFolder(folder)
}
