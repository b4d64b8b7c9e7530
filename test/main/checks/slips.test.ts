import { describe, expect, test } from 'vitest'
import { CENTER } from '@shared/spec/positions'
import { stickingCheck } from '@main/checks/guided/sticking'
import { typedCheck } from '@main/checks/guided/typed'
import { viewingCheck } from '@main/checks/guided/viewing'
import { supplyCheck } from '@main/checks/power/supply'
import { Readings } from '@main/checks/readings'
import { light, reading, resultOf, scoreOf } from '../../support/evidence'
import { specOf } from '../../support/specs'

// Ordinary slips at the bench, none of which may give a verdict on the panel.

const [led, lamp, stereo] = ['B116XW03', 'B164RW01', 'B160HW02'].map(specOf)
const held = (verdict, reason) => ({ verdict, reason: expect.stringMatching(reason) })
const numbers = (stepId, values, uncertainties) =>
  reading(stepId, { kind: 'numbers', values, uncertainties })
const table = (stepId, rows) => reading(stepId, { kind: 'table', rows })
const trace = (stepId, intervalS, channels) =>
  reading(stepId, { kind: 'trace', trace: { startS: 0, intervalS, channels } })
const sampled = (length, at) => Array.from({ length }, (_, index) => at(index))
const stepOf = (check, spec, id) => check.steps(spec).find((step) => step.id === id)

describe('supply', () => {
  const current = (values, uncertainties) =>
    resultOf(
      scoreOf(lamp, ['supply'], [numbers('supply/vdd/black', values, uncertainties)]),
      'supply.vdd.current'
    )

  test('a current at a voltage outside the operating range is not judged', () => {
    expect(current({ volts: 3.3, milliamps: 500 }).verdict).toBe('pass')
    expect(current({ volts: 2.5, milliamps: 500 })).toMatchObject(held('not-measured', /2.5 V/))
    expect(current({ volts: 5, milliamps: 700 })).toMatchObject(held('not-measured', /5.0 V/))
  })

  test('a panel that is asleep, or a shunt that is ten times out, does not pass', () => {
    expect(current({ volts: 3.3, milliamps: 60 })).toMatchObject(held('not-measured', /far under/))
    expect(current({ volts: 3.3, milliamps: 250 }).verdict).toBe('pass')
  })

  test('a current under its own uncertainty does not pass', () => {
    expect(current({ volts: 3.3, milliamps: 200 }, { milliamps: 250 }).verdict).toBe('not-measured')
  })

  test('a backlight that was left dimmed does not pass on power', () => {
    const after = (value) =>
      resultOf(
        scoreOf(
          led,
          ['supply'],
          [
            table('dimming', [{ percent: 100, luminanceCdM2: 200 }]),
            reading('dimming/restore', value),
            numbers('supply/vled/white', { volts: 12, milliamps: 100 })
          ]
        ),
        'supply.vled.power'
      )
    expect(after({ kind: 'text', text: 'Set to 100 %.' }).verdict).toBe('pass')
    expect(after({ kind: 'skipped', reason: 'Skipped.' })).toMatchObject(
      held('not-measured', /dimmed/)
    )
  })
})

