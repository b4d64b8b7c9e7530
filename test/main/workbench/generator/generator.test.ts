import { describe, expect, it, vi } from 'vitest'
import { showSchema } from '@shared/api/generator'
import { BenchError } from '@shared/errors'
import { pixelAt } from '@shared/patterns/frame'
import { openWorkbench } from '../../../support/runs'
import { specOf } from '../../../support/specs'

const PATIENCE = { timeout: 20_000 }

/** The generator on the virtual bench, with a view of what reaches the glass. */
function openGenerator() {
  const { generator, context } = openWorkbench()
  const acquire = vi.spyOn(context.access, 'acquire')
  const lease = () => acquire.mock.settledResults[0].value
  const play = (program, more = {}) =>
    generator.show(showSchema.parse({ model: 'B116XW03', bench: 'sim', program, ...more }))
  return {
    generator,
    context,
    acquire,
    lease,
    play,
    show: (pattern, more) => play({ kind: 'still', pattern }, more),
    levels: () => pixelAt(lease().virtual.glass(), 5, 5).map((byte) => byte >> 2),
    until: (status) => vi.waitFor(() => expect(generator.status()).toMatchObject(status), PATIENCE)
  }
}

describe('the pattern generator', { timeout: 60_000 }, () => {
  it('puts exact levels on the glass, opening the bench once', async () => {
    const { show, levels, acquire, generator } = openGenerator()
    expect(await show('gray:17')).toMatchObject({ state: 'holding', output: { simulated: true } })
    expect(levels()).toEqual([17, 17, 17])
    await show('rgb:1,2,3')
    expect(levels()).toEqual([1, 2, 3])
    expect(acquire).toHaveBeenCalledTimes(1)
    expect((await generator.stop()).state).toBe('off')
  })

  it('ends on the last of many quick requests without sending them all', async () => {
    const { show, levels, lease } = openGenerator()
    await show('black')
    const sent = vi.spyOn(lease().bench.output, 'show')
    await Promise.all(Array.from({ length: 30 }, (_, level) => show(`gray:${level}`)))
    expect(levels()).toEqual([29, 29, 29])
    expect(sent).toHaveBeenCalledTimes(1)
  })

  it('leaves the picture up when a request is bad', async () => {
    const { show, levels } = openGenerator()
    await show('red')
    await expect(show('gray:64')).rejects.toThrow(/0 to 63/)
    await expect(show('white', { bench: 'package.json' })).rejects.toThrow(/no bench/)
    expect(levels()).toEqual([63, 0, 0])
  })

  it('plays a sequence to its last step, and holds that', async () => {
    const { play, levels, until } = openGenerator()
    await play({
      kind: 'sequence',
      steps: ['red', 'blue'].map((pattern) => ({ pattern, seconds: 0.5 }))
    })
    await until({ state: 'holding', picture: 'blue' })
    expect(levels()).toEqual([0, 0, 63])
  })

  it('flashes only with a time limit, and then blanks the panel', async () => {
    const { show, levels, until, acquire } = openGenerator()
    await expect(show('inversion:row')).rejects.toThrow(/seizure.*time limit/)
    expect(acquire).not.toHaveBeenCalled()
    await show('inversion:column', { flashingSeconds: 0.2 })
    await until({ picture: 'black', notice: expect.stringMatching(/time limit/) })
    expect(levels()).toEqual([0, 0, 0])
  })

  it('comes back from an unplug with the pattern chosen meanwhile', async () => {
    const { show, levels, until, lease } = openGenerator()
    await show('red')
    const { usb, adapter } = lease().virtual
    usb.unplug(adapter)
    await until({ state: 'unplugged' })
    expect((await show('green')).state).toBe('unplugged')
    usb.plug(adapter)
    await until({ state: 'holding', picture: 'green' })
    expect(levels()).toEqual([0, 63, 0])
  })

  it('stops with the reason when the output breaks in mid-stream', async () => {
    const { play, until, lease } = openGenerator()
    await play({ kind: 'moving-box' })
    vi.spyOn(lease().bench.output, 'show').mockRejectedValue(new BenchError('timeout', 'It hung.'))
    await until({ state: 'off', error: 'It hung.' })
  })

  it('gives way to a run, and cannot take the bench back from it', async () => {
    const { play, show, generator, context } = openGenerator()
    await play({ kind: 'moving-box' })
    await context.access.acquire({
      bench: 'sim',
      spec: specOf('B116XW03'),
      holder: 'run',
      outputOnly: true
    })
    expect(generator.status()).toMatchObject({
      state: 'off',
      notice: expect.stringMatching(/taken/)
    })
    await expect(show('white')).rejects.toThrow(/A run is using the bench/)
  })

  it('tells a person what to set by hand, and refuses what they cannot', async () => {
    const { play, show, context } = openGenerator()
    await context.benches.save({ formatVersion: 1, name: 'hand', output: { driver: 'manual' } })
    expect((await show('gray:9', { bench: 'hand' })).notice).toMatch(/1366x768.*"gray:9"/)
    await expect(play({ kind: 'moving-box' }, { bench: 'hand' })).rejects.toThrow(/still patterns/)
  })
})
