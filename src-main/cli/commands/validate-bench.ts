import type { Command } from 'commander'
import { describeConnection } from '@shared/api/devices'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup, ValidationAnswer } from '@shared/benches/schema'
import { standingAnswers, validationStatus } from '@shared/benches/validation'
import { CONNECT_STEP, validationSteps } from '@shared/benches/validation-steps'
import type { ValidationStep } from '@shared/benches/validation-steps'
import { BenchError, InputError } from '@shared/errors'
import { formatTime } from '@shared/format'
import type { Spec } from '@shared/spec/schema'
import { showingOfProgram } from '../../workbench/generator/showing'
import { examples, EXIT } from '../session'
import type { Session } from '../session'
import { formatTable, printable } from '../table'
import { openTerminal } from '../terminal-lines'

interface Flags {
  by?: string
  panel?: string
  again?: boolean
  status?: boolean
}

const OUTCOMES = new Map<string, ValidationAnswer['outcome']>([
  ['pass', 'pass'],
  ['fail', 'fail'],
  ['skip', 'skipped']
])

function questionOf(
  { title, action, expected, patterns, readings }: ValidationStep,
  place: string
) {
  const words = [
    '"pass"',
    '"fail WHAT YOU SAW"',
    '"skip REASON"',
    ...(patterns?.map((pattern) => `"show ${pattern}"`) ?? []),
    ...(readings ? ['"read"'] : [])
  ]
  return `\n${place}: ${title}\n  Do: ${action}\n  Expect: ${expected}\nType ${words.join(', ')} or "stop".`
}

/** Puts the open steps to a person, until they are done or the person stops. */
async function guide(session: Session, name: string, flags: Flags, spec?: Spec): Promise<void> {
  const { benches, generator } = session.workbench
  const say = (text: string) => session.stderr(`${printable(text)}\n`)
  const setup = await benches.beginValidation({ name, by: flags.by })
  say('These devices answered. Check them against their labels.')
  for (const instrument of setup.validation.devices)
    say(`  ${instrument.role}: ${describeConnection({ instrument })}`)

  /** True once the step is answered. What the meter read is kept in its note. */
  async function obey(step: ValidationStep, line: string, seen: string[]): Promise<boolean> {
    const [first = '', ...rest] = line.split(/\s+/)
    const [word, text] = [first.toLowerCase(), rest.join(' ')]
    const outcome = OUTCOMES.get(word)
    if (outcome) {
      const note = [text, ...seen].join(' ').trim()
      await benches.answerValidation({ name, step: step.id, outcome, note, by: flags.by })
    } else if (word === 'read' && step.readings) {
      seen.push(await benches.tryMeter({ name, count: step.readings }))
      say(seen.at(-1) ?? '')
    } else if (word === 'show') {
      if (!spec) throw new InputError('To show patterns here, stop, and start again with --panel.')
      await generator.generator.show(
        showingOfProgram(spec, { kind: 'still', pattern: text }),
        setup
      )
      say(generator.status().notice ?? `Showing ${text}. Switch the panel's power on by hand.`)
    } else throw new InputError(`"${line}" is no answer here.`)
    return outcome !== undefined
  }

  const passed = standingAnswers(setup).filter(({ outcome }) => outcome === 'pass')
  const steps = validationSteps(setup)
  const terminal = openTerminal(session)
  try {
    for (const [index, step] of steps.entries()) {
      if (step.id === CONNECT_STEP) continue
      if (!flags.again && passed.some((answer) => answer.step === step.id)) continue
      const seen: string[] = []
      let question = questionOf(step, `Step ${index + 1} of ${steps.length}`)
      for (
        let answered = false;
        !answered;
        question = question.slice(question.lastIndexOf('\nType ') + 1)
      ) {
        const line = await terminal.ask(question)
        if (line === undefined || /^(stop|cancel)$/i.test(line)) return
        answered = await obey(step, line, seen).catch((error: unknown) => {
          // A script's next line is meant for the next step, and must not answer this one.
          const known = error instanceof InputError || error instanceof BenchError
          if (!known || !session.stdin.isTTY) throw error
          say(error.message)
          return false
        })
      }
      // Later steps need the bench for a run, in another window.
      await generator.stop()
    }
  } finally {
    terminal.close()
  }
}

function printRecord(session: Session, setup: BenchSetup): void {
  const status = validationStatus(setup)
  const answers = standingAnswers(setup)
  const steps = validationSteps(setup).map(({ id, title }) => {
    const { outcome = 'open', at, by, note } = answers.find(({ step }) => step === id) ?? {}
    return { id, title, outcome, at, by, note }
  })
  const rows = steps.map(({ title, outcome, at, note }) => [
    title,
    outcome.toUpperCase(),
    at && formatTime(at),
    note
  ])
  if (status.state !== 'valid') session.exitCode = EXIT.incomplete
  session.print(
    { bench: setup.name, ...status, devices: setup.validation?.devices ?? [], steps },
    `${formatTable([['Step', 'Outcome', 'When', 'Note'], ...rows])}\n\nBench validated: ${status.text}.`
  )
}

export function addValidateCommand(bench: Command, session: Session): void {
  bench
    .command('validate <bench>')
    .description('go through the steps that prove a saved bench, and keep the record with it')
    .option('--by <name>', 'who does the steps')
    .option('--panel <panel>', 'the panel on which to show patterns')
    .option('--again', 'ask the steps that have passed, too')
    .option('--status', 'only print the record')
    .addHelpText(
      'after',
      `${examples('bench validate Darkroom --by "A. Chen" --panel B116XW03', 'bench validate Darkroom --status')}\n\nEach answer is saved at once, so you can stop and go on later. It exits with 3 unless every step has passed.`
    )
    .action(async (name: string, flags: Flags) => {
      const { benches, specs } = session.workbench.context
      if (name.toLowerCase() === VIRTUAL_BENCH)
        throw new InputError('The virtual bench cannot be validated. Name a real one.')
      const setup = await benches.find(name)
      if (flags.status) return printRecord(session, setup)
      if (setup.name.toLowerCase() !== name.trim().toLowerCase())
        throw new InputError(
          `The record is kept with a saved bench. Save the file with "panelbench bench add", then validate "${setup.name}".`
        )
      session.catchSignals()
      await guide(session, name, flags, flags.panel ? await specs.find(flags.panel) : undefined)
      printRecord(session, await benches.get(name))
    })
}
