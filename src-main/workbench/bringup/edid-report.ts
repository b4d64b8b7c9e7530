import { existsSync } from 'node:fs'
import type { EdidReport } from '@shared/bringup/views'
import type { Run } from '@shared/runs/run'
import type { Spec } from '@shared/spec/schema'
import { compareEdids } from '../../edid/compare'
import { decodeEdid } from '../../edid/decode'
import { edidOfSpec } from '../../edid/of-spec'
import { sideBySide } from '../../edid/side-by-side'
import { suggestSpecs } from '../../edid/suggest'
import type { FoundEdid } from '../../edid/read-file'
import { storePath } from '../../runs/store/store'
import type { Context } from '../context'

/** The model's latest finished run; a simulated one only if there is no real one. */
function latestRun(context: Context, model: string): Run | undefined {
  // Looking at an EDID should not create a store.
  if (!existsSync(storePath(context.dataDir))) return undefined
  const store = context.store()
  const [latest] = [false, true].flatMap((simulated) =>
    store.history.page({ model, state: 'finished', simulated, limit: 1 })
  )
  return latest && store.getRun(latest.id)
}

export async function reportOnEdid(
  context: Context,
  { origin, bytes }: FoundEdid,
  spec?: Spec
): Promise<EdidReport> {
  const edid = decodeEdid(bytes)
  const report = { origin, edid, suggestions: suggestSpecs(edid, await context.specs.list()) }
  if (!spec) return report
  const expected = edidOfSpec(spec)
  const run = latestRun(context, spec.model)
  return {
    ...report,
    differences: expected && compareEdids(expected, edid),
    sideBySide: {
      rows: sideBySide(spec, edid, run?.score?.results ?? []),
      run: run && { id: run.id, serial: run.serial, simulated: run.simulated }
    }
  }
}
