import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as prettier from 'prettier'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { runJsonSchema } from '@main/reports/run/run-json'
import { reportBytes } from '../../../support/reports'
import { openWorkbench, virtualRun } from '../../../support/runs'

const SCHEMA_PATH = join(import.meta.dirname, '../../../../docs/report.schema.json')

it('publishes the current JSON schema', async () => {
  const schema = z.toJSONSchema(runJsonSchema, { io: 'input' })
  const text = await prettier.format(JSON.stringify(schema), { parser: 'json', printWidth: 100 })
  // After a change to the format, `npx vitest run -u test/main/reports` writes the file anew.
  await expect(text).toMatchFileSnapshot(SCHEMA_PATH)
})

it('holds the whole run, in the form of the published schema', async () => {
  const workbench = openWorkbench()
  const run = await virtualRun({ workbench, faults: ['dim'], ambient: { temperatureC: 23.5 } })
  const json = JSON.parse(await reportBytes(workbench.context, 'json'))
  expect(json).toMatchObject({
    id: run.id,
    verdict: 'fail',
    simulated: true,
    results: run.score.results,
    readings: run.readings
  })
  expect(
    z.fromJSONSchema(JSON.parse(readFileSync(SCHEMA_PATH))).safeParse(json).error
  ).toBeUndefined()
})
