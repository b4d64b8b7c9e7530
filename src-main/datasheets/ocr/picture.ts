import type { Box, Rule, Rules } from '../layout/page'
import { PX_PER_PT, crop, grown, heightOf, union, widthOf } from './bitmap'
import type { Bitmap } from './bitmap'
import { inkOf, whiten } from './paper'
import { erase, findPhrases, isDash } from './phrases'
import { findRuling } from './ruling'
import { skewOf, skewed, straightened } from './skew'

/** The white around a phrase's cut-out. */
export const MARGIN_PX = { across: 6, down: 4 }

/** A run of writing. Its box is in points on the page, as if the picture lay straight. */
export interface Phrase extends Box {
  /** Absent from a lone dash, which needs no reading. */
  cutOut?: Bitmap
}

/** A picture on a page, taken apart. */
export interface Picture {
  page: number
  box: Box
  phrases: Phrase[]
  rules: Rules
  /** Where a box of the straightened picture is on the page as it is shown. */
  asShown(box: Box): Box
}

/** Faint print is made black, and whatever reaches in from the neighbours is left out. */
function cutOut(picture: Bitmap, box: Box): Bitmap {
  const inner = crop(picture, grown(box, 2, 1))
  const darkest = inner.data.reduce((least, level) => Math.min(least, level))
  inner.data = inner.data.map((level) => ((level - darkest) * 255) / (255 - darkest))
  const whole = { left: 0, top: 0, right: inner.width, bottom: inner.height }
  return crop(inner, grown(whole, MARGIN_PX.across - 2, MARGIN_PX.down - 1))
}

/** `drawn` shows `box` of the page, and is used up. */
export function takeApart(drawn: Bitmap, page: number, box: Box): Picture {
  whiten(drawn)
  const drawnInk = inkOf(drawn)
  const slope = skewOf(drawnInk)
  const picture = slope === 0 ? drawn : straightened(drawn, slope)
  const { horizontal, vertical, mask } = findRuling(slope === 0 ? drawnInk : inkOf(picture))
  erase(picture, mask)

  const inPoints = ({ left, top, right, bottom }: Box): Box => ({
    left: box.left + left / PX_PER_PT,
    top: box.top + top / PX_PER_PT,
    right: box.left + right / PX_PER_PT,
    bottom: box.top + bottom / PX_PER_PT
  })
  const across = ({ left, top, right, bottom }: Box): Rule => ({
    at: (top + bottom) / 2,
    from: left,
    to: right
  })
  const down = ({ left, top, right, bottom }: Box): Rule => ({
    at: (left + right) / 2,
    from: top,
    to: bottom
  })
  const size = { width: widthOf(box), height: heightOf(box) }
  const shownPoint = (x: number, y: number): Box => {
    const [fromLeft, fromTop] = skewed(size, slope, x - box.left, y - box.top)
    const [left, top] = [box.left + fromLeft, box.top + fromTop]
    return { left, top, right: left, bottom: top }
  }
  return {
    page,
    box,
    phrases: findPhrases(inkOf(picture), mask).map((found) => ({
      ...inPoints(found),
      cutOut: isDash(found) ? undefined : cutOut(picture, found)
    })),
    rules: {
      horizontal: horizontal.map(inPoints).map(across),
      vertical: vertical.map(inPoints).map(down)
    },
    asShown: ({ left, top, right, bottom }) =>
      [left, right].flatMap((x) => [shownPoint(x, top), shownPoint(x, bottom)]).reduce(union)
  }
}
