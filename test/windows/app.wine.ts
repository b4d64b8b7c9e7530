import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { K10Emulator } from '@main/simulator/meters/k10'
import { openApp } from '../e2e/support/app'
import { pdfText, pressOnUntil, scan, verdictCard } from '../e2e/support/wizard'
import { d65 } from '../main/devices/meters/support'
import { instantClock } from '../support/instruments'
import { servePty } from '../support/pty'
import { startWindowsHost } from './host'
import { CLI, NODE, mustRun, newFolder, onHost, runProgram, scratch } from './wine'

const RUN = ['run', '--panel', 'B116XW03', '--serial', 'A', '--bench', 'sim']
const command = (dataDir, ...args) => [NODE, CLI, '--data', dataDir, ...args]
const json = async (...args) => JSON.parse(await mustRun(command(...args, '--json')))

it('takes the wizard in the browser host to a PDF, and the run through a backup', async () => {
  const dataDir = newFolder()
  const { page, call, host } = await openApp('/', { dataDir, start: startWindowsHost })
  await page.getByRole('link', { name: 'Run a panel' }).click()
  await scan(page, 'WIN-液晶')
  await pressOnUntil(page, verdictCard(page))
  expect(await verdictCard(page).innerText()).toMatch(/^PASS/)
  const { base64 } = await call('records.report', { runId: 'latest', format: 'pdf' })
  const text = pdfText(Buffer.from(base64, 'base64'))
  for (const word of ['液晶', 'PASS', 'SIMULATED']) expect(text).toContain(word)
  await page.goto('about:blank')
  expect(await host.stop()).toMatchObject({ code: 0 })

  const other = newFolder()
  await json(dataDir, 'backup', '-o', `${other}\\备份 1.pbbackup`)
  expect(await json(other, 'restore', `${other}\\备份 1.pbbackup`)).toMatchObject({ added: 1 })
  await json(other, 'report', 'latest', '-o', `${other}\\报告 1.pdf`)
  expect(pdfText(readFileSync(onHost(`${other}\\报告 1.pdf`)))).toContain('液晶')
})

it('reads a meter on a COM port', async () => {
  const meter = new K10Emulator({ xyz: () => d65(250) }, instantClock())
  onTestFinished(await servePty(meter, scratch('tty')))
  // Wine gives the low numbers to the machine's own ports.
  const port = scratch('prefix', 'dosdevices', 'com77')
  symlinkSync(scratch('tty'), port)
  onTestFinished(() => rmSync(port))

  const folder = newFolder()
  const bench = {
    formatVersion: 1,
    name: '暗室',
    output: { driver: 'manual' },
    meter: { driver: 'k10', port: 'COM77' }
  }
  writeFileSync(onHost(`${folder}\\暗室 1.yaml`), JSON.stringify(bench))
  const { devices } = await json(folder, 'bench', 'test', `${folder}\\暗室 1.yaml`, '--read')
  const { light } = devices.find((device) => device.light)
  expect(light.luminanceCdM2).toBeCloseTo(250, 1)
  expect(light.x).toBeCloseTo(0.3127, 3)
})

it('has a doctor that loads each native module', async () => {
  const { diagnoses } = await json(newFolder(), 'doctor')
  const statuses = Object.fromEntries(diagnoses.map(({ id, status }) => [id, status]))
  expect(statuses).toMatchObject({
    usb: 'ok',
    serial: expect.stringMatching(/ok|note/),
    store: 'ok'
  })
})

it.each([[['doctor']], [RUN]])('names a missing Visual C++ runtime in %j', async (args) => {
  const { code, printed } = await runProgram(command(newFolder(), ...args), {
    withoutDlls: ['vcruntime140']
  })
  expect([code, printed]).toEqual([
    3,
    expect.stringMatching(/Visual C\+\+ runtime[^]*vc_redist\.x64\.exe/)
  ])
})
