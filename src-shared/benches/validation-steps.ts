import type { BenchSetup, DeviceRole } from './schema'

/** One thing to try on a bench before its results are trusted. */
export interface ValidationStep {
  id: string
  title: string
  /** The device that it proves. Without one, a change to any device undoes it. */
  role?: DeviceRole
  action: string
  expected: string
  /** The patterns that the action needs on the panel. */
  patterns?: string[]
  /** How many times the bench's meter is read for it. */
  readings?: number
  applies?(setup: BenchSetup): boolean
}

/** The one step that Panelbench judges itself. It learns which devices the others are about. */
export const CONNECT_STEP = 'connect'

const feedsRails = ({ supply }: BenchSetup) => Object.keys(supply?.rails ?? {}).length > 0
const hasWiredMeter = ({ meter }: BenchSetup) => meter !== undefined && meter.driver !== 'typed'

/** The supply comes first, since its faults destroy panels. */
const STEPS: ValidationStep[] = [
  {
    id: CONNECT_STEP,
    title: 'Every device answers',
    action:
      'Plug in and switch on every device. Panelbench asks each one who it is, and switches nothing.',
    expected: 'The models and serial numbers are those on the labels.'
  },
  {
    id: 'supply-pins',
    title: 'The right voltage on the right pins',
    role: 'supply',
    action:
      "With NO PANEL attached, power up in Bring-up or start a run. Measure each wire of the panel's connector.",
    expected:
      "The spec's voltage is on each rail's own pins and on no others, and the logic rails come on before the backlight's.",
    applies: feedsRails
  },
  {
    id: 'supply-modes',
    title: 'An unsafe mode is refused',
    role: 'supply',
    action:
      'With NO PANEL attached, put the supply in its tracking, parallel or timer mode, and power up again. Then end that mode.',
    expected: 'Panelbench names the mode, and switches no output on.',
    applies: feedsRails
  },
  {
    id: 'supply-current',
    title: 'The supply reads the true current',
    role: 'supply',
    action:
      "Attach a panel, with a multimeter in series with one rail. Power up in Bring-up, which shows the supply's reading.",
    expected: 'The two currents agree within the stated accuracy.',
    applies: feedsRails
  },
  {
    id: 'output-geometry',
    title: 'Each pixel is in its place',
    role: 'output',
    action: 'Look closely at each of these patterns.',
    expected: 'All four edges show, with no scaling and no shimmer.',
    patterns: ['border', 'ruler', 'checker:1']
  },
  {
    id: 'output-levels',
    title: 'Each level reaches the panel',
    role: 'output',
    action: 'Look closely at each of these patterns.',
    expected: "The ramp has no bands beyond the panel's depth, and is not flat at either end.",
    patterns: ['ramp-h', 'bit:0']
  },
  {
    id: 'meter-agrees',
    title: "The readings are the meter's own",
    role: 'meter',
    action: "Read each of these patterns here, and on the meter's own display or software.",
    expected: 'They are the same to the last digits, in cd/m².',
    patterns: ['white', 'gray:8', 'red', 'green', 'blue'],
    readings: 1,
    applies: hasWiredMeter
  },
  {
    id: 'meter-repeats',
    title: 'The meter repeats',
    role: 'meter',
    action: 'On a warm panel, read white ten times without moving the meter.',
    expected: "The spread is within the bench's stated repeatability.",
    patterns: ['white'],
    readings: 10
  },
  {
    id: 'meter-dark',
    title: 'Dark reads as dark',
    role: 'meter',
    action:
      'Read with the meter capped. Then read the panel, switched off, with the room as in a run.',
    expected: "Both readings are under the meter's floor.",
    readings: 1
  },
  {
    id: 'scope-agrees',
    title: "The times are the scope's own",
    role: 'scope',
    action: "Run the response check, and measure the same edges with the scope's cursors.",
    expected: 'The 10 to 90 % times are the same, and no trace is clipped.'
  },
  {
    id: 'scope-photodiode',
    title: 'The photodiode is fast enough',
    role: 'scope',
    action: 'Point the photodiode at an LED that a square wave drives.',
    expected: "Its edge takes under a tenth of the panel's."
  },
  {
    id: 'unplug',
    title: 'A pulled cable is no verdict',
    role: 'meter',
    action: "Pull the meter's cable during a run.",
    expected: 'The run stops with a bench error, and no result fails because of it.',
    applies: hasWiredMeter
  },
  {
    id: 'cancel',
    title: 'Cancelling powers down',
    role: 'supply',
    action: 'Cancel a run while the panel is lit.',
    expected: 'The backlight goes off, then the video, then the logic rails.',
    applies: feedsRails
  },
  {
    id: 'good-panel',
    title: 'A good panel passes, three times',
    action: 'Run a known good panel three times, and mount it anew each time.',
    expected: 'The verdict is the same, and the results agree within their uncertainties.'
  },
  {
    id: 'bad-panel',
    title: 'A dim panel fails',
    role: 'meter',
    action: 'Run the same panel with a grey filter in front of the meter.',
    expected: 'It fails on luminance.'
  }
]

export const validationSteps = (setup: BenchSetup): ValidationStep[] =>
  STEPS.filter(({ role, applies }) => (!role || setup[role]) && (applies?.(setup) ?? true))
