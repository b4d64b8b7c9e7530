import { readdir } from 'node:fs/promises'
import { promisify } from 'node:util'
import { BenchError, messageOf } from '@shared/errors'
import type { OpenSerial } from './wire'

export interface SerialPortInfo {
  port: string
  manufacturer?: string
  serial?: string
  /** Lower-case hex, as in `132b:210d`. Only USB adapters have one. */
  usbId?: string
}

type PortInfo = { path: string } & Partial<
  Record<'manufacturer' | 'serialNumber' | 'vendorId' | 'productId', string>
>

const SERIAL_PERMISSION_FIX =
  'Add your account to the group that owns the port (sudo usermod -aG dialout $USER; the group is uucp on Arch), then log in again.'

/** The library gives no error codes, only the system's words. */
export function serialOpenError(port: string, error: unknown): BenchError {
  const text = messageOf(error)
  const failure = (fault: BenchError['fault'], message: string) =>
    new BenchError(fault, message, { cause: error })
  if (/no such file|file not found|no such device/i.test(text))
    return failure(
      'absent',
      `There is no serial port ${port}. Plug the instrument in and switch it on; "panelbench devices" lists the ports.`
    )
  // Windows says "Access denied" for a port that another program has open.
  if (/access denied|busy|cannot lock|temporarily unavailable/i.test(text))
    return failure(
      'busy',
      `Another program is using ${port}. Close it (often the instrument maker's own software) and try again.`
    )
  if (/permission denied|not permitted/i.test(text))
    return failure('permission', `This account may not open ${port}. ${SERIAL_PERMISSION_FIX}`)
  return failure(
    'unsupported',
    `Cannot open ${port} as a serial port (${text}). "panelbench devices" lists the ports.`
  )
}

export const openSerial: OpenSerial = async (path, settings) => {
  const { SerialPort } = await import('serialport')
  const port = new SerialPort({ path, ...settings, autoOpen: false })
  // Each failure also reaches a write's callback or the close event.
  port.on('error', () => undefined)
  try {
    await promisify(port.open.bind(port))()
  } catch (error) {
    throw serialOpenError(path, error)
  }
  return {
    address: path,
    listen(listener) {
      port.on('data', listener.data)
      port.on('close', listener.closed)
    },
    write: (bytes) =>
      new Promise((resolve, reject) => {
        port.write(bytes, (error) => (error ? reject(error) : resolve()))
      }),
    close: () => promisify(port.close.bind(port))()
  }
}

/** The library needs udevadm on Linux. Without it, the names of USB ports are still in /dev. */
async function listWithoutUdev(error: unknown): Promise<PortInfo[]> {
  if (process.platform !== 'linux') throw error
  const names = (await readdir('/dev')).filter((name) => /^tty(USB|ACM)\d+$/.test(name))
  return names.map((name) => ({ path: `/dev/${name}` }))
}

/** Asks the system only. It opens no port and writes to none. */
export async function listSerialPorts(): Promise<SerialPortInfo[]> {
  const { SerialPort } = await import('serialport')
  const ports: PortInfo[] = await SerialPort.list().catch(listWithoutUdev)
  return ports.map(({ path, manufacturer, serialNumber, vendorId, productId }) => ({
    port: path,
    manufacturer,
    serial: serialNumber,
    usbId: vendorId && productId ? `${vendorId}:${productId}`.toLowerCase() : undefined
  }))
}
