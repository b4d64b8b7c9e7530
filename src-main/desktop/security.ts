import { app, protocol } from 'electron'
import type { Session } from 'electron'
import { readAsset } from '../server/assets'

const SCHEME = 'panelbench'
/** The UI has an origin of its own. A page on file: could read any file on the disk. */
export const APP_URL = `${SCHEME}://app/`

function confine(session: Session): void {
  // The spelling checker would fetch its dictionaries from the Internet.
  session.setSpellCheckerLanguages([])
  session.setSpellCheckerEnabled(false)
  session.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === 'clipboard-sanitized-write')
  )
}

/** Call before the app is ready. It holds for every window, the pattern windows included. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } }
  ])
  app.on('session-created', confine)
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

export function serveUi(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = await readAsset(new URL(url).pathname.slice(1))
    return asset
      ? new Response(new Uint8Array(asset.body), { headers: asset.headers })
      : new Response(null, { status: 404 })
  })
}
