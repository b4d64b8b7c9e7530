// A Raspberry Pi's config.txt: the firmware's dpi_timings, and the overlay vc4-kms-dpi-generic.
import { mapValues } from 'es-toolkit'
import { refreshHz } from '@shared/timing/timing'
import { levelOf, scaled } from './collector'
import type { Collector } from './collector'

const FIELD_COUNT = 17
const RATE_TOLERANCE = 0.02
const PARAMETERS = {
  pixelClockKHz: 'clock-frequency',
  width: 'hactive',
  hFront: 'hfp',
  hSync: 'hsync',
  hBack: 'hbp',
  height: 'vactive',
  vFront: 'vfp',
  vSync: 'vsync',
  vBack: 'vbp'
}

function readTimingsLine(text: string, source: string, found: Collector): void {
  const numbers = text.replace(/#.*/, '').trim().split(/[ ,]+/).map(Number)
  if (numbers.length !== FIELD_COUNT || !numbers.every(Number.isFinite))
    return found.leaveOut(
      source,
      `it needs ${FIELD_COUNT} numbers, and has ${numbers.filter(Number.isFinite).length}`
    )
  const [width = 0, hPolarity, hFront = 0, hSync = 0, hBack = 0] = numbers
  const [height = 0, vPolarity, vFront = 0, vSync = 0, vBack = 0] = numbers.slice(5)
  const [repeats = 0, rateHz = 0, interlaced, clockHz = 0] = numbers.slice(12)
  if (repeats > 1) return found.leaveOut(source, 'it repeats pixels, which no panel takes')
  const isAdded = found.add({
    form: 'Raspberry Pi',
    source,
    values: {
      pixelClockKHz: clockHz / 1000,
      width,
      hFront,
      hSync,
      hBack,
      height,
      vFront,
      vSync,
      vBack
    },
    assumed: { hSyncPositive: hPolarity === 1, vSyncPositive: vPolarity === 1 },
    interlaced: interlaced === 1
  })
  const timing = found.timings.at(-1)
  if (!isAdded || !timing) return
  found.note(
    'timing-assumed',
    `${source}: a sync polarity of 1 is taken as active high. dpi_output_format can turn it over, so check it at the pins.`
  )
  if (!interlaced && rateHz > 0 && Math.abs(refreshHz(timing) / rateHz - 1) > RATE_TOLERANCE)
    found.note(
      'timing-rate',
      `${source} names ${rateHz} Hz, but its clock and totals make ${refreshHz(timing).toFixed(2)} Hz.`
    )
}

/** The parameters follow the overlay's name, and go on in the dtparam lines up to the next overlay. */
function readOverlay(lines: string[], source: string, found: Collector): void {
  const end = lines.findIndex((line, at) => at > 0 && line.startsWith('dtoverlay'))
  const given = new Map(
    lines
      .slice(0, end < 0 ? undefined : end)
      .filter((line) => /^dt(overlay|param)/.test(line))
      .flatMap((line) => line.replace(/^\w+ ?= ?|#.*/g, '').split(/[,:]/))
      .map((part) => part.split('=').map((word) => word.trim()) as [string, string | undefined])
  )
  const values = mapValues(PARAMETERS, (name) =>
    /^\d+$/.test(given.get(name) ?? '') ? Number(given.get(name)) : `${name} is not given`
  )
  const isOn = (name: string) =>
    given.has(name) && !/^(0|off|no|false)$/.test(given.get(name) ?? '')
  found.add({
    form: 'Raspberry Pi overlay',
    source,
    values: { ...values, pixelClockKHz: scaled(values.pixelClockKHz, 1e-3) },
    stated: {
      hSyncActive: levelOf(!isOn('hsync-invert')),
      vSyncActive: levelOf(!isOn('vsync-invert')),
      deActive: levelOf(!isOn('de-invert')),
      sampleEdge: isOn('pixclk-invert') ? 'rising' : 'falling'
    }
  })
}

export function readRaspberryPi(lines: string[], found: Collector): void {
  const lower = lines.map((line) => line.toLowerCase())
  for (const [at, line] of lower.entries()) {
    const [, comment, name, text = ''] =
      /^(#+ ?)?((?:dpi|hdmi)_timings)(?::\d)? ?[= ] ?(\d.*)/.exec(line) ?? []
    if (comment) found.leaveOut(`${name}, line ${at + 1}`, 'it is commented out')
    else if (name) readTimingsLine(text, `${name}, line ${at + 1}`, found)
    else if (/^dtoverlay ?= ?vc4-kms-dpi-generic/.test(line))
      readOverlay(lower.slice(at, at + 200), `vc4-kms-dpi-generic, line ${at + 1}`, found)
  }
}
