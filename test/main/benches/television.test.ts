import { expect, it, vi } from 'vitest'
import { runRequestSchema } from '@shared/api/wizard'
import { showingOfProgram } from '@main/workbench/generator/showing'
import { openWorkbench } from '../../support/runs'
import { specOf } from '../../support/specs'

// CTA-861 mode 4: 1650 x 750 in all, at 74.25 MHz.
const MODE = { width: 1280, height: 720, hFront: 110, hSync: 40, hBack: 220, vFront: 5, vSync: 5 }

function panelAt(pixelClockKHz) {
  const spec = specOf('B116XW03 V0')
  const timing = { ...spec.timings[0].timing, ...MODE, vBack: 20, pixelClockKHz }
  return { ...spec, width: 1280, height: 720, timings: [{ ...spec.timings[0], timing }] }
}

async function told(spec, output) {
  const workbench = openWorkbench()
  const onCautions = vi.fn()
  const request = { panel: spec.model, serial: 'A', simulation: { output } }
  const { runner } = await workbench.wizard.launch(runRequestSchema.parse(request), {
    spec,
    onCautions
  })
  await runner.stop('cancelled')
  const { score } = workbench.context.store().getRun(runner.parts.run.id)
  return [onCautions.mock.calls.join(), score.deviations.join()].map((text) =>
    /not known to be exact.*16 to 235/.test(text)
  )
}

it('tells of a television mode on GUD before the run, and in its deviations', async () => {
  expect(await told(panelAt(74_250), 'gud')).toEqual([true, true])
  expect(await told(panelAt(74_750), 'gud')).toEqual([false, false])
  expect(await told(panelAt(74_250), 'displaylink')).toEqual([false, false])
})

it('tells of it with a pattern too', async () => {
  const { generator } = openWorkbench().generator
  const spec = panelAt(74_250)
  const wide = { ...spec.timings[0].timing, width: 1920, height: 1080, pixelClockKHz: 148_500 }
  const large = { ...spec, width: 1920, height: 1080, timings: [{ timing: wide, title: 'Usual' }] }
  await generator.show(showingOfProgram(large, { kind: 'still', pattern: 'black' }), 'sim')
  expect(generator.status().notice).toMatch(/16 to 235/)
})
