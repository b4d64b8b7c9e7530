/** How much a part of a datasheet matters to the spec. What matters most is read first. */
export const WORTH = { none: 0, some: 1, most: 2 } as const
export type Worth = (typeof WORTH)[keyof typeof WORTH]

/** These are matched with the spaces taken out, since recognition loses some. */
const SUMMARY = /general|features|overview|summary|physical|mechanicalspec|概述|基本|一般|规格参数/i
const SEQUENCE = /power.{0,12}sequence|on.?offsequence|上电|电源时序/i
const LIMITS =
  /absolute|rating|electrical|optical|operati\w+cond|dcchar|backlight|timing|pin(assign|conf|desc|def|conn|no|name|func)|connect|interface|luminance|contrast|chromatic|supply|极限|最大额定|电气|电性|光学|光电|背光|时序|接口|引脚|管脚/i
const ASIDE =
  /revision|history|contents|packing|packag|label|precaution|handling|outlinedim|drawing|edid|gr[ae]yscale|colou?r(data|input)|i2c|iic|hs-?rx|lp-?[rt]x|修订|版本|目录|包装|注意/i
const COLUMN_NAMES = /min|typ|max|最小|典型|最大|pin|symbol|引脚|符号/i
const NAMED_ITEMS = /item|parameter|specification|项目|参数/i

const says = (pattern: RegExp, text: string): boolean => pattern.test(text.replace(/\s/g, ''))

/** A title under which values stand in sentences or a list, not only in tables. */
export const headsProse = (title: string): boolean =>
  (says(SUMMARY, title) || says(SEQUENCE, title)) && !says(ASIDE, title)

export const isAside = (title: string): boolean => says(ASIDE, title)

export const headsLimits = (title: string): boolean =>
  headsProse(title) || (says(LIMITS, title) && !isAside(title))

/** From the lines just above a table, and its first lines. */
export function worthOfTable(title: string, head: string): Worth {
  if (isAside(title) || isAside(head)) return WORTH.none
  if (!says(COLUMN_NAMES, head) && !says(NAMED_ITEMS, head))
    return says(SUMMARY, title) ? WORTH.most : WORTH.none
  return headsLimits(title) || says(LIMITS, head) ? WORTH.most : WORTH.some
}
