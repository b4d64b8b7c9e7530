import { Option } from 'commander'
import type { Command } from 'commander'
import { runRequestSchema } from '@shared/api/wizard'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { faults } from '../../simulator/faults'
import type { ActiveRun, LaunchOptions } from '../../workbench/launch'
import { tellCautions } from '../cautions'
import { toNumber, toWholeNumber } from '../flags'
import { printRun } from '../print-run'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { printable } from '../table'
import { attend } from '../terminal-operator'

interface SharedFlags {
  progress?: boolean
  trafficLog?: string
}

interface RunFlags extends SharedFlags {
  panel: string
  serial: string
  bench: string
  plan: string
  fault?: string[]
  seed?: number
  simOutput?: string
  simSupply?: string
  simDirect?: boolean
  lot?: string
  operator?: string
  rule: string
  warmUp?: number
  temperature?: number
  humidity?: number
  after?: string
  stress?: string
}

const addFault = (text: string, earlier: string[] = []) => [
  ...earlier,
  ...text.toLowerCase().split(',')
]

const withSharedFlags = (command: Command): Command =>
  command
    .option('--progress', 'print a line to stderr as each reading is stored')
    .option('--traffic-log <file>', 'save the bytes exchanged with the instruments')

const launchOptions = (session: Session, { progress, trafficLog }: SharedFlags): LaunchOptions => ({
  trafficLog,
  onCautions: (cautions) => tellCautions(session, cautions),
  onReading: progress ? ({ stepId }) => session.stderr(`stored ${stepId}\n`) : undefined
})

async function seeThrough(session: Session, { runner }: ActiveRun): Promise<void> {
  const { run, prompter, status } = runner.parts
  const interrupt = () => void runner.stop('interrupted')
  session.signal.addEventListener('abort', interrupt)
  if (session.signal.aborted) interrupt()
  await (prompter.unattended ? runner.done : attend(session, runner))
  const { problem, state } = status.shown
  if (problem) session.stderr(`panelbench: ${printable(problem)}\n`)
  if (state === 'interrupted') session.stderr(`To go on: panelbench resume ${run.id}\n`)
  printRun(session, session.workbench.context.store().getRun(run.id), problem)
}

function stressOf(session: Session, { after, stress }: RunFlags) {
  if (after === undefined && stress === undefined) return undefined
  if (after === undefined || stress === undefined)
    throw new InputError(
      'Give --after and --stress together: the earlier run, and what came between.'
    )
  const store = session.workbench.context.store()
  const before = store.getRun(store.history.resolve(after))
  const test = before.spec.reliability.find(({ id }) => id.toLowerCase() === stress.toLowerCase())
  return {
    beforeRunId: before.id,
    title: test?.title ?? stress,
    conditions: test?.conditions ?? ''
  }
}

async function run(session: Session, flags: RunFlags): Promise<void> {
  const { context, wizard } = session.workbench
  const { fault, seed, simOutput, simSupply, simDirect, temperature, humidity } = flags
  const virtual = flags.bench.toLowerCase() === VIRTUAL_BENCH
  const given = (...values: unknown[]) => values.some((value) => value !== undefined)
  const request = runRequestSchema.parse({
    ...flags,
    bench: virtual ? VIRTUAL_BENCH : flags.bench,
    decisionRule: flags.rule,
    warmUpMinutes: flags.warmUp,
    unattended: virtual,
    simulation: given(fault, seed, simSupply, simDirect, simOutput)
      ? { faults: fault, seed, supply: simSupply, direct: simDirect, output: simOutput }
      : undefined,
    ambient: given(temperature, humidity)
      ? { temperatureC: temperature, humidityPercent: humidity }
      : undefined,
    stress: stressOf(session, flags)
  })
  const spec = await context.specs.find(flags.panel)
  const bench = virtual ? undefined : await context.benches.find(flags.bench)
  const options = { ...launchOptions(session, flags), spec, bench }
  await seeThrough(session, await wizard.launch(request, options))
}

export const addRunCommands: AddCommands = (program, session) => {
  withSharedFlags(program.command('run'))
    .description('carry out a plan on one panel')
    .requiredOption('--panel <panel>', 'a model, or a spec file')
    .requiredOption('--serial <serial>', "the panel's serial number")
    .requiredOption('--bench <bench>', '"sim", a saved bench, or a bench file')
    .option('--plan <plan>', '"optical", "full", or a saved plan', 'optical')
    .option('--lot <lot>', 'the lot that the panel belongs to')
    .option('--operator <name>', 'who is at the bench')
    .addOption(
      new Option('--rule <rule>', 'the decision rule')
        .choices(['simple', 'guarded'])
        .default('simple')
    )
    .option('--warm-up <minutes>', 'a warm-up other than the datasheet asks for', toNumber)
    .option('--temperature <°C>', 'the ambient temperature', toNumber)
    .option('--humidity <%>', 'the relative humidity', toNumber)
    .option('--after <run>', 'pair this run with the one before a reliability stress')
    .option('--stress <test>', 'that stress: an id from the spec, or a description')
    .option('--fault <name>', `sim only: ${faults.map(({ id }) => id).join(', ')}`, addFault)
    .option('--seed <n>', 'sim only: which virtual panel to make', toWholeNumber)
    .addOption(new Option('--sim-output <driver>', 'sim only').choices(['displaylink', 'gud']))
    .addOption(new Option('--sim-supply <driver>', 'sim only').choices(['rigol', 'siglent']))
    .option('--sim-direct', 'sim only: feed the panel straight from the supply, with no board')
    .addHelpText(
      'after',
      examples(
        'run --panel B116XW03 --serial A001 --bench sim --fault dim',
        'run --panel my-panel.yaml --serial A002 --bench "Dark room" --plan full --lot L42'
      ) +
        '\n\nA run never waits for the network: it reaches a shared database when the app or "panelbench publish" sends it.'
    )
    .action((flags: RunFlags) => run(session, flags))

  withSharedFlags(program.command('resume'))
    .description('go on with an interrupted run')
    .argument('<run>', 'its id, the start of its id, or "latest"')
    .addHelpText('after', examples('resume latest'))
    .action(async (reference: string, flags: SharedFlags) => {
      const { context, wizard } = session.workbench
      const store = context.store()
      const { id, simulated } = store.getRun(store.history.resolve(reference))
      await seeThrough(session, await wizard.relaunch(id, simulated, launchOptions(session, flags)))
    })
}
