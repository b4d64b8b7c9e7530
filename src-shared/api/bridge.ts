import type { FilePayload } from './file-payload'

export type FailureKind = 'input' | 'bench' | 'internal'

/** The answer to an API call. It travels as JSON text, so both hosts carry exactly the same. */
export type Reply =
  { ok: true; value?: unknown } | { ok: false; kind: FailureKind; message: string }

export type MenuCommand =
  { type: 'go'; path: string } | { type: 'open-file' | 'dimmer' | 'brighter' | 'shortcuts' }

/** All that the desktop app's preload script gives the page. A browser has none. */
export interface DesktopBridge {
  call(name: string, inputJson: string): Promise<string>
  /** Asks where to save, and gives the path, or null if the user cancels. Answers as `call` does. */
  saveFile(file: FilePayload): Promise<string>
  onMenu(listener: (command: MenuCommand) => void): void
}

export const CHANNELS = { call: 'call', saveFile: 'save-file', menu: 'menu' } as const
