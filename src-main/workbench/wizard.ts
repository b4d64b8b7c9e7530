import type { Handlers } from '@shared/api/procedure'
import type { RunRequest, wizardApi } from '@shared/api/wizard'
import { InputError } from '@shared/errors'
import type { Plan } from '@shared/runs/run'
import { cautionsBeforePower, resumeCautions } from '../benches/cautions'
import { builtInPlans, checks } from '../checks'
import { checksOf, countMoves, estimateMs, schedule } from '../runs/schedule'
import { scoreCancelled, untestableLimits } from '../runs/score'
import { faults } from '../simulator/faults'
import { isNamed } from '../support/named-list'
import type { Context } from './context'
import { resumeRun, startRun } from './launch'
import type { ActiveRun, LaunchOptions } from './launch'

const WATCH_MS = 20_000

export function createWizardService(context: Context) {
  let active: ActiveRun | undefined
  context.onClose(() => active?.runner.stop('interrupted'))

  function current(): ActiveRun {
    if (!active) throw new InputError('No run is under way. Start one first.')
    return active
  }

  async function planNamed(name: string): Promise<Plan> {
    // Looked up first, so that a damaged file of saved plans does not stop these too.
    const builtIn = builtInPlans.find(isNamed(name))
    if (builtIn) return builtIn
    const saved = await context.plans.list()
    const plan = saved.find(isNamed(name))
    if (plan) return plan
    const names = [...builtInPlans, ...saved].map((known) => known.name).join(', ')
    throw new InputError(`There is no plan "${name}". Use one of: ${names}.`)
  }

  async function launch(request: RunRequest, options: LaunchOptions = {}): Promise<ActiveRun> {
    const spec = options.spec ?? (await context.specs.get(request.panel))
    const plan = await planNamed(request.plan)
    return (active = await startRun(context, { ...request, spec, plan }, options))
  }

  async function relaunch(runId: string, unattended: boolean, options: LaunchOptions = {}) {
    return (active = await resumeRun(context, runId, unattended, options))
  }

  const handlers = {
    options: () => ({ checks: checks.map(({ id, title }) => ({ id, title })), faults }),

    async preview({ panel, plan: name }) {
      const spec = await context.specs.get(panel)
      const plan = await planNamed(name)
      const steps = schedule(spec, plan)
      const planned = checksOf(plan)
      return {
        checks: planned.map((check) => ({
          id: check.id,
          title: check.title,
          steps: steps.filter((step) => step.checks.includes(check)).length
        })),
        moves: countMoves(steps),
        estimateMs: estimateMs(steps),
        untestable: untestableLimits(spec, planned)
      }
    },

    start: async (request) => (await launch(request)).progress(),
    resumeCautions({ runId }) {
      const run = context.store().getRun(runId)
      const { setup, instruments } = run.bench
      return setup
        ? [...resumeCautions(run), ...cautionsBeforePower(run.spec, setup, instruments)]
        : []
    },
    resume: async ({ runId, unattended }) => (await relaunch(runId, unattended)).progress(),

    abandon({ runId }) {
      const store = context.store()
      const release = store.claim(runId)
      try {
        const run = store.getRun(runId)
        const score = scoreCancelled(run, run.readings)
        store.finishRun(runId, { state: 'cancelled', finishedAt: new Date().toISOString(), score })
      } finally {
        release()
      }
    },

    async watch({ after }) {
      const status = active?.runner.parts.status
      if (status && status.version === after) await status.changed(AbortSignal.timeout(WATCH_MS))
      return active?.progress() ?? null
    },

    answer: ({ promptId, answer }) => current().runner.parts.prompter.answer(promptId, answer),
    pause: () => current().runner.pause(),
    unpause: () => current().runner.unpause(),
    retake: ({ stepId }) => current().runner.retake(stepId),
    skip: ({ reason, wholeCheck }) => current().runner.skip(reason, wholeCheck),
    endWait: () => current().runner.parts.status.shown.wait?.end?.(),
    runUnattended() {
      current().runner.parts.prompter.handOver()
      current().runner.unpause()
    },
    cancel: () => current().runner.stop('cancelled')
  } satisfies Handlers<typeof wizardApi>

  return { ...handlers, launch, relaunch }
}
