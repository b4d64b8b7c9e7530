import { layoutPoints } from '@shared/spec/positions'
import { lightStepId } from '@main/checks/readings'
import { scoreRun } from '@main/runs/score'

export const reading = (stepId, value) => ({
  stepId,
  title: stepId,
  takenAt: '2026-01-01T00:00:00.000Z',
  source: 'test',
  value
})

export const light = (pattern, at, luminanceCdM2, more = {}, mode = undefined) =>
  reading(lightStepId(pattern, at, mode), { kind: 'light', luminanceCdM2, ...more })

/** One reading for each point of a layout, in its own order. */
export const lightsOver = (spec, layout, pattern, luminances, more = {}) =>
  layoutPoints(spec, layout).map((point, index) => light(pattern, point, luminances[index], more))

/** Scores made-up readings against some checks. */
export const scoreOf = (spec, checks, readings, header = {}) =>
  scoreRun(
    {
      id: 'test',
      serial: 'T001',
      startedAt: '2026-01-01T00:00:00.000Z',
      spec,
      plan: { name: 'test', checks },
      decisionRule: 'simple',
      simulated: false,
      bench: { name: 'test', instruments: [] },
      ...header
    },
    readings
  )

export const resultOf = (run, id) => (run.score ?? run).results.find((result) => result.id === id)
