// Debian's current kernel, and an initramfs that holds busybox and the modules that a test needs.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { cached } from './cache'
import { dependenciesOf, run, unpack } from './debian'

const BASE_MODULES = ['virtio_pci', '9pnet_virtio', '9p', 'xhci_pci']

export function fetchKernel() {
  const folder = cached('kernel', (draft) => {
    const image = dependenciesOf('linux-image-amd64').find((name) => name.startsWith('linux-image'))
    unpack([image, 'busybox-static'], draft)
  })
  const files = readdirSync(folder, { recursive: true }).map((file) => join(folder, file))
  const image = files.find((file) => basename(file).startsWith('vmlinuz-'))
  const modules = files.filter((file) => /\.ko(\.xz)?$/.test(file))
  return {
    image,
    release: basename(image).replace('vmlinuz-', ''),
    busybox: files.find((file) => file.endsWith('/bin/busybox')),
    modules: new Map(modules.map((file) => [moduleName(basename(file)), file]))
  }
}

const moduleName = (name) => name.replace(/\.ko.*/, '').replaceAll('-', '_')

/** Debian does not build `gud`, so it is compiled, unchanged, from Debian's source. */
export function buildGud({ release }) {
  const folder = cached(`gud-${release}`, (draft) => {
    const work = join(draft, 'work')
    mkdirSync(work)
    const source = `linux-source-${release.match(/^\d+\.\d+/)[0]}`
    const headers = `linux-headers-${release}`
    const parts = dependenciesOf(headers).filter((name) => /^linux-(headers|kbuild)/.test(name))
    unpack([source, headers, ...parts], work)
    const sources = join(work, 'usr/src')
    const gud = `${source}/drivers/gpu/drm/gud`
    run('tar', ['-xf', `${source}.tar.xz`, gud], { cwd: sources })
    const makefile = join(sources, headers, 'Makefile')
    writeFileSync(makefile, readFileSync(makefile, 'utf8').replaceAll('/usr/src', sources))
    const settings = [
      `M=${join(sources, gud)}`,
      'CONFIG_DRM_GUD=m',
      'CONFIG_DEBUG_INFO_BTF_MODULES='
    ]
    run('make', ['-C', join(sources, headers), ...settings, 'modules'])
    copyFileSync(join(sources, gud, 'gud.ko'), join(draft, 'gud.ko'))
    rmSync(work, { recursive: true })
  })
  return join(folder, 'gud.ko')
}

/** The modules and all that they need, in the order to load them. One with no file is built in. */
function withDependencies(files, names, loaded = new Map()) {
  for (const name of names.map(moduleName)) {
    const file = files.get(name)
    if (!file || loaded.has(name)) continue
    const bytes = file.endsWith('.xz')
      ? run('xz', ['-dc', file], { encoding: 'buffer' })
      : readFileSync(file)
    const [, depends] = bytes.toString('latin1').match(/\0depends=([^\0]*)/)
    withDependencies(files, depends.split(','), loaded)
    loaded.set(name, bytes)
  }
  return loaded
}

/** Each share appears in the guest under the path that it has here. */
export function makeInitramfs(folder, kernel, drivers, shares) {
  const root = join(folder, 'initramfs')
  mkdirSync(join(root, 'bin'), { recursive: true })
  copyFileSync(kernel.busybox, join(root, 'bin/busybox'))
  const modules = withDependencies(kernel.modules, [...BASE_MODULES, ...drivers])
  for (const [name, bytes] of modules) writeFileSync(join(root, `${name}.ko`), bytes)
  const options = 'trans=virtio,version=9p2000.L,ro,msize=512000,cache=loose'
  const init = [
    '#!/bin/busybox sh',
    '/bin/busybox --install -s /bin',
    'export PATH=/bin HOME=/tmp PS1=',
    'mkdir -p /proc /sys /dev /tmp /etc',
    'mount -t proc none /proc; mount -t sysfs none /sys; mount -t devtmpfs none /dev',
    ...[...modules.keys()].map((name) => `insmod /${name}.ko`),
    ...shares.map((path, tag) => `mkdir -p '${path}'; mount -t 9p -o ${options} s${tag} '${path}'`),
    'ln -s usr/lib /lib; ln -s usr/lib64 /lib64',
    'echo nobody:x:65534:65534::/tmp:/bin/sh >/etc/passwd; chmod 777 /tmp; chmod 755 /',
    'ip link set lo up; stty -echo -onlcr; echo @@0',
    'while read -r line; do eval "$line" </dev/null; echo "@@$?"; done'
  ]
  writeFileSync(join(root, 'init'), init.join('\n'), { mode: 0o755 })
  const archive = join(folder, 'initramfs.cpio')
  const input = readdirSync(root, { recursive: true }).sort().join('\n')
  run(kernel.busybox, ['cpio', '-o', '-H', 'newc', '-F', archive], { cwd: root, input })
  return archive
}
