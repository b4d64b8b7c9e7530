// Drivers and emulators could share a mistake, so these replies are from real scopes and by hand.
import { expect, it } from 'vitest'
import { parseQuantity } from '@main/devices/scopes/siglent/sds1000'
import { KeysightScopeEmulator } from '@main/simulator/scopes/keysight'
import { RigolScopeEmulator } from '@main/simulator/scopes/rigol'
import { SiglentScopeEmulator } from '@main/simulator/scopes/siglent'
import { Cable, emulatedWires } from '../../../support/instruments'

async function capture(driver, createEmulator, alter, setup) {
  const { lines, clock, opener } = emulatedWires()
  const cable = new Cable(createEmulator({ volts: () => 0 }, clock))
  cable.alter = alter
  lines.plug('scope:1', cable)
  const scope = await opener.scope({ driver, link: { host: 'scope', port: 1 } })
  return scope.capture({ channels: [{ channel: 1, minV: -1, maxV: 2.5 }], samples: 100, ...setup })
}

const isPreamble = (reply) => reply.split(',').length === 10 && !reply.startsWith('#')
const fill = (reply, text) =>
  reply.replace(/^((?:DAT2,)?#9(\d{9}))[^]*/, (_, head, size) => `${head}${text.repeat(size)}\n`)

it("uses Rigol's formula: (code - origin - reference) x increment", async () => {
  // The published reply is for the screen. Only its mode and count are changed, to the memory's.
  const preamble = '0,2,12000,1,2.000000e-05,-1.456000e-02,0,4.000000e-02,-75,127\n'
  const alter = (reply) => (isPreamble(reply) ? preamble : fill(reply, '\x98'))
  const waveform = await capture('rigol', (...args) => new RigolScopeEmulator(...args), alter, {
    durationS: 0.004
  })
  expect(waveform).toMatchObject({ startS: expect.closeTo(0, 9), intervalS: 2e-5 })
  expect([...waveform.channels[0].values]).toEqual(Array(200).fill(4))
})

it("uses Keysight's formula: (code - reference) x increment + origin, and refuses a hole", async () => {
  const preamble = '+1,+0,+62500,+1,+1.6E-08,-5.0E-04,+0,+7.851759E-04,+0.5,+32768\n'
  const withWord = (word) => (reply) =>
    isPreamble(reply)
      ? preamble
      : reply.startsWith('#')
        ? `#800125000${word.repeat(62_500)}\n`
        : reply
  const run = (word) =>
    capture('keysight', (...args) => new KeysightScopeEmulator(...args), withWord(word), {
      durationS: 4e-4
    })
  // 0x8400 is 1024 above the reference.
  expect((await run('\x00\x84')).channels[0].values[0]).toBeCloseTo(1.30402, 5)
  await expect(run('\x00\x00')).rejects.toThrow(/gaps in its record/)
})

it("uses Siglent's formula: signed code x scale / 25 - offset", async () => {
  const create = (...args) => new SiglentScopeEmulator(...args, 'SDS1104X-E')
  // At 0.5 V a division around 0.75 V, the code -50 is two divisions down.
  const waveform = await capture('siglent', create, (reply) => fill(reply, '\xce'), {
    durationS: 0.01
  })
  expect(waveform.channels[0].values[0]).toBe(-0.25)
})

it.each([
  ['1.40E+05pts', 140_000],
  ['1.4Mpts', 1_400_000],
  ['1.00GSa/s', 1e9],
  ['-5.00E-01V', -0.5],
  ['Stop', undefined]
])("reads Siglent's %s", (reply, value) => expect(parseQuantity(reply)).toBe(value))
