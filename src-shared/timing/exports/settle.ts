// What an export needs of a link comes from the spec, else from the user, else it is assumed.
import { mapValues, pickBy, range, upperFirst } from 'es-toolkit'
import { InputError } from '../../errors'
import { LINKS, linkOf } from '../../link/links'
import type { LinkType } from '../../link/links'
import { likelyLink, NEWER_TYPES } from '../../link/other/likely'
import type { SpecLink } from '../../link/schema'
import { choice, wordsFor } from '../../link/settings'
import type { Setting, Settings } from '../../link/settings'
import type { Spec } from '../../spec/schema'
import type { Configuration } from './configuration'

/** A setting that the spec leaves open, with what is assumed until the user answers. */
export interface OpenSetting {
  name: string
  label: string
  choices: { value: string; words: string }[]
  assumed: string
}

const KIND = choice(
  'Link',
  ...NEWER_TYPES.map((type): [LinkType, string] => [type, LINKS[type].name])
)

function valueOf(name: string, { choices = [] }: Setting, text: string) {
  const values = choices.map(([value]) => value)
  const chosen = values.find((value) => String(value) === text.trim().toLowerCase())
  if (chosen !== undefined) return chosen
  throw new InputError(`${name} cannot be "${text}". Give one of ${values.join(', ')}.`)
}

/** The kind of link that the exports are for. */
export function exportedType(spec: Spec, answers: Configuration['answers'] = {}): LinkType {
  if (spec.link.type !== 'other') return spec.link.type
  return answers.type === undefined
    ? likelyLink(spec).type
    : (valueOf('type', KIND, answers.type) as LinkType)
}

/** The spec as one of its kind of link, and what may be answered of it. */
function startOf({ spec, timing, answers }: Configuration) {
  const type = exportedType(spec, answers)
  const kind = linkOf({ link: { type } })
  const most = kind.channels?.most ?? 1
  const link = { ...spec.link, type, channels: Math.min(spec.link.channels, most) } as SpecLink
  const counts = range(1, most + 1).map((count): [number, string] => [count, `${count}`])
  const usual: Record<string, unknown> = { ...kind.exports.usual?.({ ...spec, link }, timing) }
  const settings: Settings = {
    ...(spec.link.type === 'other' && { type: KIND }),
    ...(most > 1 && { channels: choice(`${upperFirst(kind.channels?.noun ?? '')}s`, ...counts) }),
    ...(pickBy(kind.settings, (_, name) => name in usual) as Settings)
  }
  const stated: Record<string, unknown> = {
    ...spec.link,
    ...(settings.type && { type: undefined }),
    // A link of unknown kind has 1 channel unless somebody counted.
    ...(settings.type &&
      (link.channels === 1 || spec.link.channels > most) && { channels: undefined })
  }
  return {
    link,
    settings,
    stated,
    usual: { ...usual, type, channels: link.channels } as Record<string, unknown>
  }
}

export function openSettings(configuration: Configuration): OpenSetting[] {
  const { settings, stated, usual } = startOf(configuration)
  return Object.entries(settings).flatMap(([name, setting]) =>
    setting.choices && stated[name] === undefined
      ? {
          name,
          label: setting.label,
          choices: setting.choices.map(([value, words]) => ({ value: String(value), words })),
          assumed: wordsFor(
            setting,
            name === 'type' ? likelyLink(configuration.spec).type : usual[name]
          )
        }
      : []
  )
}

/** `answered` has the spec's and the user's settings, and `complete` the assumed ones too. */
export function settle(configuration: Configuration) {
  const { spec, answers = {} } = configuration
  const { link, settings, stated, usual } = startOf(configuration)
  const given = mapValues(answers, (text, name) => {
    const setting = Object.hasOwn(settings, name) ? settings[name] : undefined
    if (setting) return valueOf(name, setting, text)
    const names = Object.keys(settings).join(', ') || 'nothing'
    throw new InputError(
      `"${name}" cannot be set for ${linkOf({ link }).name}. You can set: ${names}.`
    )
  })
  const answered = { ...spec, link: { ...link, ...given } as SpecLink }
  const known = pickBy(answered.link, (value) => value !== undefined)
  const complete = { ...spec, link: { ...usual, ...known } as SpecLink }
  const syncs = linkOf(answered).syncPolarities?.({
    ...spec,
    link: { ...given, type: link.type, channels: 1 }
  })

  const entries = Object.entries(settings)
  const overruled = entries
    .filter(([name]) => name in given && (stated[name] ?? given[name]) !== given[name])
    .map(
      ([name, setting]) =>
        `${setting.label} is set to ${wordsFor(setting, given[name])}, and the spec says ${wordsFor(setting, stated[name])}.`
    )
  const assumed = entries
    // The mode holds the polarities of the syncs, and has its own warning.
    .filter(([name]) => (given[name] ?? stated[name]) === undefined && !name.endsWith('SyncActive'))
    .map(([name, setting]) =>
      name === 'type'
        ? `Assumed from ${likelyLink(spec).because}: the link is ${wordsFor(setting, link.type)} (type=${link.type}).`
        : `Assumed, as the spec does not say: ${setting.label}, ${wordsFor(setting, usual[name])} (${name}=${usual[name]}).`
    )
  return { answered, complete, timing: { ...configuration.timing, ...syncs }, overruled, assumed }
}
