import type { Method, MethodOf } from './method'

const SUPPLY_UNITS = { voltage: 'V', current: 'mA', power: 'W', inrush: 'mA', ripple: 'mV' }
const LAMP_UNITS = { current: 'mA', frequency: 'kHz', asymmetry: '%', distortion: '' }

/** Other ways to write a unit. None of them changes the scale. */
const SPELLINGS: Record<string, string[]> = {
  'cd/m²': ['cd/m2', 'cd/m^2', 'nit', 'nits'],
  degrees: ['degree', 'deg', '°'],
  ms: ['msec'],
  clocks: ['', 'pixels', 'counts'],
  lines: ['', 'counts'],
  '': [':1']
}

function timingUnit(quantity: MethodOf<'timing'>['quantity']): string {
  if (quantity === 'clock') return 'MHz'
  if (quantity === 'refresh') return 'Hz'
  return quantity.startsWith('h.') ? 'clocks' : 'lines'
}

/** The unit that a method's result comes in; undefined where the limit chooses its own. */
export function unitOf(method: Method): string | undefined {
  switch (method.kind) {
    case 'luminance':
      return 'cd/m²'
    case 'uniformity':
      return method.formula === 'max/min' ? '' : '%'
    case 'neighbor':
    case 'contrast':
    case 'chromaticity':
    case 'sticking':
    case 'defects':
      return ''
    case 'gamut':
    case 'crosstalk':
      return '%'
    case 'response':
    case 'interval':
      return 'ms'
    case 'viewing':
    case 'half-luminance':
      return 'degrees'
    case 'supply':
      return SUPPLY_UNITS[method.quantity]
    case 'pwm':
      return method.quantity === 'duty' ? '%' : 'Hz'
    case 'lamp':
      return LAMP_UNITS[method.quantity]
    case 'timing':
      return timingUnit(method.quantity)
    case 'rating':
      return method.rail === undefined ? undefined : 'V'
    case 'typed':
    case 'untestable':
      return undefined
  }
}

export function unitFits(method: Method, unit: string): boolean {
  const wanted = unitOf(method)
  return wanted === undefined || unit === wanted || (SPELLINGS[wanted] ?? []).includes(unit)
}
