import { maxBy } from 'es-toolkit'
import type { RailFacts, Wiring } from '@shared/bringup/views'
import { InputError } from '@shared/errors'
import { formatLimits, formatNumber } from '@shared/format'
import { linkOf } from '@shared/link/links'
import { limitsOf, magnitudeOf } from '@shared/spec/limits'
import type { Connector, ControlLine, Limit, Spec } from '@shared/spec/schema'
import { controlLinesOf, controlLineTitle } from '@shared/spec/signals'
import { railLimits, railSetting, railSign } from '../../benches/rails'

type Pin = Connector['pins'][number]

const NOT_GIVEN = 'not given'

const inWords = (limit?: Limit): string =>
  limit && formatLimits(limit) ? `${formatLimits(limit)} ${limit.unit}` : NOT_GIVEN

/** As in "Signal pins 2, 3", for each connector that has such pins. */
const pinsWhere = (spec: Spec, wanted: (pin: Pin) => boolean): string[] =>
  spec.connectors.flatMap(({ name, pins }) => {
    const numbers = pins.filter(wanted).map(({ pin, label }) => label ?? pin)
    return numbers.length > 0
      ? [`${name} ${numbers.length > 1 ? 'pins' : 'pin'} ${numbers.join(', ')}`]
      : []
  })

function settingOf(spec: Spec, rail: string): string {
  try {
    const { volts, limitAmps, protectVolts } = railSetting(spec, rail)
    const leads = railSign(spec, rail) < 0 ? ' with + to ground' : ''
    return `${formatNumber(volts)} V${leads}, limit ${formatNumber(limitAmps, 2)} A, trip ${formatNumber(protectVolts, 3)} V`
  } catch (error) {
    if (error instanceof InputError) return 'Not powered: the spec gives no operating range'
    throw error
  }
}

function railFacts(spec: Spec, { id, title }: Spec['rails'][number]): RailFacts {
  const highest = (quantity: 'current' | 'power' | 'inrush') =>
    maxBy(
      railLimits(spec, id, quantity)
        .map((limit) => magnitudeOf(limit))
        .filter(({ max }) => max !== undefined),
      ({ max }) => max ?? 0
    )
  const [steady, inrush] = [highest('current') ?? highest('power'), highest('inrush')]
  return {
    id,
    title,
    pins: pinsWhere(spec, ({ rail, role }) => rail === id && role === 'power'),
    operating: inWords(railLimits(spec, id, 'voltage')[0]),
    rating: inWords(
      limitsOf(spec, 'rating').find(({ method, unit }) => method.rail === id && unit === 'V')
    ),
    draw: inWords(steady) + (inrush ? `, inrush ${inWords(inrush)}` : ''),
    setting: settingOf(spec, id)
  }
}

const BACKLIGHT_ITEMS: Record<Spec['backlight'], string> = {
  'led-driver': 'The backlight enable and PWM inputs stay low until video runs.',
  'led-strings':
    'The bare LED strings go to a constant-current driver, never straight to a voltage supply.',
  ccfl: 'The inverter is off and its leads are insulated: the lamp takes hundreds of volts, and more to strike.',
  none: 'The panel makes its own light. A still picture can burn in, so leave none up for long.'
}

const lineItem = (line: ControlLine): string =>
  `${controlLineTitle(line)} is driven by your board at the panel's logic level, and ${line.role === 'reset' ? 'holds the panel in reset' : 'stays inactive'} until the rails are up. The bench does not switch it.`

function checklistOf(spec: Spec, rails: RailFacts[]): Wiring['checklist'] {
  const on = (pins: string[]) => (pins.length > 0 ? ` (${pins.join('; ')})` : '')
  const grounds = pinsWhere(spec, ({ role }) => role === 'ground')
  return [
    {
      id: 'off',
      text: 'Every supply and the video source are off, and you are earthed against static.'
    },
    {
      id: 'pin-1',
      text: "Pin 1 of the cable meets pin 1 of the panel, by the datasheet's drawing, and the plug is fully home."
    },
    ...rails.map(({ id, title, pins, operating }) => ({
      id: `rail:${id}`,
      text: `${title}${operating === NOT_GIVEN ? '' : ` (${operating})`} reaches only its own pins${on(pins)}, with no short to ground.${railSign(spec, id) < 0 ? ' It is negative: measure its sign before you plug the panel in.' : ''}`
    })),
    ...controlLinesOf(spec).map((line) => ({ id: `line:${line.id}`, text: lineItem(line) })),
    {
      id: 'ground',
      text: `The ground pins${on(grounds)} are connected, and the pins marked NC are open.`
    },
    { id: 'link', text: linkOf(spec).wiringCheck(spec) },
    { id: 'backlight', text: BACKLIGHT_ITEMS[spec.backlight] }
  ]
}

export function wiringOf(spec: Spec): Wiring {
  const rails = spec.rails.map((rail) => railFacts(spec, rail))
  return { rails, checklist: checklistOf(spec, rails) }
}
