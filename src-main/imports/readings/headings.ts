import type { Role } from '@shared/imports/mapping'
import { CD_M2_PER_FOOT_LAMBERT } from '@shared/units'
import type { Cell } from '../table/grid'

// What one heading says, taken alone.

const COLOR_WORD = '(cie((19)?31)?|1931|chroma(ticity)?|colou?r|coord(inate)?|色坐标|色度)'
const coordinate = (axis: string) => new RegExp(`^(${COLOR_WORD}*|s)${axis}${COLOR_WORD}*$`)
const drive = (hue: string) => new RegExp(`^(rgb|input)?(${hue})(in|code|level|value|8bit|10bit)?$`)
const PANEL = '(panel|unit|sample|dut|module|lcd|lcm|product|display)'

const NAMES: [Role, RegExp][] = [
  [
    'pattern',
    /^(test)?(pattern|colou?r|patch|image|picture|muster|testbild|farbe|mire|couleur|patrón|画面|图案|圖案|颜色|パターン|패턴)(name)?$/
  ],
  [
    'level',
    /^((input|signal|drive|video)?(gr[ae]y(level|scale)?|level)|stimulus|ire|percent(white|gr[ae]y)?|graustufe|灰阶|灰階|階調)(in)?(percent|pct|ire|8bit|10bit|0255|0100|01023)?$/
  ],
  ['red', drive('r|red')],
  ['green', drive('g|green')],
  ['blue', drive('b|blue')],
  ['layout', /^(layout|grid|points|pointset|raster|布局)$/],
  [
    'point',
    /^(measur(ing|ement))?(point|pt|position|pos|location|punkt|测点|点位|位置|測定点|위치)(no|number|id)?$/
  ],
  ['row', /^row$/],
  ['column', /^col(umn)?$/],
  ['mode', /^(operating)?mode$/],
  ['unit', /^units?$/],
  [
    'serial',
    new RegExp(
      `^(${PANEL}?(serial(no|nr|num|number)?|sn|barcode)|(panel|dut|module|lcd|lcm)(id|no)|seriennummer|序列号|序號|シリアル)$`
    )
  ],
  ['x', coordinate('x')],
  ['y', coordinate('y')],
  ['Z', /^(cie)?z$/],
  ['u', /^(cie(1976)?)?u$/],
  ['v', /^(cie(1976)?)?v$/]
]
const LUMINANCE =
  /^(measured)?(luminance|luminancia|luminanza|leuchtdichte|helligkeit|lum|lv|l|brightness|亮度|輝度|辉度|휘도)((lv|l|y|value|measured)(?!ux|m$))?(in)?/
const UNITS: [RegExp, number][] = [
  [/^(cdm2?|cdsqm|nits?|nt|candelam2)$/, 1],
  [/^(fl|ftl|f(oo)?tlamberts?)$/, CD_M2_PER_FOOT_LAMBERT]
]

/** Columns that no check needs, and that say nothing of which panel or pattern was read. */
const WORKED_OUT =
  /^(t|tcp|tc|c?ct|colou?rtemp(erature)?|.*(daylight|planckian)k|[dδ](elta)?(uv|e\w*)|gamma|flicker.*|jeita.*|vesa|fma|[dλ]d?|pe|result|verdict|judge?(ment)?|passfail|okng|status|mmfrom(left|top)|(white|black|lv?|luminance)(min|max|spec|limit|target)|(target|spec|limit|min|max|typ|lsl|usl).*|\d{3}(nm)?|色温|判定)k?$/
const SUMMARY =
  /^(total|sum|mean|average|avg|ave|min(imum)?|max(imum)?|st(an)?d(ard)?dev(iation)?|sd|range|uniformity|contrast(ratio)?|cr|mittelwert|moyenne|平均值?|평균)$/
const INDEX =
  /^(no|nr|num|number|n|index|idx|id|reading|measure(ment)?|sample|(data|meas|sample)no|序号|番号)$/
const REMARK = /^(notes?|remarks?|comments?|description|operator|by|备注|備考|bemerkung)$/
const TIME = /^(date|time|elapsed|zeit|时间|時間|t$|t?m?s(ec(onds?)?)?$)/

/** Letters and digits only, so that "Lv [cd/m²]" and "LV (CD/M^2)" are one heading. */
export const plain = (cell: Cell | undefined): string =>
  `${cell ?? ''}`
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

/** The same for A001 and A002. */
export const shapeOf = (word: Cell | undefined): string =>
  `${word ?? ''}`.toLowerCase().replace(/\d/g, '0')

/** What turns a luminance in this unit into cd/m². */
export const scaleOf = (unit: Cell | undefined): number | undefined =>
  UNITS.find(([pattern]) => pattern.test(plain(unit).replace(/(?<=^cdm)\P{ASCII}+2?$/u, '')))?.[1]

/** As in L*, a* and u*: a coordinate of CIELAB or CIELUV, which is relative to a white. */
const isStarred = (cell: Cell): boolean => /^\W*(cie\W*)?[labuvch]\s*([*∗＊]|star)/i.test(`${cell}`)

export const isSummary = (cell: Cell | undefined): boolean => SUMMARY.test(plain(cell))
export const isWorkedOut = (cell: Cell): boolean =>
  isStarred(cell) || isSummary(cell) || WORKED_OUT.test(plain(cell))
export const isDistance = (cell: Cell): boolean =>
  /^(pos(ition)?)?[xy](pos(ition)?)?(mm|px)$/.test(plain(cell))
export const isRemark = (cell: Cell): boolean => REMARK.test(plain(cell))
export const isIndex = (cell: Cell): boolean => cell === '#' || INDEX.test(plain(cell))
export const isTime = (cell: Cell): boolean => TIME.test(plain(cell))

export interface Meaning {
  role?: Role
  /** From the unit that a luminance heading names to cd/m². */
  scale?: number
  /** It speaks of luminance, in a unit that is not one. */
  oddUnit?: boolean
}

function asLuminance(cell: Cell): Meaning {
  const word = plain(cell)
  const rest = word.replace(LUMINANCE, '')
  const scale = scaleOf(word) ?? scaleOf(rest) ?? scaleOf(word.replace(/^y/, ''))
  if (scale) return { role: 'luminance', scale }
  if (rest === '' && word !== '') return { role: 'luminance' }
  const [name = '', unit] = `${cell}`.split(/[([]/)
  return unit && plain(name) && plain(name).replace(LUMINANCE, '') === '' ? { oddUnit: true } : {}
}

export function meaningOf(cell: Cell): Meaning {
  const word = plain(cell)
  if (/^\d*$/.test(word) || isStarred(cell)) return cell === '%' ? { role: 'level' } : {}
  if (/\b(lx|lux)\b/i.test(`${cell}`) && /^(y|ev?|illuminance)?lu?x$/.test(word))
    return { oddUnit: true }
  const percent = `${cell}`.includes('%')
  if (percent && /^(white|blanc|weiss|stim)$/.test(word)) return { role: 'level' }
  const role = NAMES.find(([, name]) => name.test(word))?.[0]
  const meaning = role ? { role } : asLuminance(cell)
  return percent && (role === 'y' || meaning.role === 'luminance') ? { oddUnit: true } : meaning
}
