import { writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { RigolSupplyEmulator } from '@main/simulator/supplies/rigol'
import { serveTcp } from '../support/instruments'
import { startWindowsHost } from './host'
import { CLI, mustRun, newFolder, onHost } from './wine'

const panel = 'B116XW03 V0'
const [LOGIC, BACKLIGHT] = [3, 1]

/** Lights a panel from an emulated supply. `switchedOff` then gets each channel as it goes off. */
async function lightPanel({ call }) {
  const live = new Set()
  const switchedOff = []
  const load = {
    apply: (channel, volts) =>
      volts ? live.add(channel) : live.delete(channel) && switchedOff.push(channel),
    amps: (channel) => (live.has(channel) ? 0.1 : 0)
  }
  const { link } = await serveTcp(new RigolSupplyEmulator(load))
  const supply = { driver: 'rigol', link, rails: { vdd: LOGIC, vled: BACKLIGHT } }
  await call('benches.save', {
    setup: { formatVersion: 1, name: 'Line', output: { driver: 'manual' }, supply }
  })

  const { checklist } = await call('bringup.wiring', { panel })
  let lit = false
  const powering = call('bringup.powerOn', {
    panel,
    bench: 'Line',
    checked: checklist.map(({ id }) => id)
  })
  const operating = expect.poll(() => lit || call('bringup.confirmInstruction')).toBe(true)
  await Promise.all([powering.finally(() => (lit = true)), operating])
  expect([[...live], switchedOff]).toEqual([[LOGIC, BACKLIGHT], []])
  return switchedOff
}

it('powers down in order at a shutdown or a log-off, which waits for that', async () => {
  const switchedOff = await lightPanel(await startWindowsHost())
  // As Windows does: it asks each window, tells it, and then ends every process.
  await mustRun(['wineboot', '--end-session', '--kill', '--shutdown'])
  expect(switchedOff).toEqual([BACKLIGHT, LOGIC])
})

// Wine 8 has no way to press the key. Windows delivers it by running CtrlRoutine in a new thread.
const PRESS_CTRL_BREAK = `
  const koffi = require('node:module').createRequire(${JSON.stringify(CLI)})('koffi')
  const deliver = koffi.load('kernelbase.dll').func('int CtrlRoutine(uintptr_t)')
  const waiting = setInterval(() => {
    if (!require('node:fs').existsSync(__dirname + '/pressed')) return
    clearInterval(waiting)
    deliver.async(1, () => undefined)
  }, 100)`

it('powers down in order on Ctrl+Break', async () => {
  const folder = newFolder()
  writeFileSync(onHost(`${folder}\\key.cjs`), PRESS_CTRL_BREAK)
  const host = await startWindowsHost(folder, ['--require', `${folder}\\key.cjs`])
  const switchedOff = await lightPanel(host)
  writeFileSync(onHost(`${folder}\\pressed`), '')
  expect(await host.ended).toMatchObject({ code: 0 })
  expect(switchedOff).toEqual([BACKLIGHT, LOGIC])
})
