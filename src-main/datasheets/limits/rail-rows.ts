import { kindByWords, kindsBySymbol, mainKindOf, railOfKind } from '../rails'
import type { RailId, RailNames } from '../rails'
import type { Entry } from './candidate'
import { dimensionOf } from './units'

/** "VLED" and "I_LED" name the LEDs, but "controlled" and "enabled" do not. */
const BACKLIGHT =
  /(?<![a-z]{2})led|(?:dd|cc|in)led|back ?-?light|\bb\/?lu?\b|\b[vip] ?bl|\b[vi]ddb\b|converter|inverter|lamp|ccfl|light ?bar|forward/
export const LAMP = /lamp|ccfl|\bc?fl\b/
export const SUPPLY_WORDS =
  /(supply|input|logic|driv\w+|operating|digital|analog|power|lcd|module) (supply )?volta?g|power supply|voltage of power|power for (circuit|digital|analog|logic)/
export const NOT_A_SUPPLY =
  /differential|thresh|\bhigh|\blow|\b[hl]\W? level|common|signal|enable|_en\b|pwm|dimming|control|forward|reverse|gate|edid|hpd|\bv ?[io][hl]\b|on\/off|output|touch|reset|gamma|leak|sleep|stand.?by|string|\b[vi] ?f\b|\bdip\b|aux|lvds|swing|single\w?.end|\blc operating|\bvop\b|\bc?tp\b/
/** What makes a row no supply even though it has a rail's symbol. */
const ABOUT_A_RAIL =
  /differential|thresh|common.mode|\bv ?[io][hl]\b|touch|\bc?tp\b|\bc?tp_|leak|sleep|stand.?by|lvds|\b(vg[hl]|avdd|vdd|vsp) ?- ?a?v/

export const withoutConditions = (text: string): string =>
  text.replace(
    /\w+ ?= ?[-+]?[\d.]+ ?\w*|(without|w\/o|exclud\w+|except) (led|back ?-?light|b\/?lu?)/g,
    ' '
  )

export function isBacklight({ label, name, row, section, caption }: Entry): boolean {
  if (BACKLIGHT.test(withoutConditions(label))) return true
  if (/logic|\blcd\b|panel/.test(label)) return false
  const context = withoutConditions(`${name} ${row.subheading.toLowerCase()}`)
  if (BACKLIGHT.test(context) || section.topic === 'backlight') return true
  // Ratings often come as two tables under one title.
  const heading = caption || section.title.toLowerCase()
  return section.topic === 'ratings' && BACKLIGHT.test(heading) && !/\b(tft|lcd)\b/.test(heading)
}

/** The kind of rail that a row names in its own symbol or words. */
export function namedKind({ label }: Entry): RailId | undefined {
  const own = withoutConditions(label)
  return kindsBySymbol(own)[0] ?? kindByWords(own)
}

/** Whether a row is about something else than a supply, such as a signal's level. */
export function isNoSupply(entry: Entry): boolean {
  const own = withoutConditions(entry.label)
  const kind = namedKind(entry)
  if (ABOUT_A_RAIL.test(own)) return true
  const isOwnRail = kind === 'vgh' || kind === 'vgl' || kind === 'vcom'
  if (isOwnRail) return /lvds|differential|mipi/i.test(`${entry.name} ${entry.section.title}`)
  const isNamedSupply =
    kind !== undefined &&
    /power supply|supply (volt|curr)/.test(entry.name) &&
    !/high|low|level/.test(own)
  return !isNamedSupply && NOT_A_SUPPLY.test(own)
}

export function railOf(entry: Entry, rails: RailNames): RailId {
  const kind = namedKind(entry)
  const isPanelSymbol = kind !== undefined && kind !== 'vdd' && kind !== 'vbat'
  if (isBacklight(entry) && !isPanelSymbol) return 'vled'
  return railOfKind(kind ?? 'vdd', entry.label, rails)
}

const isSupplyVoltage = (entry: Entry): boolean =>
  entry.section.topic !== 'ratings' &&
  dimensionOf(entry.unit) === 'volt' &&
  (entry.range.min ?? entry.range.typ ?? 0) > 0 &&
  !isNoSupply(entry) &&
  !/ripple/.test(entry.name)

const VIN = /\bv ?in\b/
const VDD = /\b[iv]v? ?dd\b/
const VCC = /\b[iv]v? ?cc\b/

/** Of VDD and VCC in one table, the one for the logic is the main rail, or else the first. */
function secondIn(voltages: Entry[]): RegExp | undefined {
  const rowOf = (own: RegExp, other: RegExp) =>
    voltages.find(({ label }) => own.test(withoutConditions(label)) && !other.test(label))
  const [vdd, vcc] = [rowOf(VDD, VCC), rowOf(VCC, VDD)]
  if (!vdd || !vcc) return undefined
  const isLogic = ({ label }: Entry) => /logic|digital/.test(label)
  const isVddMain = isLogic(vdd) === isLogic(vcc) ? vdd.row.line < vcc.row.line : isLogic(vdd)
  return isVddMain ? VCC : VDD
}

/** Names the rails by the operating voltages, or by the power pins where no table could be read. */
export function nameRails(tables: Entry[][], pinKinds: RailId[]): RailNames {
  const voltages = tables.map((table) =>
    table.filter((row) => isSupplyVoltage(row) && !isBacklight(row))
  )
  const kinds = voltages
    .flat()
    .flatMap((entry) => namedKind(entry) ?? (/supply|power/.test(entry.label) ? 'vdd' : []))
  return {
    main: mainKindOf(kinds) ?? mainKindOf(pinKinds) ?? 'vdd',
    second: voltages.map(secondIn).find(Boolean),
    backlight: [VIN, VCC, VDD].find((symbol) => {
      const uses = tables
        .flat()
        .filter((row) => isSupplyVoltage(row) && symbol.test(withoutConditions(row.label)))
      return kinds.length > 0 && uses.length > 0 && uses.every(isBacklight)
    })
  }
}