describe('inrush', () => {
  /** 20 ms. The rail rises from 5 ms on, and the current peaks at 5.5 ms and settles at 450 mA. */
  function inrush(
    peakMa,
    { gain = 1, offsetMa = 0, rampMs = 0.6, volts = 3.3, stepMs = 0.01, endMs = 20, clipped } = {}
  ) {
    const over = (at) => sampled(endMs / stepMs, (index) => at(index * stepMs - 5))
    const surge = (ms) => (peakMa - 450) * 2 * ms * Math.exp(1 - 2 * ms)
    const channels = [
      { name: 'vdd', values: over((ms) => volts * Math.min(1, Math.max(0, ms / rampMs))), clipped },
      {
        name: 'vdd.current',
        values: over((ms) => offsetMa + (ms > 0 ? gain * (450 + surge(ms)) : 0))
      }
    ]
    const taken = [
      numbers('supply/vdd/black', { volts: 3.3, milliamps: 450 }),
      trace('supply/supply.vdd.inrush', stepMs / 1000, channels)
    ]
    return resultOf(scoreOf(lamp, ['supply'], taken), 'supply.vdd.inrush')
  }

  test('a probe that was not zeroed is corrected, either way round', () => {
    const peak = (value, verdict) => ({ value: expect.closeTo(value, 0), verdict })
    expect(inrush(1600, { offsetMa: -200 })).toMatchObject(peak(1600, 'fail'))
    expect(inrush(1400, { offsetMa: -200, gain: -1 })).toMatchObject(peak(1400, 'pass'))
  })

  test('a wrong probe factor shows against the steady current', () => {
    expect(inrush(1800, { gain: 0.1 })).toMatchObject(
      held('not-measured', /settles at 45 mA.*450 mA/)
    )
    expect(inrush(1400, { gain: 10 })).toMatchObject(held('not-measured', /settles at 4500 mA/))
  })

  test("a faster rise than the datasheet's can pass, but not fail", () => {
    expect(inrush(1800, { rampMs: 0.1 })).toMatchObject(held('not-measured', /rose in 0.080 ms/))
    expect(inrush(1400, { rampMs: 0.1 }).verdict).toBe('pass')
  })

  test.each([
    ['a rail that a supply holds down', { volts: 2 }, /2.0 V/],
    ["a rail off the scope's screen", { clipped: true }, /screen/],
    ['samples too far apart for the peak', { stepMs: 0.25 }, /sample rate/],
    ['a capture that ends too soon', { endMs: 5.7 }, /ends/]
  ])('%s does not pass', (_, slip, reason) => {
    expect(inrush(1400, slip)).toMatchObject(held('not-measured', reason))
  })
})

describe('ripple', () => {
  const take = (probeVolts) =>
    stepOf(supplyCheck, lamp, 'supply/supply.vdd.ripple').take({
      spec: lamp,
      ask: async () => ({}),
      during: (_, __, work) => work(),
      bench: {
        scope: {
          identity: {},
          async capture({ channels: [{ coupling }] }) {
            const values = sampled(
              100,
              (at) => (coupling === 'ac' ? 0 : probeVolts) + 0.01 * (at % 2)
            )
            return { startS: 0, intervalS: 2e-4, channels: [{ values }] }
          }
        }
      }
    })

  test('the probe must read the rail before its DC is blocked', async () => {
    expect((await take(3.3)).kind).toBe('trace')
    for (const volts of [0, 0.33, 33])
      expect(await take(volts)).toMatchObject({
        kind: 'error',
        reason: expect.stringMatching(/ratio/)
      })
  })

  test('a capture of less than a frame does not pass', () => {
    const over = (intervalS) => {
      const channels = [{ name: 'vdd', values: sampled(1000, (at) => 20 * Math.sin(at)) }]
      const taken = trace('supply/supply.vdd.ripple', intervalS, channels)
      return resultOf(scoreOf(lamp, ['supply'], [taken]), 'supply.vdd.ripple').verdict
    }
    expect([over(2e-5), over(1e-6)]).toEqual(['pass', 'not-measured'])
  })
})

describe('backlight', () => {
  const sine = (stepId, intervalS, peak) =>
    trace(stepId, intervalS, [
      { name: 'probe', values: sampled(2000, (at) => peak * Math.sin((Math.PI * at) / 100)) }
    ])

  test('mains hum on an open probe is not PWM', () => {
    const score = scoreOf(led, ['backlight'], [sine('backlight/pwm', 1e-4, 2)])
    for (const name of ['frequency', 'duty'])
      expect(resultOf(score, `backlight.pwm.${name}`)).toMatchObject(held('error', /two levels/))
  })

  test("what a current probe picks up beside the lead is not the lamp's current", () => {
    const score = scoreOf(lamp, ['backlight'], [sine('backlight/lamp', 1e-7, 0.3)])
    for (const name of ['current', 'frequency', 'distortion'])
      expect(resultOf(score, `backlight.lamp.${name}`).verdict).toBe('error')
  })
})

