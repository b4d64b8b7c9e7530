import { once } from 'node:events'
import { connect } from 'node:net'
import { BenchError, messageOf } from '@shared/errors'
import type { ConnectTcp } from './wire'

const CONNECT_TIMEOUT_MS = 5000

function connectError(address: string, error: unknown): BenchError {
  const { code } = error as NodeJS.ErrnoException
  const failure = (fault: BenchError['fault'], message: string) =>
    new BenchError(fault, message, { cause: error })
  if (code === 'ECONNREFUSED')
    return failure(
      'absent',
      `${address} refused the connection. Check the address and port, switch on the instrument's LAN control, and close other programs that use it.`
    )
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
    return failure(
      'absent',
      `The name in ${address} is unknown on this network. Type the IP address that the instrument's LAN menu shows.`
    )
  const cause = code === 'ABORT_ERR' ? `${CONNECT_TIMEOUT_MS / 1000} s passed` : messageOf(error)
  return failure(
    'absent',
    `Cannot reach ${address} (${cause}). Check the network cable, and the address in the instrument's LAN menu.`
  )
}

export const connectTcp: ConnectTcp = async (host, port) => {
  const address = `${host}:${port}`
  const socket = connect({ host, port, noDelay: true, keepAlive: true })
  // Each failure also reaches a write's callback or the close event.
  socket.on('error', () => undefined)
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) })
  } catch (error) {
    socket.destroy()
    throw connectError(address, error)
  }
  return {
    address,
    listen(listener) {
      socket.on('data', listener.data)
      socket.on('close', listener.closed)
    },
    write: (bytes) =>
      new Promise((resolve, reject) => {
        socket.write(bytes, (error) => (error ? reject(error) : resolve()))
      }),
    close() {
      socket.destroy()
      return Promise.resolve()
    }
  }
}
