import type { Cause, LinkPanel } from '../link'
import { parseFault } from './faults'

const CAUSES: Record<string, Cause> = {
  'red-blue': {
    title: 'Red and blue are exchanged',
    fix: "Change the source's colour order from BGR to RGB, or back."
  },
  'limited-range': {
    title: 'The source sends levels 16 to 235',
    fix: 'Set the source\'s RGB range to full (0 to 255). On Linux: xrandr --output NAME --set "Broadcast RGB" Full.'
  },
  'clipped-range': {
    title: 'Full-range video is treated as 16 to 235',
    fix: 'Something between the source and the panel stretches the levels. Set its input range to full (PC levels), and its brightness and contrast to neutral.'
  }
}

/** What a fault of the source means to the person at the bench. */
export function sourceCause(fault: string, panel: LinkPanel): Cause {
  const { kind, color, bit } = parseFault(fault, panel)
  if (kind === 'stuck-bit')
    return {
      title: `Bit ${color}${bit} is stuck`,
      fix: 'Follow that bit from the source to the panel.'
    }
  const cause = CAUSES[fault]
  if (!cause) throw new Error(`The link has no fault "${fault}".`)
  return cause
}