describe('typed values', () => {
  /** Types these values for as long as they are asked for, and gives the questions and what was kept. */
  async function typing(id, ...values) {
    const asked = []
    const ask = async (prompt) => ({ values: { [id]: values[asked.push(prompt) - 1] } })
    const taken = await stepOf(typedCheck, led, `typed/${id}`).take({ spec: led, ask })
    return { asked, kept: taken.values[id] }
  }

  test.each([
    ['inches', 'dimension.thickness', 0.15, 3.8],
    ['centimetres', 'dimension.length', 27.8, 278],
    ['ounces', 'dimension.weight', 8.5, 241],
    ['volts for millivolts', 'signal.lvds.swing', 0.35, 350],
    ['milliwatts for watts', 'supply.total.power', 2500, 2.5],
    ['nothing connected', 'supply.total.power', 0, 2.5],
    ['reversed leads', 'backlight.enable.low', -1.2, 1.2]
  ])('a slip is asked for again: %s', async (_, id, slip, right) => {
    const { asked, kept } = await typing(id, slip, right)
    expect(kept).toBe(right)
    expect(asked[1].text).toMatch(/Check the unit/)
  })

  test('an ordinary value is asked for once, and an odd one stands if it is typed twice', async () => {
    expect((await typing('backlight.enable.low', 0)).asked).toHaveLength(1)
    expect((await typing('dimension.thickness', 3.9)).asked).toHaveLength(1)
    expect((await typing('backlight.enable.high', 0, 0)).kept).toBe(0)
  })

  test('a power cannot be negative', async () => {
    expect((await typing('supply.total.power', 2)).asked[0].fields[0].least).toBe(0)
  })

  test('a size under its own uncertainty does not pass', () => {
    const id = 'dimension.thickness'
    const score = scoreOf(led, ['typed'], [numbers(`typed/${id}`, { [id]: 3 }, { [id]: 5 })])
    expect(resultOf(score, id).verdict).toBe('not-measured')
  })
})

describe('viewing angle', () => {
  const sweep = (direction, ...rows) =>
    table(
      `viewing/${direction}`,
      rows.map(([angleDeg, white, black, floored = 0]) => ({ angleDeg, white, black, floored }))
    )
  const left = (...sweeps) => resultOf(scoreOf(led, ['viewing'], sweeps), 'viewing.left')

  test('a meter that was not moved does not pass', () => {
    const rows = [0, 10, 20, 30, 40, 50].map((angle) => [angle, 200 + angle / 100, 0.4])
    expect(left(sweep('left', ...rows))).toMatchObject(held('error', /same at 30°/))
  })

  test('the sweep stops there, so that the angle is read again', async () => {
    let shown
    const taken = await stepOf(viewingCheck, led, 'viewing/left').take({
      spec: led,
      readings: new Readings(),
      bench: {
        meter: { typed: true, read: async () => ({ luminanceCdM2: shown === 'white' ? 200 : 0.4 }) }
      },
      show: async (name) => (shown = name),
      ask: async () => ({}),
      live() {},
      checkpoint() {}
    })
    expect(taken).toMatchObject({ kind: 'error', reason: expect.stringMatching(/same at 30°/) })
  })

  test('a picture that did not change does not fail', () => {
    expect(left(sweep('left', [0, 200, 0.4], [20, 170, 1], [30, 140, 139]))).toMatchObject(
      held('error', /Black reads as bright/)
    )
  })

  test('a sweep that did not start straight on is not judged', () => {
    const right = sweep('right', [0, 200, 0.4], [40, 90, 4], [50, 50, 6])
    expect(left(right, sweep('left', [0, 90, 4], [40, 80, 4], [50, 50, 6]))).toMatchObject(
      held('error', /straight on/)
    )
  })

  test("black under the meter's floor near the normal does not hide a failure further out", () => {
    const near = [
      [0, 200, 0.5, 1],
      [10, 190, 0.5, 1],
      [20, 160, 4]
    ]
    expect(left(sweep('left', ...near, [30, 100, 20])).verdict).toBe('fail')
    expect(left(sweep('left', ...near, [30, 4, 0.5, 1])).verdict).toBe('not-measured')
  })
})

describe('gamma', () => {
  const LEVELS = [0, 8, 16, 24, 32, 47, 63]
  const ideal = (level) => 0.4 + 200 * (level / 63) ** 2.2
  const pattern = (level) => ({ 0: 'black', 63: 'white' })[level] ?? `gray:${level}`
  const gamma = (at) =>
    resultOf(
      scoreOf(
        led,
        ['gamma'],
        LEVELS.map((level) => light(pattern(level), CENTER, at(level)))
      ),
      'gamma'
    )

  test.each([
    ['a picture that never changed', (level) => 200 + level / 100],
    ['one pattern that came late', (level) => ideal(level === 16 ? 8 : level)],
    ['two readings swapped', (level) => ideal({ 24: 32, 32: 24 }[level] ?? level)],
    ['black read on a grey', (level) => ideal(level || 12)]
  ])('%s gives no gamma', (_, at) => {
    expect(gamma(ideal).value).toBeCloseTo(2.2)
    expect(gamma(at)).toMatchObject({ value: null, reason: expect.stringMatching(/does not rise/) })
  })

  test('a picture that never changed gives no count of levels', () => {
    const rows = sampled(64, (level) => ({ level, luminanceCdM2: 200 + (level % 3) }))
    expect(
      resultOf(scoreOf(led, ['gamma'], [table('gamma/levels', rows)]), 'gamma.levels').value
    ).toBeNull()
  })
})

