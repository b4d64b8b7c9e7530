import type { Edge, Method, MethodOf, Sites } from './method'

const FORMULAS: Record<MethodOf<'uniformity'>['formula'], string> = {
  'max/min': 'Lmax / Lmin',
  'min/max': '100 × Lmin / Lmax',
  spread: '100 × (Lmax − Lmin) / Lmax'
}
const RESPONSES: Record<MethodOf<'response'>['edge'], string> = {
  'white-to-black': 'white to black',
  'black-to-white': 'black to white',
  sum: 'white to black plus black to white',
  'gray-mean': 'mean of the grey-to-grey transitions'
}
const LAMP: Record<MethodOf<'lamp'>['quantity'], string> = {
  current: 'RMS lamp current',
  frequency: 'Frequency of the lamp current',
  asymmetry: '100 × difference between the two peaks / RMS of the lamp current',
  distortion: 'Peak / RMS of the lamp current, on the worse side'
}

function where(at: Sites | undefined): string {
  if (!at) return 'at the centre'
  if (!at.points) return `as the mean of ${at.layout} points`
  const points = `${at.points.join(', ')} of ${at.layout}`
  return at.points.length === 1 ? `at point ${points}` : `as the mean of points ${points}`
}

const edge = ({ signal, direction, percent, nextCycle }: Edge): string =>
  `${signal} ${direction}${nextCycle ? ' again' : ''} (${percent} %)`

function supply({ rail, quantity, pattern }: MethodOf<'supply'>): string {
  const name = rail.toUpperCase()
  if (quantity === 'inrush') return `Peak current of ${name} at power-up`
  if (quantity === 'ripple') return `Peak-to-peak ripple on ${name}`
  return `${name} ${quantity} on ${pattern ?? 'white'}`
}

/** A method in one line, for screens and reports. */
export function describeMethod(method: Method): string {
  switch (method.kind) {
    case 'luminance':
      return `White ${where(method.at)}`
    case 'uniformity':
      return `${FORMULAS[method.formula]} over ${method.layout} points`
    case 'neighbor':
      return `Largest ratio between neighbours among ${method.layout} points`
    case 'contrast':
      return `White / black ${where(method.at)}`
    case 'chromaticity':
      return `CIE 1931 ${method.axis} of ${method.pattern} ${where(method.at)}`
    case 'gamut':
      return `Area of the primaries' triangle over NTSC's, in ${method.space === 'uv' ? "u'v'" : 'xy'}`
    case 'crosstalk':
      return `100 × |YB − YA| / Y${method.divideBy.toUpperCase()}, worst of four points`
    case 'response':
      return `10 to 90 % of the light, ${RESPONSES[method.edge]}`
    case 'viewing':
      return `Angle ${method.direction} at which contrast falls to ${method.contrast}`
    case 'half-luminance':
      return `Angle at which white halves, ${method.axis}, ${method.span === 'full' ? 'from side to side' : 'on the narrower side'}`
    case 'supply':
      return supply(method)
    case 'pwm':
      return `PWM ${method.quantity} over whole cycles`
    case 'lamp':
      return LAMP[method.quantity]
    case 'interval':
      return `From ${edge(method.from)} to ${edge(method.to)}`
    case 'timing':
      return `As sent in the mode "${method.timing}", with the picture confirmed`
    case 'sticking':
      return `Inspections that show a ghost after ${method.agingHours} h of ${method.agingPattern}`
    case 'defects':
      return `Count of ${method.type} defects marked`
    case 'typed':
      return `Typed in. ${method.instruction}`
    case 'rating':
      return 'Absolute rating, never applied'
    case 'untestable':
      return `Not testable. ${method.reason}`
  }
}
