import { countOf } from '../format'
import { linkOf } from './links'
import type { SpecLink } from './schema'
import { wordsFor } from './settings'

type WithLink = { link: SpecLink }

/** As "MIPI DSI, 4 lanes". */
export function linkTitle(panel: WithLink): string {
  const { name, channels } = linkOf(panel)
  return channels ? `${name}, ${countOf(panel.link.channels, channels.noun)}` : name
}

/** Each setting of the link's kind, stated or not. */
export function linkFacts(panel: WithLink): { label: string; value: string }[] {
  const stated: Record<string, unknown> = panel.link
  return Object.entries(linkOf(panel).settings)
    .filter(([name, { hidden }]) => !hidden || stated[name] !== undefined)
    .map(([name, setting]) => ({ label: setting.label, value: wordsFor(setting, stated[name]) }))
}
