import { countOf, formatTime } from '@shared/format'
import { lotQuerySchema } from '@shared/records/lot'
import type { Lot, ResultStatistics } from '@shared/records/lot'
import { formatStatistics, formatYield, lotFacts, lotTallyOf } from '@shared/records/lot-wording'
import { SIMULATED_NOTICE } from '@shared/records/wording'
import { examples } from '../../session'
import type { AddCommands } from '../../session'
import { formatTable, paragraphs } from '../../table'
import { SHARED, modelOf, scopeOf, simulatedOf } from './flags'
import { REPORT_FILE, formatOf, save } from './output'

interface Flags {
  panel?: string
  simulated?: boolean
  shared?: boolean
  output?: string
}

function statisticsLine(result: ResultStatistics) {
  const { limits, mean, sigma, cpk, ppk } = formatStatistics(result)
  const beyond = result.distribution.control?.beyond
  return [result.title, limits, result.count, mean, sigma, cpk, ppk, beyond]
}

const lotText = (lot: Lot): string =>
  paragraphs(
    lot.simulated && SIMULATED_NOTICE,
    formatTable(lotFacts(lot)),
    formatTable([
      ['Result', 'Limit', 'Panels', 'Mean', 'Std dev', 'Cpk', 'Ppk', 'Beyond control'],
      ...lot.results.map(statisticsLine)
    ]),
    formatTable(
      lot.causes.map(({ title, panels }) => ['Failed:', title, countOf(panels, 'panel')])
    ),
    `${lotTallyOf(lot)} Yield ${formatYield(lot.yieldPercent)}, first-pass yield ${formatYield(lot.firstPassYieldPercent)}.`,
    lot.cautions.join('\n')
  )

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
