import { sourceCause } from '../diagnosis/causes'
import { SOURCE_FAULTS } from '../diagnosis/faults'
import { rampsQuestion } from '../diagnosis/questions'
import { receive } from '../diagnosis/receive'
import type { Wire } from '../diagnosis/receive'
import { symptomsWith } from '../diagnosis/symptoms'
import type { Cause, LinkFaults } from '../link'

const TOP_BITS = 'top-bits'

/** The panel's top six lines hang on the source's low six. */
const LOW_LINES: Wire = { key: TOP_BITS, carry: (pixel) => (pixel & 0x3f3f3f) << 2 }

const TOP_BITS_CAUSE: Cause = {
  title: 'The top two bits of each colour are dropped',
  fix: "The source sends 8 bits a colour, and the panel takes the low 6 of them. Set the source to 18-bit colour, or wire the panel's top bit to the source's top bit."
}

export const rgbFaults: LinkFaults = {
  offered: [{ id: TOP_BITS, description: TOP_BITS_CAUSE.title }, ...SOURCE_FAULTS],
  receive: (frame, faults, panel) =>
    receive(frame, faults, panel, faults.includes(TOP_BITS) ? LOW_LINES : undefined),
  firstQuestion: (panel) =>
    rampsQuestion(panel, { ramps: [{ label: 'Each ramp repeats four times', fault: TOP_BITS }] }),
  causeOf: (fault, panel) => (fault === TOP_BITS ? TOP_BITS_CAUSE : sourceCause(fault, panel)),
  symptoms: symptomsWith({
    blank:
      'The clock or data enable is missing or upside down, the panel is held in reset, or its mode pin asks for the other of DE and sync. Measure each at the connector.',
    half: "The source's width or its number of clocks for each pixel is wrong. The ruler pattern shows which columns arrive.",
    stripes: 'The data is sampled on the wrong clock edge. Turn the edge over at the source.'
  })
}
