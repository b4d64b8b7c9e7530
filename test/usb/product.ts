// The built `panelbench` inside the guest, on the real `usb` package.
import { stringify } from 'yaml'
import { expect, it } from 'vitest'
import { buildPattern } from '@shared/patterns/patterns'
import { difference } from '../support/outputs'
import { ROOT } from './guest'
import { boundDriver, SPEC } from './linux-drivers'

export const PANELBENCH = `${process.execPath} ${ROOT}/out/main/cli.js --data /tmp/data-$(id -u)`

/** Starts `panelbench ui` on the guest's loopback, and gives a way to call its API. */
async function startApp(guest) {
  await guest.run(`${PANELBENCH} ui --no-open >/tmp/ui.log 2>&1 & app=$!`)
  const url = async () => (await guest.run('cat /tmp/ui.log')).text.match(/http:\S+/)?.[0]
  await expect.poll(url).toBeDefined()
  const address = await url()
  return async (name, input) => {
    const post = `--header 'Content-Type: application/json' --post-data '${JSON.stringify(input) ?? ''}'`
    const text = await guest.succeed(`wget -q -O - ${post} ${address}api/${name}`)
    const reply = JSON.parse(text)
    if (!reply.ok) throw new Error(`${name}: ${reply.message}`)
    return reply.value
  }
}

/** `rig()` gives the guest, with the emulated adapter plugged in and bound to `kernelDriver`. */
export function itDrivesTheAdapter(rig, driver, kernelDriver) {
  const shows = (name) =>
    expect.poll(() => difference(rig().sink.video?.frame, buildPattern(name, SPEC))).toBeUndefined()
  let bench
  let call

  it('panelbench show detaches the kernel driver, sets the mode and leaves an exact picture', async () => {
    const { guest, sink } = rig()
    bench = guest.share(
      'bench.yaml',
      stringify({ formatVersion: 1, name: 'guest', output: { driver } })
    )
    await guest.succeed(`${PANELBENCH} show ruler --panel B160HW02 --bench ${bench}`)
    expect(sink.video.timing).toEqual(SPEC.timings[0].timing)
    await shows('ruler')
    expect(await boundDriver(guest)).toBe('')
  })

  it('the app reads the EDID', async () => {
    call = await startApp(rig().guest)
    await call('benches.save', { setup: { formatVersion: 1, name: 'guest', output: { driver } } })
    const { checklist } = await call('bringup.wiring', { panel: SPEC.model })
    const checked = checklist.map(({ id }) => id)
    await call('bringup.powerOn', { panel: SPEC.model, bench: 'guest', checked })
    expect(await call('bringup.readAdapterEdid')).toMatchObject([{ hex: SPEC.edid }])
    await call('bringup.powerOff', { leaving: true })
  })

  it('the app notices an unplug, and a replug restores mode and pattern', async () => {
    const { guest, sink, device } = rig()
    const program = { kind: 'still', pattern: 'ramp-h' }
    await call('generator.show', { model: SPEC.model, bench: 'guest', program })
    await shows('ramp-h')
    guest.port.unplug()
    await expect.poll(() => call('generator.status')).toMatchObject({ state: 'unplugged' })
    guest.port.plug(device)
    await expect.poll(() => call('generator.status')).toMatchObject({ state: 'holding' })
    await shows('ramp-h')
    expect(sink.video.timing).toEqual(SPEC.timings[0].timing)
  })

  it('the app outlives a crash of its USB process', async () => {
    const { guest } = rig()
    await guest.succeed('kill -ABRT $(cat /proc/$app/task/$app/children)')
    const program = { kind: 'still', pattern: 'checker:1' }
    await call('generator.show', { model: SPEC.model, bench: 'guest', program })
    await shows('checker:1')
  })

  it('the app hands the device back when it quits', async () => {
    const { guest, device } = rig()
    await guest.run('kill $app; wait $app')
    await expect.poll(() => boundDriver(guest)).toBe(kernelDriver)
    expect([...device.violations]).toEqual([])
  })
}
