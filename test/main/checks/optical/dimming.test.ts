import { describe, expect, it } from 'vitest'
import { dimmingCheck } from '@main/checks/optical/dimming'
import { specOf } from '../../../support/specs'

const spec = specOf('B154PW04 V6')

describe('dimming', () => {
  it('restores the backlight when it is cancelled', async () => {
    const settings = []
    const output = {
      capabilities: { backlight: true },
      setBacklight: async (percent) => void settings.push(percent)
    }
    const context = {
      spec,
      bench: { output, meter: { typed: true, read: async () => ({ luminanceCdM2: 1 }) } },
      during: (_, __, work) => work(),
      live: () => {},
      wait: () => (settings.length < 3 ? Promise.resolve() : Promise.reject(new Error('cancelled')))
    }
    await expect(dimmingCheck.steps(spec)[0].take(context)).rejects.toThrow('cancelled')
    expect(settings).toEqual([100, 90, 80, 100])
  })
})
