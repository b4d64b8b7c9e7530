// Debian's kernel in QEMU, with one USB port and no network device, driven over its console.
import { spawn } from 'node:child_process'
import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { requireQemu } from './debian'
import { makeInitramfs } from './kernel'
import { RedirectedPort } from './usbredir'

export const ROOT = resolve(import.meta.dirname, '../..')

/** What the guest may read: Node with its libraries, the checkout, and the test's own files. */
function sharesWith(folder) {
  const paths = [
    '/usr',
    dirname(process.execPath),
    ROOT,
    realpathSync(`${ROOT}/node_modules`),
    folder
  ]
  return paths.filter((path) => !paths.some((other) => path.startsWith(`${other}/`)))
}

function qemuArguments(kernel, initramfs, shares, socket) {
  return [
    ...'-accel tcg -M q35 -m 1536 -nodefaults -nic none -display none -no-reboot'.split(' '),
    ...['-serial', 'stdio', '-kernel', kernel.image, '-initrd', initramfs],
    ...['-append', 'console=ttyS0 loglevel=1 panic=-1 mitigations=off vt.global_cursor_default=0'],
    ...shares.flatMap((path, tag) => [
      '-virtfs',
      `local,path=${path},mount_tag=s${tag},security_model=none,readonly=on,multidevs=remap`
    ]),
    ...['-device', 'qemu-xhci,id=hc', '-chardev', `socket,id=port,path=${socket}`],
    ...['-device', 'usb-redir,chardev=port,bus=hc.0']
  ]
}

export async function bootGuest(kernel, drivers) {
  requireQemu()
  const folder = mkdtempSync(join(tmpdir(), 'panelbench-guest-'))
  chmodSync(folder, 0o755)
  const shares = sharesWith(folder)
  const initramfs = makeInitramfs(folder, kernel, drivers, shares)
  const port = new RedirectedPort()
  await port.listen(join(folder, 'port'))
  const qemu = spawn(
    'qemu-system-x86_64',
    qemuArguments(kernel, initramfs, shares, join(folder, 'port'))
  )

  // The guest ends each command's output with "@@" and its exit code.
  let transcript = ''
  const waiting = []
  const nextResult = () => new Promise((resolve, reject) => waiting.push({ resolve, reject }))
  const hear = (text) => {
    transcript += text
    const done = transcript.match(/^([^]*?)@@(\d+)\r?\n/)
    if (!done) return
    transcript = transcript.slice(done[0].length)
    waiting.shift()?.resolve({ text: done[1].trim(), code: Number(done[2]) })
  }
  qemu.stdout.setEncoding('utf8').on('data', hear)
  qemu.stderr.setEncoding('utf8').on('data', (text) => console.warn(text))
  qemu.on('exit', () =>
    waiting.forEach(({ reject }) => reject(new Error(`QEMU ended: ${transcript}`)))
  )
  await nextResult()

  /** Runs one line in the guest's shell. */
  function run(line) {
    qemu.stdin.write(`${line}\n`)
    return nextResult()
  }

  return {
    port,
    run,
    /** Gives the line's output, and rejects unless its exit code is 0. */
    async succeed(line) {
      const { text, code } = await run(line)
      if (code !== 0) throw new Error(`"${line}" ended with ${code}: ${text}`)
      return text
    },
    /** Returns the file's path, which is the same in the guest. The guest caches it, so write it once. */
    share(name, data) {
      writeFileSync(join(folder, name), data)
      return join(folder, name)
    },
    close() {
      qemu.kill('SIGKILL')
      port.close()
      rmSync(folder, { recursive: true, force: true })
    }
  }
}
