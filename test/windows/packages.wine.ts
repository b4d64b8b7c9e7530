import { execFileSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { startWindowsHost } from './host'
import { INSTALLED, install, mustRun, newFolder, onHost, packagePath, runProgram } from './wine'

const PATH_VALUE = ['HKCU\\Environment', '/v', 'Path']
const userPath = async () =>
  /REG_\w+\s+(.*\S)/.exec(await mustRun(['reg', 'query', ...PATH_VALUE]))[1]
const setUserPath = (path) => mustRun(['reg', 'add', ...PATH_VALUE, '/d', path, '/f'])

it('runs from the zip, and gives a line script the verdict as its exit code', async () => {
  const folder = newFolder()
  execFileSync('unzip', ['-q', packagePath('.zip')], { cwd: onHost(folder) })
  const run = 'run --panel B116XW03 --serial A --bench sim --fault dim --json'.split(' ')
  const launcher = `${folder}\\Panelbench\\panelbench.cmd`
  const { code, printed } = await runProgram([
    'cmd',
    '/c',
    'call',
    launcher,
    ...run,
    '--data',
    folder
  ])
  expect([code, JSON.parse(printed).verdict]).toEqual([1, 'fail'])
})

it('is on the PATH once installed, and is not replaced while it runs', async () => {
  expect(await mustRun(['cmd', '/c', 'panelbench', 'panels'])).toContain('B116XW03')
  expect(await userPath()).toMatch(/^C:\\tools;C:.+Panelbench$/)
  const host = await startWindowsHost()
  expect((await install(INSTALLED)).code).not.toBe(0)
  expect((await fetch(host.url)).status).toBe(200)
  await host.stop()
})

it("leaves a long PATH alone, and takes nothing of the user's when it is removed", async () => {
  const folder = newFolder()
  const long = Array.from({ length: 200 }, (_, index) => `C:\\tool${index}`).join(';')
  await setUserPath(long)
  expect(await install(folder)).toMatchObject({ code: 0 })
  expect(await userPath()).toBe(long)

  await setUserPath(`C:\\tools;${folder}`)
  writeFileSync(onHost(`${folder}\\notes.txt`), 'mine')
  // It goes on from a copy of itself, so the end of this program is not the end of the work.
  await mustRun([`${folder}\\Uninstall Panelbench.exe`, '/S'])
  await expect.poll(userPath, { interval: 1000 }).toBe('C:\\tools')
  expect(readdirSync(onHost(folder))).toEqual(['notes.txt'])
})
