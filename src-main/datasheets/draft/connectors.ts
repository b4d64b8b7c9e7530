import type { Connector } from '@shared/spec/schema'
import type { Pin, Pinout } from '../facts/pinout'
import { railOfKind } from '../rails'
import type { RailNames } from '../rails'
import { joinText } from '../sheet'
import type { Review } from './review'

/** The backlight's symbol is the logic supply's too where the connector has no other pin for that. */
function namesOn(pins: Pin[], rails: RailNames): RailNames {
  const isLogic = ({ kind, signal }: Pin) =>
    kind !== undefined && kind !== 'vled' && !rails.backlight?.test(signal.toLowerCase())
  return pins.some(isLogic) ? rails : { ...rails, backlight: undefined }
}

function toSpecPin(printed: Pin, rails: RailNames): Connector['pins'][number] {
  const { pin, label, signal, role, kind, description } = printed
  return {
    pin,
    ...(label && { label }),
    signal: signal.slice(0, 120),
    role,
    ...(kind && { rail: railOfKind(kind, signal.toLowerCase(), rails) }),
    ...(description && { description: description.slice(0, 200) })
  }
}

/** Any table after the first may be of something else than the panel, such as a transmitter. */
export function connectorsOf(pinouts: Pinout[], rails: RailNames, review: Review): Connector[] {
  if (pinouts[0]?.name !== 'Signal connector')
    review.ask('connectors', 'No signal connector was found. Runs do not need one.')
  return pinouts.map(({ name, pins, place, doubt }, index) => {
    const further = `Check that this table of ${pins.length} pins is a further connector of the panel.`
    if (index === 0) review.take({ place, doubt }, 'connectors')
    else review.take({ place, doubt: joinText([further, doubt]) }, `connectors.${index + 1}`)
    return { name, pins: pins.map((pin) => toSpecPin(pin, namesOn(pins, rails))) }
  })
}

/** The pins of all connectors, each with its place and its rail. */
export const placedPins = (pinouts: Pinout[], connectors: Connector[]): Pin[] =>
  pinouts.flatMap(({ pins }, connector) =>
    pins.map((pin, index) => ({ ...pin, rail: connectors[connector]?.pins[index]?.rail }))
  )
