import type { Connector } from '@shared/spec/schema'
import { kindByWords, kindsBySymbol } from '../rails'
import type { RailId } from '../rails'

type Role = Connector['pins'][number]['role']

const TOUCH = /^(c?tp|tsp|touch)[-_ ]|[-_ ]c?tp$|^[xy][rlud+-]$/i
const BACKLIGHT_POWER = /v_?(led|bl)|(led|bl)[-_ ]?(v|pwr|power)|^vddb$/i
/** The two ends of bare LEDs or of a lamp, whatever their signals are called. */
const LED_END =
  /an+ode|cathode|^(v?led|bl)(_?[-+]|[-_ ]?(a|k|c|an|ca))[-_ ]?\d?$|^([ak]|an|ca)[1-9]?$|^(hv|lv|hot|cold)$|\bled\b.*(positive|negative)/i

/** The first that fits a signal's name is its role. */
const BY_NAME: [Role, RegExp][] = [
  [
    'none',
    /^\(?n\.? ?\/?c\b\.?\)? ?(\(.*|reserved)?$|\bnc\)$|reserv|^-$|^not? conn|^(dummy|open)$/i
  ],
  ['ground', /gnd|(?<!el|o)vss|ground/i],
  ['edid', /edid|ddc/i],
  ['link', /^(de|den|denb|ena?b|[hv][-_ ]?s(d|ync?)?|[dpn]c?lk|dot_?cl?k|ck)$/i],
  [
    'control',
    /pwm|_en\b|^ena\b|enable|hpd|bist|test|sel|dim|stby|re?se?t|resx|on.?off|(bl|led)_?on$|^(spi|i2c)|scl|sd[aio]|lockn|htpdn/i
  ],
  ['power', /v_?(dd|cc|led|bl|in|lcd|g[hl]|com)|pwr|power/i],
  [
    'link',
    /rx|lane|aux|ml\d|clk|[+-]$|^d?([rgb]|db?)_?\d+($|[-~])|[hv]_?sync|in\d|(\d|in|_c|ck)[-_]?[npm]$|(d|data)_?[np]_?\d$|^(mipi|dsi)/i
  ],
  [
    'control',
    /^(n?cs[xb]?|rs|d\/?cx?|n?wr[xb]?|n?rd[xb]?|f?te|im\d|id\d?|mode|disp|[lr]\/?[lr]|u\/?d|updn|shlr|dithb?|int|wp|dps|rev|frc|cabc.*)$/i
  ]
]
const BY_DESCRIPTION: [Role, RegExp][] = [
  ['none', /^(not? conn|n\.?c\b|reserved)/i],
  ['ground', /^(power |system |digital |analog )?ground/i],
  ['control', /select|enable|control|mode|reset|scan|touch|interrupt|test|not used|output/i],
  ['power', /power|supply|\bvoltage\b/i],
  ['link', /(red|green|blue|pixel|lvds|mipi|differential).*(data|clock)|data bus/i]
]

const firstFit = (rules: [Role, RegExp][], text: string): Role | undefined =>
  rules.find(([, words]) => words.test(text))?.[0]

/** Nothing, where neither the name nor the description tells. */
export function roleOf(signal: string, description: string): Role | undefined {
  const byName = firstFit(BY_NAME, signal)
  const isRail = kindsBySymbol(signal.toLowerCase()).length > 0
  if (isRail && (byName === undefined || byName === 'link')) return 'power'
  const isEnd = LED_END.test(signal) || (byName !== 'control' && LED_END.test(description))
  if (isEnd && !isRail) return 'lamp'
  const isSignal = byName === undefined || byName === 'link' || byName === 'control'
  if (isSignal && (TOUCH.test(signal) || /touch|\busb\b/i.test(description))) return 'control'
  if (isSignal && /^data (input )?enable/i.test(description)) return 'link'
  return byName ?? firstFit(BY_DESCRIPTION, description)
}

/** The kind of rail that a power pin is on. A touch panel's supply is no rail of the display. */
export function kindOfPin(signal: string, description: string): RailId | undefined {
  const [name, words] = [signal.toLowerCase(), description.toLowerCase()]
  if (TOUCH.test(signal) || /touch|\bc?tp\b/.test(words)) return undefined
  if (BACKLIGHT_POWER.test(signal) || /back ?-?light|\bled\b|converter/.test(words)) return 'vled'
  const isPlain = /v_?(dd|cc|in|lcd)|pwr|power/.test(name) && !/vpp|otp|mtp/.test(name)
  return kindsBySymbol(name)[0] ?? kindByWords(words) ?? (isPlain ? 'vdd' : undefined)
}
