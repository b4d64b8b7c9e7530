// A person who reads any meter's display and types in what it shows.
import type { Field } from '@shared/runs/prompt'
import type { Light } from '@shared/runs/reading'
import { isColor, TOO_DARK } from './light'
import type { MeterDriver } from './meter'

const MOST_CD_M2 = 1_000_000
const FIELDS: Field[] = [
  { id: 'luminance', label: 'Luminance', unit: 'cd/m²', least: 0, most: MOST_CD_M2 },
  { id: 'x', label: 'x', unit: '', optional: true, least: 0, most: 1 },
  { id: 'y', label: 'y', unit: '', optional: true, least: 0, most: 1 }
]
const QUESTION = 'Type what the meter shows. Type 0 if it shows under range.'

/** The light, or what is wrong with the numbers. */
function parseTyped({ luminance, x, y }: Record<string, number | undefined>): Light | string {
  if (luminance === undefined || luminance < 0 || luminance > MOST_CD_M2)
    return `The luminance must be from 0 to ${MOST_CD_M2} cd/m².`
  if (luminance === 0) return TOO_DARK
  if (x === undefined && y === undefined) return { luminanceCdM2: luminance }
  if (x === undefined || y === undefined) return 'Give both x and y, or neither.'
  if (!isColor(x, y)) return `No colour has x ${x} and y ${y}.`
  return { luminanceCdM2: luminance, x, y }
}

export const typed: MeterDriver = {
  title: 'Typed in from any meter',
  options: ['model'],

  open: ({ setup, operator }) =>
    Promise.resolve({
      identity: {
        model: setup.model ? `${setup.model}, typed in` : 'typed in',
        serial: setup.serial
      },
      typed: true,
      zero: () => Promise.resolve(),
      async read() {
        let text = QUESTION
        for (;;) {
          const { values } = await operator.ask({ kind: 'numbers', text, fields: FIELDS })
          const light = parseTyped(values)
          if (typeof light !== 'string') return light
          text = `${light} ${QUESTION}`
        }
      },
      close: () => Promise.resolve()
    })
}
