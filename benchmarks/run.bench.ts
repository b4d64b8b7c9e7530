// The software's share of a run: the wall time of a whole virtual run, over the time that passes on
// the bench's clock for settling, readings and captures. The emulators and the panel model run in
// the same process and are counted as software, and the operator's time is not counted at all, so
// the share on a real bench is smaller.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runRequestSchema } from '@shared/api/wizard'
import { loadWorkbench } from '@main/workbench/workbench'
import { figure, medianMs } from './measure'

async function main() {
  const dataDir = mkdtempSync(join(tmpdir(), 'panelbench-'))
  const workbench = (await loadWorkbench())(dataDir)
  for (const panel of ['B116XW03 V0', 'B154PW04 V6', 'B160HW02 V0'])
    for (const warmUpMinutes of [undefined, 0]) {
      let benchMs = 0
      const wallMs = await medianMs(7, async () => {
        const request = { panel, serial: 'bench', unattended: true, warmUpMinutes }
        const { runner, lease } = await workbench.wizard.launch(runRequestSchema.parse(request))
        await runner.done
        benchMs = lease.bench.clock.nowMs()
      })
      const name = `${panel}, optical plan${warmUpMinutes === 0 ? ', no warm-up' : ''}`
      figure(`${name}: software's share`, (100 * wallMs) / benchMs, '%', { max: 2 })
    }
  await workbench.close()
  rmSync(dataDir, { recursive: true })
}
void main()
