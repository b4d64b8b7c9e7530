import { specOf } from './specs'

const volts = (min, typ, max) => ({
  label: `${typ} V`,
  changes: Object.entries({ min, typ, max }).map(([key, value]) => ({
    path: ['limits', 'supply.vdd.voltage', key],
    value
  }))
})

/** A spec as an import leaves it: two items that can damage the panel, and one that cannot. */
export const importedSpec = () => ({
  ...specOf('B116XW03'),
  model: 'NEW116',
  imported: {
    file: 'new.pdf',
    confirmed: false,
    places: {},
    rows: { found: 40, taken: 37, leftOut: 3 },
    review: [
      {
        id: 'supply.vdd.voltage',
        message: 'VDD is 3.3 V.',
        needsOwnTick: true,
        candidates: [volts(3, 3.3, 3.6), volts(2.3, 2.5, 2.7)]
      },
      { id: 'pins.vdd', message: 'VDD is on pins 2 and 3.', needsOwnTick: true },
      { id: 'contrast', message: 'Two rows give it.' }
    ]
  }
})
