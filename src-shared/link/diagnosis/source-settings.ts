import { pickBy, range } from 'es-toolkit'
import type { Proof } from '../../bringup/proof'
import { InputError } from '../../errors'
import { countOf } from '../../format'
import type { Spec } from '../../spec/schema'
import { linkOf } from '../links'

/** A setting of the source that the operator can name, since Panelbench cannot read it. */
export interface SourceSetting {
  name: string
  label: string
  choices: { value: string; words: string }[]
  /** The spec's value in words. */
  stated?: string
}

export function sourceSettingsOf(spec: Spec): SourceSetting[] {
  const { faults, settings, channels } = linkOf(spec)
  const link: Record<string, unknown> = spec.link
  const lanes = channels && {
    label: 'Lanes',
    choices: range(1, channels.most + 1).map(
      (count) => [count, countOf(count, channels.noun)] as const
    )
  }
  return (faults.sourceSettings ?? []).flatMap((name) => {
    const setting = name === 'channels' ? lanes : settings[name]
    if (!setting?.choices) return []
    const choices = setting.choices.map(([value, words]) => ({ value: String(value), words }))
    const stated = choices.find(({ value }) => value === String(link[name]))?.words
    return { name, label: setting.label, choices, stated }
  })
}

/** Each as "Sampling edge: rising". It refuses what the link cannot be set to. */
export function settingsInWords(spec: Spec, chosen: Record<string, string>): string[] {
  const settings = sourceSettingsOf(spec)
  return Object.entries(chosen).map(([name, value]) => {
    const setting = settings.find((each) => each.name === name)
    const words = setting?.choices.find((choice) => choice.value === value)?.words
    if (setting && words) return `${setting.label}: ${words}`
    throw new InputError(
      `The link of ${spec.model} has no setting ${name}=${value}. It has: ${settings.map((each) => each.name).join(', ') || 'none'}.`
    )
  })
}

/** The settings that the link was proven with. The spec may have been given another link since. */
export function provenSettings(spec: Spec, proof: Proof | undefined): Record<string, string> {
  const settings = sourceSettingsOf(spec)
  return pickBy(proof?.link?.settings ?? {}, (value, name) =>
    settings.some(
      (each) => each.name === name && each.choices.some((choice) => choice.value === value)
    )
  ) as Record<string, string>
}
