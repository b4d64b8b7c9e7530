import { once } from 'node:events'
import { expect, it } from 'vitest'
import { InstrumentOpener } from '@main/benches/instruments'
import { systemWires } from '@main/benches/wires'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { instantClock, serveTcp } from '../../../support/instruments'

it('captures over a real socket, and reports its end and a refusal', async () => {
  const clock = instantClock()
  const { link, server, sockets } = await serveTcp(
    new RigolScopeEmulator({ volts: () => 1.25 }, clock)
  )
  const opener = new InstrumentOpener({ ...systemWires(), clock })
  const scope = await opener.scope({ driver: 'rigol', link })
  const setup = { channels: [{ channel: 2, minV: 0, maxV: 2 }], durationS: 0.1, samples: 500_000 }

  const [{ values }] = (await scope.capture(setup)).channels
  expect(values.length).toBeGreaterThanOrEqual(500_000)
  expect(values.every((volts) => Math.abs(volts - 1.25) < 0.01)).toBe(true)

  sockets.forEach((socket) => socket.destroy())
  await once(server.close(), 'close')
  await expect(scope.capture(setup)).rejects.toMatchObject({ fault: 'disconnected' })
  await expect(opener.scope({ driver: 'rigol', link })).rejects.toThrow(/refused the connection/)
})
