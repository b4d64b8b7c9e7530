import type { DesktopBridge, Reply } from '@shared/api/bridge'
import type { Api } from '@shared/api/contract'

/** Present in the desktop app only. */
export const desktop = (window as { panelbench?: DesktopBridge }).panelbench

async function post(name: string, inputJson: string): Promise<string> {
  const response = await fetch(`api/${name}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: inputJson
  }).catch(() => {
    throw new Error('Panelbench has stopped. Start it again, and open the address that it prints.')
  })
  const text = await response.text()
  if (!response.ok) throw new Error(text)
  return text
}

/** The value of a reply, or its failure as an error whose message is fit to show. */
export function unwrap(replyJson: string): unknown {
  const reply = JSON.parse(replyJson) as Reply
  if (reply.ok) return reply.value
  const hint = ' This is a fault in Panelbench; the log file has the details.'
  throw new Error(reply.message + (reply.kind === 'internal' ? hint : ''))
}

const lookUp = (find: (name: string) => unknown): object =>
  new Proxy({}, { get: (_, name) => find(String(name)) })

/** `api.area.method(input)`, typed by the contract without loading it. */
export const api = lookUp((area) =>
  lookUp((method) => async (input: unknown) => {
    const send = desktop?.call ?? post
    return unwrap(await send(`${area}.${method}`, JSON.stringify(input) ?? ''))
  })
) as Api
