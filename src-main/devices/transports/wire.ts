export interface WireListener {
  data(bytes: Uint8Array): void
  /** The far end has gone. */
  closed(): void
}

/** Bytes to and from one instrument: a serial port, a socket, a USBTMC interface or a program. */
export interface Wire {
  /** The port or address, for messages. */
  readonly address: string
  listen(listener: WireListener): void
  write(bytes: Uint8Array): Promise<void>
  /** Only where the instrument sends nothing until asked: fetches some bytes for the listener. */
  pull?(timeoutMs: number): Promise<void>
  close(): Promise<void>
}

export interface SerialSettings {
  baudRate: number
  dataBits: 7 | 8
  parity: 'none' | 'even' | 'odd'
  stopBits: 1 | 2
  rtscts: boolean
}

export type OpenSerial = (port: string, settings: SerialSettings) => Promise<Wire>
export type ConnectTcp = (host: string, port: number) => Promise<Wire>

export const serial8N1 = (baudRate: number): SerialSettings => ({
  baudRate,
  dataBits: 8,
  parity: 'none',
  stopBits: 1,
  rtscts: false
})
