import type { Command } from 'commander'
import type { PanelSummary } from '@shared/api/specs'
import { countOf } from '@shared/format'
import { compareSpecs } from '@shared/spec/compare'
import { linkOf } from '@shared/link/links'
import type { Spec } from '@shared/spec/schema'
import { formatSpec } from '../../specs/format'
import { specJsonSchema } from '../../specs/json-schema'
import { lintSpec } from '../../specs/lint'
import { summarizeSpec } from '../../specs/summary'
import { writeFileAtomic } from '../../support/files'
import { examples } from '../session'
import type { AddCommands, Session } from '../session'
import { formatTable, printable } from '../table'

const PANEL = 'a model, with or without its version, or a spec file'

const find = (session: Session, panel: string): Promise<Spec> =>
  session.workbench.context.specs.find(panel)

function originOf({ bundled, confirmed }: PanelSummary): string {
  if (bundled) return 'bundled'
  return confirmed ? 'yours' : 'yours, unconfirmed'
}

async function listPanels(session: Session): Promise<void> {
  const { specs } = session.workbench
  const panels = await specs.list()
  for (const problem of await specs.problems()) session.stderr(`Left out: ${printable(problem)}\n`)
  const rows = panels.map((panel) => [
    panel.model,
    panel.maker,
    `${panel.width}x${panel.height}`,
    panel.depthBits,
    linkOf(panel).name + (linkOf(panel).channels ? ` x${panel.link.channels}` : ''),
    originOf(panel)
  ])
  session.print(
    panels,
    formatTable([['Model', 'Maker', 'Pixels', 'Bits', 'Link', 'Spec'], ...rows])
  )
}

function describeSpec(spec: Spec): string {
  const rows = Object.entries(spec.limits).map(([id, limit]) => [
    id + (limit.assumption ? ' *' : ''),
    limit.min,
    limit.typ,
    limit.max,
    limit.unit,
    limit.method.kind,
    limit.section
  ])
  const unconfirmed = spec.imported?.confirmed === false ? ', unconfirmed' : ''
  return [
    `${spec.model}: ${spec.width}x${spec.height}, ${spec.depthBits} bits, ${linkOf(spec).name}${unconfirmed}`,
    formatTable([['Result', 'Min', 'Typ', 'Max', 'Unit', 'Method', 'Section'], ...rows]),
    '* rests on an assumption. "spec export" prints those, with the methods and conditions.'
  ].join('\n\n')
}

async function lint(session: Session, panel: string): Promise<void> {
  const spec = await find(session, panel)
  const findings = lintSpec(spec)
  const lines = findings.map(
    ({ code, ids, message }) => `${code} (${ids.join(', ')})\n  ${message}`
  )
  const count = `${spec.model}: ${countOf(findings.length, 'finding')}.`
  session.print({ model: spec.model, findings }, [...lines, count].join('\n'))
}

async function compare(session: Session, before: string, after: string): Promise<void> {
  const changes = compareSpecs(await find(session, before), await find(session, after))
  const lines = changes.map(
    (change) =>
      `${change.field}: ${change.before || '(none)'} -> ${change.after || '(none)'}${change.effect ? ` (${change.effect})` : ''}`
  )
  session.print({ changes }, [...lines, `${countOf(changes.length, 'change')}.`].join('\n'))
}

async function printOrWrite(session: Session, document: object, text: string, file?: string) {
  if (file === undefined) return session.print(document, text.trimEnd())
  await writeFileAtomic(file, text)
  session.print({ file }, `Wrote ${file}`)
}

function addReadingCommands(spec: Command, session: Session): void {
  spec
    .command('show')
    .description("print a panel's limits")
    .argument('<panel>', PANEL)
    .addHelpText('after', examples('spec show B116XW03', 'spec show my-panel.yaml --json'))
    .action(async (panel: string) => {
      const found = await find(session, panel)
      session.print(summarizeSpec(found), describeSpec(found))
    })
  spec
    .command('lint')
    .description('find where a spec contradicts itself; findings leave the exit code at 0')
    .argument('<panel>', PANEL)
    .addHelpText('after', examples('spec lint B164RW01', 'spec lint my-panel.yaml --json'))
    .action((panel: string) => lint(session, panel))
  spec
    .command('compare')
    .description('list what changed between two specs, and which limits got tighter or looser')
    .argument('<before>', PANEL)
    .argument('<after>', PANEL)
    .addHelpText('after', examples('spec compare B116XW03 customer.yaml'))
    .action((before: string, after: string) => compare(session, before, after))
}

function addFileCommands(spec: Command, session: Session): void {
  spec
    .command('export')
    .description('print or write a whole spec as YAML, to edit or to pass on')
    .argument('<panel>', PANEL)
    .option('-o, --output <file>', 'the file to write')
    .addHelpText('after', examples('spec export B116XW03 -o customer.yaml'))
    .action(async (panel: string, { output }: { output?: string }) => {
      const found = await find(session, panel)
      await printOrWrite(session, found, formatSpec(found), output)
    })
  spec
    .command('add')
    .description('check a spec file and put it in the library')
    .argument('<file>', 'a spec in YAML')
    .option('--replace', 'replace your spec of the same model, keeping the old one in its history')
    .addHelpText('after', examples('spec add customer.yaml'))
    .action(async (file: string, { replace = false }: { replace?: boolean }) => {
      const saved = await session.workbench.specs.save({ spec: await find(session, file), replace })
      session.print(saved, `${saved.model} is in the library.`)
    })
  spec
    .command('schema')
    .description('print or write the JSON Schema of a spec file, for text editors')
    .option('-o, --output <file>', 'the file to write')
    .addHelpText('after', examples('spec schema -o spec.schema.json'))
    .action(({ output }: { output?: string }) => {
      const schema = specJsonSchema()
      return printOrWrite(session, schema, `${JSON.stringify(schema, null, 2)}\n`, output)
    })
}

export const addSpecsCommands: AddCommands = (program, session) => {
  program
    .command('panels')
    .description('list the panels in the library')
    .addHelpText('after', examples('panels', 'panels --json'))
    .action(() => listPanels(session))
  const spec = program
    .command('spec')
    .description('show, check, compare and import specs')
    .addHelpText('after', examples('spec show B116XW03', 'spec lint B116XW03'))
  addReadingCommands(spec, session)
  addFileCommands(spec, session)
}
