import { SOURCE_FAULTS } from '../diagnosis/faults'
import { receive } from '../diagnosis/receive'
import { symptomsWith } from '../diagnosis/symptoms'
import type { LinkFaults } from '../link'
import { causeOf } from './causes'
import { firstQuestion } from './questions'
import { wireOf } from './wire'

/** Two take details after colons: `lost-pair:PAIR:CHANNEL` (from 0 and from 1) and `dead-link:CHANNEL`. */
export const lvdsFaults: LinkFaults = {
  offered: [
    { id: 'jeida', description: 'The source sends VESA to a JEIDA or 18-bit panel' },
    { id: 'vesa', description: 'The source sends JEIDA to a VESA panel' },
    { id: '18-bit', description: 'The source sends 18 bits to a 24-bit VESA panel' },
    { id: 'swapped-links', description: 'Odd and even pixels change places' },
    { id: 'lost-pair', description: 'The first data pair is open' },
    { id: 'dead-link', description: 'Every second pixel is missing' },
    ...SOURCE_FAULTS
  ],
  receive: (frame, faults, panel) => receive(frame, faults, panel, wireOf(faults, panel)),
  firstQuestion,
  causeOf,
  placedBy: () => 'enable',
  whenBlank: () => [
    {
      text: 'Measure the clock pair and data pair 2, which carries data enable. Each wire must swing by about 350 mV around 1.2 V.',
      fault: 'lost-pair:2:1'
    },
    { text: "Measure the clock's rate. It must be inside the datasheet's range for one channel." },
    {
      text: 'If there is a bridge, switch on its own test pattern. If that shows, the fault is before the bridge.'
    }
  ],
  symptoms: symptomsWith({
    half: 'The source is set to the wrong number of LVDS channels. The ruler pattern shows which columns arrive.',
    stripes:
      'Bits are sampled on the wrong clock edge, or the pairs are skewed. Turn the edge over at the transmitter.'
  })
}
