import { describe, expect, it } from 'vitest'
import { cli } from '../../../support/cli'

describe('show', { timeout: 60_000 }, () => {
  const show = (...args) => cli('show', ...args, '--panel', 'B116XW03', '--bench', 'sim')

  it('puts a pattern up, and says that the bench is simulated', async () => {
    expect((await show('bars')).stdout).toMatch(/Showing bars .*SIMULATED/)
  })

  it('plays several patterns in turn', async () => {
    const { json } = await show('red', 'green', '--each', '0,5', '--json')
    expect(json.pattern).toBe('green')
    expect(json.framesShown + json.framesDropped).toBe(2)
  })

  it.each([
    [['red', 'mine.png'], /Show mine.png by itself/],
    [['red', 'x'.repeat(200)], /no pattern/],
    [['red', 'green', '--each', '0'], /from 0.016 to 86400/]
  ])('says what is wrong with a sequence (%#)', async (args, message) => {
    expect(await show(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) })
  })

  it('flashes only when given a time', async () => {
    expect(await show('inversion:dot')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--seconds/)
    })
    expect(await show('inversion:dot', '--seconds', '0.1')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/seizure/)
    })
  })
})
