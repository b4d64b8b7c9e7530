import { uniqBy } from 'es-toolkit'
import { InputError } from '@shared/errors'
import { faultModelOf, faultsOf } from '@shared/link/diagnosis/of-panel'
import { linkOf, LINKS } from '@shared/link/links'
import type { Spec } from '@shared/spec/schema'

const PANEL_FAULTS = {
  dim: 'A weak backlight',
  'dark-corner': 'The light guide is shaded in one corner',
  'light-leak': 'The polarisers let light through on black',
  crosstalk: 'Dark areas pull on their rows and columns',
  slow: 'The liquid crystal turns slowly',
  'slow-tail': 'The liquid crystal creeps through the last part of each rise',
  ripple: "The backlight's supply ripples at 43 Hz",
  'aliased-pwm': "The backlight's PWM beats with the scope's sample rate",
  'saturated-sensor': "The photodiode's amplifier runs into its rail",
  'ac-coupled': 'The photodiode reaches the scope through a capacitor',
  tint: 'The backlight is yellowish',
  'wrong-edid': "The EDID is another product's",
  'early-backlight': 'The backlight is enabled before the video is valid',
  overcurrent: 'The logic draws too much current',
  'bad-starts': 'Every third start gives no picture',
  retention: 'A picture held for hours leaves a ghost'
}
export type PanelFault = keyof typeof PANEL_FAULTS

/** Each is a physical change to the virtual panel or its link. No check knows of them. */
export const faults = [
  ...Object.entries(PANEL_FAULTS).map(([id, description]) => ({ id, description })),
  ...uniqBy(
    Object.values(LINKS).flatMap((link) => link.faults.offered),
    ({ id }) => id
  ).map(({ id, description }) => ({ id, description }))
]

export function refuseUnknownFaults(ids: string[], spec: Spec): void {
  const { alsoTaken = [] } = faultModelOf(spec)
  const known = [...Object.keys(PANEL_FAULTS), ...faultsOf(spec).map(({ id }) => id)]
  const unknown = ids.find((id) => !known.includes(id) && !alsoTaken.includes(id))
  if (unknown === undefined) return
  const where = faults.some(({ id }) => id === unknown)
    ? ` on the link of ${spec.model} (${linkOf(spec).name})`
    : ''
  throw new InputError(`There is no fault "${unknown}"${where}. Use one of: ${known.join(', ')}.`)
}
