import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { expect, it } from 'vitest'
import { saveConnection } from '@main/runs/publish/connection'
import { cli } from '../../support/cli'
import { tempDir } from '../../support/temp'

it("writes versions, the doctor's findings, logs and traffic, and no password", async () => {
  const data = tempDir()
  const put = (name, text) => {
    mkdirSync(dirname(join(data, name)), { recursive: true })
    writeFileSync(join(data, name), text)
  }
  await saveConnection(data, 'postgresql://lab:s3cr%40t@localhost/panels')
  put('logs/panelbench.log', 'error refused s3cr@t\n')
  put('logs/panelbench.log.old', 'error postgresql://lab:earlier1@localhost/panels\n')
  put('benches/broken.yaml', 'name: Line 1\n# password: "two words"\n')
  put('traffic/2026-01-01T00-00-00-000Z-Line-1.jsonl', '{"text":"*IDN?"}\n'.repeat(20_000))

  const { code, json } = await cli('support', '-o', tempDir(), '--json', '--data', data)
  expect(code).toBe(0)
  const entries = Object.entries(unzipSync(readFileSync(json.path)))
  const files = Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]))
  expect(files['about.txt']).toContain(`node ${process.versions.node}`)
  expect(files['doctor.json']).toContain('broken.yaml is not a bench file')
  expect(files['logs/panelbench.log']).toBe('error refused ***\n')
  expect(files['traffic/2026-01-01T00-00-00-000Z-Line-1.jsonl']).toHaveLength(17 * 20_000)
  expect(Object.keys(files)).toHaveLength(7)
  expect(Object.values(files).join()).not.toMatch(/s3cr|earlier1|words/)
})
