import { describeConnection } from '@shared/api/devices'
import type { Attached, Connection, Diagnosis } from '@shared/api/devices'
import { DEVICE_ROLES, INSTRUMENT_ROLES, VIRTUAL_BENCH } from '@shared/benches/schema'
import type { BenchSetup } from '@shared/benches/schema'
import { validationStatus } from '@shared/benches/validation'
import { BenchError, InputError } from '@shared/errors'
import type { Instrument } from '@shared/runs/run'
import { bytesOf } from '../../support/payload'
import { examples, EXIT } from '../session'
import type { AddCommands, Session } from '../session'
import { formatTable, printable } from '../table'
import { save } from './records/output'
import { addValidateCommand } from './validate-bench'

type Tested = { role: Instrument['role'] } & (Connection | { fault: string; problem: string })

function devicesText({ devices, notes }: Attached): string {
  const table = formatTable([
    ['Role', 'Device', 'Driver', 'Address', 'Usable'],
    ...devices.map((each) => [
      each.role,
      each.model,
      each.driver,
      each.address,
      each.problem ? 'no' : 'yes'
    ])
  ])
  return [
    devices.length ? table : 'No adapter, meter or instrument is attached.',
    ...devices.flatMap(({ problem }) => problem ?? []),
    ...notes,
    `The network is never searched: type an instrument's address into the bench. The virtual bench is always there, as --bench ${VIRTUAL_BENCH}.`
  ].join('\n\n')
}

const labelled = (label: string, title: string, lines: string[]): string =>
  [`${label.padEnd(9)}${title}`, ...lines].join(`\n${' '.repeat(9)}`)

const diagnosisText = ({ status, title, message }: Diagnosis): string =>
  labelled(status.toUpperCase(), title, message.split('\n'))

const testedText = (tested: Tested): string =>
  'problem' in tested
    ? labelled('PROBLEM', tested.role, [tested.problem])
    : labelled('OK', `${tested.role}: ${describeConnection(tested)}`, tested.remarks)

async function testBench(session: Session, setup: BenchSetup, read: boolean): Promise<Tested[]> {
  const results: Tested[] = []
  for (const role of DEVICE_ROLES) {
    if (!setup[role] || session.signal.aborted) continue
    try {
      results.push({ role, ...(await session.workbench.benches.test({ setup, role, read })) })
    } catch (error) {
      if (!(error instanceof BenchError)) throw error
      results.push({ role, fault: error.fault, problem: error.message })
    }
  }
  return results
}

export const addBenchesCommands: AddCommands = (program, session) => {
  program
    .command('devices')
    .description('list what is attached, and why anything cannot be used')
    .addHelpText('after', examples('devices', 'devices --json'))
    .action(async () => {
      const attached = await session.workbench.benches.attached()
      session.print(attached, devicesText(attached))
    })

  program
    .command('doctor')
    .description('check USB access, drivers, serial ports and ArgyllCMS, and give the fixes')
    .addHelpText('after', `${examples('doctor')}\n\nIt exits with 3 if it finds a problem.`)
    .action(async () => {
      const diagnoses = await session.workbench.benches.doctor()
      if (diagnoses.some(({ status }) => status === 'problem')) session.exitCode = EXIT.incomplete
      session.print({ diagnoses }, diagnoses.map(diagnosisText).join('\n'))
    })

  program
    .command('support')
    .description("write a ZIP for a bug report: versions, the doctor's findings, logs and traffic")
    .option('-o, --output <file>', 'the file, or a folder to put it in', '.')
    .addHelpText(
      'after',
      `${examples('support', 'support -o bug.zip')}\n\nIt holds no password and no run.`
    )
    .action(async ({ output }: { output: string }) => {
      const file = await session.workbench.benches.supportFile()
      await save(session, output, { name: file.name, bytes: bytesOf(file) })
    })

  const bench = program.command('bench').description('list, save, test and validate benches')
  addValidateCommand(bench, session)

  bench
    .command('list')
    .description('list the saved benches')
    .addHelpText('after', examples('bench list'))
    .action(async () => {
      const { benches, problems } = await session.workbench.context.benches.list()
      for (const problem of problems) session.stderr(`${printable(problem)}\n`)
      const rows = benches.map((each) => [
        each.name,
        each.output.driver,
        ...INSTRUMENT_ROLES.map((role) => each[role]?.driver),
        validationStatus(each).text
      ])
      session.print(
        benches,
        rows.length
          ? formatTable([['Name', 'Output', 'Meter', 'Scope', 'Supply', 'Validated'], ...rows])
          : 'No bench is saved. Set one up in the app, or save a file with "panelbench bench add".'
      )
    })

  bench
    .command('add <file>')
    .description('check a bench file and save it under its name')
    .option('--replace', 'replace a saved bench of the same name')
    .addHelpText('after', examples('bench add darkroom.yaml'))
    .action(async (file: string, { replace }: { replace?: boolean }) => {
      const { benches } = session.workbench.context
      const setup = await benches.find(file)
      await benches.save(setup, replace ? setup.name : undefined)
      session.print(setup, `Saved the bench ${setup.name}.`)
    })

  bench
    .command('test <bench>')
    .description('connect to each device of a saved bench or a bench file')
    .option('--read', 'take one reading with the meter too, without its correction')
    .addHelpText('after', examples('bench test Darkroom', 'bench test darkroom.yaml --read'))
    .action(async (name: string, { read = false }: { read?: boolean }) => {
      if (name === VIRTUAL_BENCH)
        throw new InputError('The virtual bench has no connections to test. Name a real one.')
      const results = await testBench(
        session,
        await session.workbench.context.benches.find(name),
        read
      )
      if (session.signal.aborted || results.some((tested) => 'problem' in tested))
        session.exitCode = EXIT.incomplete
      session.print({ devices: results }, results.map(testedText).join('\n'))
    })
}
