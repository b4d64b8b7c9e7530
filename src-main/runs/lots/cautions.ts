import { compact, countBy, uniq } from 'es-toolkit'
import { countOf } from '@shared/format'
import { NO_SERIAL } from '@shared/records/history'
import type { LotRun } from '@shared/records/history'
import type { LotPanel } from '@shared/records/lot'
import type { Standing } from './panels'

const FEW_PANELS = 30
/** More would push the statistics off the page. The table of panels has them all. */
const MOST_DEVIATIONS = 5
const MOST_SERIALS = 5

function namePanels(panels: LotPanel[]): string {
  const serials = panels.slice(0, MOST_SERIALS).map(({ serial }) => serial)
  const more = panels.length - serials.length
  return `${countOf(panels.length, 'panel')} (${serials.join(', ')}${more ? ` and ${more} more` : ''})`
}

/** The commonest first. */
function deviationsOn(panels: LotPanel[]): string[] {
  const byText = new Map<string, LotPanel[]>()
  for (const panel of panels)
    for (const text of panel.deviations) {
      const affected = byText.get(text) ?? []
      affected.push(panel)
      byText.set(text, affected)
    }
  const sorted = [...byText].sort(([, a], [, b]) => b.length - a.length)
  const named = sorted
    .slice(0, MOST_DEVIATIONS)
    .map(([text, affected]) => `Deviation on ${namePanels(affected)}: ${text}`)
  const others = uniq(sorted.slice(MOST_DEVIATIONS).flatMap(([, affected]) => affected))
  if (others.length === 0) return named
  return [...named, `Other deviations on ${namePanels(others)}: see the reports of their runs.`]
}

function looserRetests(standings: Standing[]): string | undefined {
  const affected = standings.filter(({ loosened }) => loosened.length > 0)
  if (affected.length === 0) return undefined
  const limits = uniq(affected.flatMap(({ loosened }) => loosened))
  const more =
    limits.length > MOST_DEVIATIONS ? `; and ${limits.length - MOST_DEVIATIONS} more` : ''
  return `Retested against looser limits: ${namePanels(affected.map(({ panel }) => panel))}. The yield counts the retest. Loosened: ${limits.slice(0, MOST_DEVIATIONS).join('; ')}${more}.`
}

function mixedRules(runs: LotRun[]): string | undefined {
  const rules = runs.flatMap(({ decisionRule }) => decisionRule ?? [])
  const uses = Object.entries(countBy(rules, (rule) => rule)).map(
    ([rule, count]) => `${rule} acceptance in ${countOf(count, 'run')}`
  )
  return uses.length > 1 ? `The panels were not all judged alike: ${uses.join(', ')}.` : undefined
}

/** What a reader must know before trusting the figures made from these runs. */
export function cautionsOn(runs: LotRun[], standings: Standing[]): string[] {
  const panels = standings.map(({ panel }) => panel)
  const plans = uniq(runs.map(({ plan }) => plan))
  const retested = panels.filter((panel) => panel.runs > 1).length
  const unconfirmed = runs.filter((run) => run.unconfirmedSpec).length
  const unnamed = runs.filter((run) => run.serial === NO_SERIAL).length
  return compact([
    looserRetests(standings),
    unconfirmed && `${countOf(unconfirmed, 'run')} used an unconfirmed, imported spec.`,
    ...deviationsOn(panels),
    plans.length > 1 && `The panels were not all tested alike. Plans: ${plans.join('; ')}.`,
    mixedRules(runs),
    unnamed && `No serial number: ${countOf(unnamed, 'run')}. Each counts as a panel of its own.`,
    retested &&
      `Retested: ${countOf(retested, 'panel')}. Each counts once, by the latest verdict on each result.`,
    panels.length < FEW_PANELS &&
      `With under ${FEW_PANELS} panels, Cpk and the control limits are only rough.`
  ])
}
