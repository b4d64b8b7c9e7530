import { describe, expect, it } from 'vitest'
import { hasBrowser } from '../e2e/support/app'
import { fromSymptomToExport, WRONG_EDGE, WRONG_LANES } from '../e2e/support/bringup'
import { hasProgram } from '../support/needs'
import { asListed, compileTree, validate } from './bindings'

describe.skipIf(!hasBrowser() || !hasProgram('dt-validate') || !hasProgram('dtc'))(
  'bring-up',
  () => {
    it.each([
      { ...WRONG_EDGE, binding: 'panel-dpi.yaml' },
      { ...WRONG_LANES, binding: 'panel-simple-dsi.yaml' }
    ])('takes $model from $fault to a tree that dt-validate accepts', async (panel) => {
      const { tree } = await fromSymptomToExport(panel)
      expect(validate([compileTree(asListed(tree))])).toEqual([
        { errors: [], matched: expect.arrayContaining([panel.binding]) }
      ])
    })
  }
)
