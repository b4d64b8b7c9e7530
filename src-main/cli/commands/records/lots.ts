import { countOf, formatLimits, formatNumber, formatTime, withUnit } from '@shared/format'
import { lotQuerySchema } from '@shared/records/lot'
import type { Lot } from '@shared/records/lot'
import { SIMULATED_NOTICE, formatIndex, formatYield, lotTallyOf } from '@shared/records/wording'
import { examples } from '../../session'
import type { AddCommands } from '../../session'
import { formatTable } from '../../table'
import { REPORT_FILE, formatOf, modelOf, paragraphs, save, scopeOf, simulatedOf } from './output'

interface Flags {
  panel?: string
  simulated?: boolean
  shared?: boolean
  output?: string
}

const SHARED = ['--shared', 'read the shared database of all stations'] as const

function lotText(lot: Lot): string {
  const statistics = lot.results.map(
    ({ distribution: { mean, deviation = NaN, cpk, ppk, control }, ...result }) => [
      ...[
        result.title,
        formatLimits(result),
        result.count,
        withUnit(formatNumber(mean), result.unit)
      ],
      ...[formatNumber(deviation, 3), formatIndex(cpk), formatIndex(ppk), control?.beyond]
    ]
  )
  return paragraphs(
    lot.simulated && SIMULATED_NOTICE,
    `Lot ${lot.lot}, ${lot.model}. ${lotTallyOf(lot)}\nYield ${formatYield(lot.yieldPercent)}, first-pass yield ${formatYield(lot.firstPassYieldPercent)}.`,
    formatTable(
      lot.causes.map(({ title, panels }) => ['Failed:', title, countOf(panels, 'panel')])
    ),
    formatTable([
      ['Result', 'Limit', 'Panels', 'Mean', 's', 'Cpk', 'Ppk', 'Beyond control'],
      ...statistics
    ]),
    lot.cautions.join('\n')
  )
}

export const addLotCommands: AddCommands = (program, session) => {
  program
    .command('lots')
    .description('list lots, most recently tested first')
    .option(...SHARED)
    .addHelpText('after', examples('lots', 'lots --shared'))
    .action(async (flags: Flags) => {
      const lots = await session.workbench.records.lots({ scope: scopeOf(flags) })
      const lines = lots.map((one) => [
        one.lot,
        one.model,
        one.panels,
        one.runs,
        formatTime(one.lastStartedAt),
        one.simulated ? 'SIMULATED' : ''
      ])
      const table = formatTable([['Lot', 'Panel', 'Panels', 'Runs', 'Last run'], ...lines])
      session.print(lots, lots.length ? table : 'No lots yet. Give runs a lot with "run --lot".')
    })

  program
    .command('lot')
    .description("print a lot's yield, causes of failure and Cpk, or write its report")
    .argument('<lot>', "the lot's name")
    .option('--panel <panel>', 'the model, where the lot holds several')
    .option('--simulated', 'judge its simulated runs, and not its real ones')
    .option(...SHARED)
    .option('-o, --output <file>', REPORT_FILE)
    .addHelpText('after', examples('lot L2406', 'lot L2406 --shared -o L2406.pdf'))
    .action(async (name: string, flags: Flags) => {
      const { records } = session.workbench
      const { output } = flags
      const model = await modelOf(session, flags.panel)
      const query = lotQuerySchema.parse({
        lot: name,
        model,
        simulated: simulatedOf(flags),
        scope: scopeOf(flags)
      })
      if (output)
        return save(
          session,
          output,
          await records.work('lotReport', { ...query, format: formatOf(output) })
        )
      const lot = await records.lot(query)
      session.print(lot, lotText(lot))
    })
}