describe('dimming', () => {
  const range = (...luminances) => {
    const rows = [100, 50, 10, 5].map((percent, at) => ({ percent, luminanceCdM2: luminances[at] }))
    return resultOf(scoreOf(led, ['dimming'], [table('dimming', rows)]), 'dimming.range')
  }

  test('a setting that never reached the backlight, or a capped meter, gives no range', () => {
    expect(range(200, 200, 199, 199)).toMatchObject(held('not-measured', /did not follow/))
    expect(range(0.04, 0.02, 0.03, 0.01)).toMatchObject(held('not-measured', /almost no light/))
  })

  test('a backlight that goes out has the range of its last lit setting', () => {
    expect(range(200, 100, 20, 0)).toMatchObject({
      value: 10,
      reason: expect.stringMatching(/out at 5 %/)
    })
  })
})

describe('image sticking', () => {
  const HOUR_MS = 3_600_000
  async function aged({ sleptHours = 0, stillUp = true, readyAfterHours = 0 }) {
    let nowMs = 0
    const checkpoints = []
    const taken = await stepOf(stickingCheck, stereo, 'sticking/sticking').take({
      readings: new Readings(),
      bench: { clock: { nowMs: () => nowMs } },
      async ask({ sight }) {
        if (sight === 'picture') nowMs += readyAfterHours * HOUR_MS
        return { id: sight === 'picture' && stillUp ? 'yes' : 'no' }
      },
      async wait(_, durationMs, long) {
        const endMs = nowMs + durationMs
        if (long) nowMs += sleptHours * HOUR_MS
        while (nowMs < endMs) {
          nowMs = Math.min(endMs, nowMs + (long?.everyMs ?? durationMs))
          await long?.tick()
        }
      },
      show: async () => {},
      live() {},
      checkpoint: (value) => checkpoints.push(value)
    })
    const score = scoreOf(stereo, ['sticking'], [reading('sticking/sticking', taken)])
    return { ...resultOf(score, 'sticking'), score, storedHours: checkpoints.at(-1).values.hours }
  }

  test('hours in which the PC slept are not ageing', async () => {
    expect((await aged({})).verdict).toBe('pass')
    expect(await aged({ sleptHours: 14 })).toMatchObject(held('not-measured', /after 9.8 of 24 h/))
  })

  test('a panel that is found dark starts again', async () => {
    expect(await aged({ stillUp: false })).toMatchObject({ verdict: 'error', storedHours: 0 })
  })

  test('ageing that went on over a weekend is a deviation', async () => {
    const { score } = await aged({ readyAfterHours: 48 })
    expect(score.deviations).toContainEqual(expect.stringMatching(/48.0 h longer/))
  })
})

describe('defects', () => {
  const spec = {
    ...led,
    limits: {
      bright: {
        title: 'Bright dots',
        unit: '',
        max: 1,
        method: { kind: 'defects', type: 'bright' }
      }
    }
  }
  const dot = { type: 'bright', position: { x: 0.3, y: 0.3 } }
  const scored = (counted, marks) =>
    scoreOf(
      spec,
      ['defects'],
      [
        numbers('defects/attention', { shown: 3, counted }),
        ...['black', 'white', 'red', 'green', 'blue'].map((field) =>
          reading(`defects/${field}`, { kind: 'marks', marks: marks[field] ?? [] })
        )
      ]
    )

  test('dots that were counted on black and then not marked do not pass', () => {
    expect(resultOf(scored(7, {}), 'bright')).toMatchObject(held('not-measured', /4 more/))
    expect(resultOf(scored(4, { black: [dot] }), 'bright').verdict).toBe('pass')
  })

  test('one dot marked on two fields is one dot, and no cluster', () => {
    const score = scored(4, { black: [dot], red: [{ ...dot }] })
    expect(resultOf(score, 'bright')).toMatchObject({ value: 1, verdict: 'pass' })
    expect(resultOf(score, 'defects.cluster').value).toBe(0)
  })
})
