import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { appRoot } from '../support/paths'

const RENDERER_DIR = join(appRoot, 'out', 'renderer')

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2'
}

export const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "connect-src 'self'",
    "img-src 'self' data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'"
  ].join('; '),
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff'
}

/** A worker has a policy of its own. This one decodes scanned pages in WebAssembly. */
const PDF_WORKER_POLICY = {
  'Content-Security-Policy': "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'"
}

/** The build's own names. None has a separator or an escape, so none can leave the folder. */
const ASSET_NAME = /^(index\.html|assets\/[\w-][\w.-]*)$/

/** A file of the built UI with its headers, for either host. */
export async function readAsset(
  name: string,
  folder = RENDERER_DIR
): Promise<{ body: Buffer; headers: Record<string, string> } | undefined> {
  const file = name || 'index.html'
  const type = CONTENT_TYPES[extname(file)]
  if (!type || !ASSET_NAME.test(file)) return undefined
  const body = await readFile(join(folder, file)).catch(() => undefined)
  const policy = file.startsWith('assets/pdf.worker-') && PDF_WORKER_POLICY
  return body && { body, headers: { ...SECURITY_HEADERS, ...policy, 'Content-Type': type } }
}
