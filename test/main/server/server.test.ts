import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createDispatch } from '@main/server/dispatch'
import { startServer } from '@main/server/server'
import { createContext } from '@main/workbench/context'
import { cli } from '../../support/cli'
import { tempDir } from '../../support/temp'

async function serve() {
  const dataDir = tempDir()
  const rendererDir = join(dataDir, 'renderer')
  mkdirSync(join(rendererDir, 'assets'), { recursive: true })
  writeFileSync(join(rendererDir, 'index.html'), '<h1>page</h1>')
  writeFileSync(join(rendererDir, 'assets', 'app-1a.js'), 'script')
  writeFileSync(join(rendererDir, 'assets', 'pdf.worker-1a.js'), 'worker')
  writeFileSync(join(dataDir, 'outside.js'), 'not for serving')
  const context = createContext(dataDir)
  const server = await startServer(createDispatch(context), { rendererDir })
  onTestFinished(() => server.close().then(context.close))
  const { hostname, port, pathname: base, origin } = new URL(server.url)

  // Not fetch, which would tidy the path and fix the Host header.
  const send = (path, { body, ...options } = {}) =>
    new Promise((resolve, reject) => {
      const sent = request({ hostname, port, path, agent: false, ...options }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString()
        resolve({ status: response.statusCode, headers: response.headers, text })
      })
      sent.on('error', reject).end(body)
    })
  const post = (name, body = '', headers = {}) =>
    send(`${base}api/${name}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body
    })
  return { hostname, port, base, origin, send, post }
}

describe('the browser host', () => {
  it('serves the page on loopback, under a policy without inline code or eval', async () => {
    const { hostname, base, send } = await serve()
    const page = await send(base)
    expect([hostname, page.status, page.text]).toEqual(['127.0.0.1', 200, '<h1>page</h1>'])
    expect(page.headers['content-security-policy']).toContain("default-src 'none'")
    expect(page.headers['content-security-policy']).not.toContain('unsafe')
    expect((await send(`${base}assets/app-1a.js`)).headers['content-type']).toContain('javascript')
  })

  it('allows WebAssembly in the PDF worker alone', async () => {
    const { base, send } = await serve()
    const policyOf = async (name) =>
      (await send(`${base}assets/${name}`)).headers['content-security-policy']
    expect(await policyOf('pdf.worker-1a.js')).toContain("'wasm-unsafe-eval'")
    expect(await policyOf('app-1a.js')).not.toContain('unsafe')
  })

  it('serves nothing without the token of this start', async () => {
    const [{ send }, other] = [await serve(), await serve()]
    for (const path of ['/', '/index.html', '/api/app.info', other.base, `/${'0'.repeat(32)}/`])
      expect((await send(path)).status, path).toBe(401)
  })

  it('refuses another origin and another host name, even with the token', async () => {
    const { post, origin, port } = await serve()
    expect((await post('app.info', '', { Origin: origin })).status).toBe(200)
    for (const headers of [
      { Origin: 'http://site.invalid' },
      { Origin: 'http://127.0.0.1:1' },
      { Origin: 'null' },
      { Host: `site.invalid:${port}` }
    ])
      expect((await post('app.info', '', headers)).status).toBe(403)
  })

  it('serves no file from outside the built UI', async () => {
    const { base, send } = await serve()
    for (const path of [
      '../outside.js',
      'assets/../../outside.js',
      'assets/..%2f..%2foutside.js',
      'assets/..\\..\\outside.js'
    ])
      expect((await send(base + path)).status, path).toBe(404)
  })

  it('refuses a form, and a body that is too large or of no stated length', async () => {
    const { post } = await serve()
    expect((await post('app.info', '', { 'Content-Type': 'text/plain' })).status).toBe(415)
    expect((await post('app.info', '', { 'Content-Length': 2e8 })).status).toBe(413)
    expect((await post('app.info', '', { 'Transfer-Encoding': 'chunked' })).status).toBe(411)
  })

  it('says what to do about a port that is taken or is no port', async () => {
    const { port } = await serve()
    const taken = await cli('ui', '--no-open', '--port', port)
    expect([taken.code, taken.stderr]).toEqual([2, expect.stringContaining('Choose another')])
    expect((await cli('ui', '--no-open', '--port', '70000')).code).toBe(2)
  })
})
