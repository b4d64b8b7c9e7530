import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text as readText } from 'node:stream/consumers'
import { UPLOAD_LIMIT_MB } from '@shared/api/file-payload'
import { InputError, messageOf } from '@shared/errors'
import { SECURITY_HEADERS, readAsset } from './assets'
import type { Dispatch } from './dispatch'

const LOOPBACK = '127.0.0.1'
/** The largest upload as base64, with room for the rest of the request. */
const BODY_LIMIT_BYTES = UPLOAD_LIMIT_MB * 1.4e6

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string
  ) {
    super(message)
  }
}

/** Another site's page can reach loopback too, by its own name or from its own origin. */
function checkSender({ headers, socket }: IncomingMessage): void {
  const hosts = [LOOPBACK, 'localhost'].map((name) => `${name}:${socket.localPort}`)
  if (!hosts.includes(headers.host ?? ''))
    throw new Refusal(403, 'Panelbench answers only at its loopback address.')
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    throw new Refusal(403, 'Panelbench answers only its own pages.')
}

/** The token leads the path, not a cookie, which a browser would send to every local port. */
function pathAfterToken(request: IncomingMessage, token: string): string {
  const [path = ''] = (request.url ?? '').split('?')
  const wanted = Buffer.from(`/${token}/`)
  const given = Buffer.from(path).subarray(0, wanted.length)
  if (given.length !== wanted.length || !timingSafeEqual(given, wanted))
    throw new Refusal(401, 'Open the whole address that Panelbench printed when it last started.')
  return path.slice(wanted.length)
}

async function readBody(request: IncomingMessage): Promise<string> {
  if (!request.headers['content-type']?.startsWith('application/json'))
    throw new Refusal(415, 'The API takes JSON only.')
  // Node delivers no more than the declared length, so checking that bounds the body.
  if (request.headers['transfer-encoding'])
    throw new Refusal(411, 'State the length of the request.')
  if (Number(request.headers['content-length']) > BODY_LIMIT_BYTES)
    throw new Refusal(
      413,
      `The request is over the limit of ${UPLOAD_LIMIT_MB} MB. Send less at once.`
    )
  return readText(request)
}

function send(response: ServerResponse, status: number, type: string, text: string): void {
  const headers = { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' }
  response.writeHead(status, { ...SECURITY_HEADERS, ...headers }).end(text)
}

/** Serves the UI and its API to this PC alone. Port 0 takes any free one. */
export async function startServer(
  dispatch: Dispatch,
  { port = 0, rendererDir }: { port?: number; rendererDir?: string } = {}
): Promise<{ url: string; close(): Promise<void> }> {
  const token = randomBytes(16).toString('hex')

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSender(request)
    const path = pathAfterToken(request, token)
    if (request.method === 'POST' && path.startsWith('api/')) {
      const reply = await dispatch(path.slice('api/'.length), await readBody(request))
      return send(response, 200, 'application/json', reply)
    }
    const asset = request.method === 'GET' ? await readAsset(path, rendererDir) : undefined
    if (!asset) throw new Refusal(404, 'There is no such page.')
    response.writeHead(200, asset.headers).end(asset.body)
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) =>
      send(response, error instanceof Refusal ? error.status : 500, 'text/plain', messageOf(error))
    )
  })
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    throw new InputError(
      `Cannot listen on port ${port} (${messageOf(error)}). Choose another, or leave --port out.`
    )
  }
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    }
  }
}
