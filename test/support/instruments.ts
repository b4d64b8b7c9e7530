import { once } from 'node:events'
import { createServer } from 'node:net'
import { onTestFinished, vi } from 'vitest'
import { InstrumentOpener } from '@main/benches/instruments'
import { EmulatedLines } from '@main/simulator/lines/lines'
import { EmulatedUsbBus } from '@main/simulator/usb/bus'

/** A clock on which waiting is instant. */
export function instantClock() {
  let nowMs = Date.UTC(2026, 0, 1)
  return { nowMs: () => nowMs, sleep: async (durationMs) => void (nowMs += durationMs) }
}

/** Wires with nothing on them yet. */
export function emulatedWires(clock = instantClock()) {
  const lines = new EmulatedLines()
  const { openSerial, connectTcp } = lines
  const startSpotread = () => openSerial('meter')
  const wires = { usb: new EmulatedUsbBus(), clock, openSerial, connectTcp, startSpotread }
  return { lines, wires, clock, opener: new InstrumentOpener(wires) }
}

/** The cable to an emulator, on which things can go wrong. */
export class Cable {
  sent = ''
  /** Changes each reply, as text with one character a byte. */
  alter = (reply) => reply
  split = false
  silent = false
  #held
  #startsHold

  constructor(readonly emulator) {}

  /** From the first reply that `starts` picks, keeps all back until its result is called. */
  hold(starts) {
    this.#startsHold = starts
    return () => {
      const held = this.#held
      this.#held = this.#startsHold = undefined
      held.forEach((deliver) => deliver())
    }
  }

  greet(send) {
    if (!this.silent) this.emulator.greet?.(send)
  }

  async receive(bytes, send) {
    this.sent += Buffer.from(bytes).toString('latin1')
    if (this.silent) return
    const replies = []
    await this.emulator.receive(bytes, (reply) => replies.push(reply))
    for (const reply of replies) {
      const altered = Buffer.from(this.alter(Buffer.from(reply).toString('latin1')), 'latin1')
      if (this.#startsHold?.(altered.toString('latin1'))) this.#held ??= []
      for (const part of this.split ? [...altered].map((byte) => Buffer.of(byte)) : [altered]) {
        if (this.#held) this.#held.push(() => send(part))
        else send(part)
        // Lets the driver look at each part before the next arrives.
        for (let turn = 0; turn < 4; turn++) await undefined
      }
    }
  }
}

/** Makes deadlines pass only when a test says so. */
export function useFakeDeadlines() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
  onTestFinished(() => void vi.useRealTimers())
}

/** Lets every deadline pass, and gives the outcome: the value, or the error. */
export async function afterDeadlines(work) {
  const outcome = work.catch((error) => error)
  await vi.advanceTimersByTimeAsync(600_000)
  return outcome
}

/** Puts an emulator behind a real socket on loopback, until the test ends. */
export async function serveTcp(emulator) {
  const sockets = []
  const server = createServer({ noDelay: true }, (socket) => {
    let work = Promise.resolve()
    sockets.push(socket.on('error', () => undefined))
    socket.on('data', (bytes) => {
      work = work.then(() => emulator.receive(bytes, (reply) => socket.write(reply)))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    sockets.forEach((socket) => socket.destroy())
    server.close()
  })
  return { server, sockets, link: { host: '127.0.0.1', port: server.address().port } }
}
