import type { DecimalMark } from '../table/numbers'
import { OVERLOAD } from './cells'

/** What `scanRow` gives for a cell with nothing in it. */
export const EMPTY = Infinity

const [BLANK, TAB, QUOTE, PLUS, MINUS, ZERO, LOWER_E] = [32, 9, 34, 43, 45, 48, 101]
const POWERS = Float64Array.from({ length: 300 }, (_, power) => Number(`1e${power}`))

/**
 * Reads a row of plain numbers without cutting it into strings, which is most of a long capture's
 * cost. A cell that holds anything else gives NaN. Gives the count of cells, or 0 if it is in doubt.
 */
export function rowScanner(separator: string, mark: DecimalMark) {
  const [between, point] = [separator.charCodeAt(0), mark?.charCodeAt(0) ?? -2]
  const loose = between === BLANK
  return function scanRow(line: string, cells: Float64Array): number {
    const end = line.length
    let [at, count] = [0, 0]
    const next = () => (++at < end ? line.charCodeAt(at) : -1)
    for (at = -1; count < cells.length;) {
      let code = next()
      while (code === BLANK || (loose && code === TAB)) code = next()
      const quoted = code === QUOTE
      if (quoted) code = next()
      const start = at
      const sign = code === MINUS ? -1 : 1
      if (code === MINUS || code === PLUS) code = next()
      let [digits, value, power] = [0, 0, 0]
      for (; code >= ZERO && code < ZERO + 10; code = next(), digits++)
        value = value * 10 + (code - ZERO)
      if (code === point && (quoted || point !== between))
        for (code = next(); code >= ZERO && code < ZERO + 10; code = next(), digits++, power--)
          value = value * 10 + (code - ZERO)
      if (digits > 0 && (code | 32) === LOWER_E) {
        code = next()
        const exponentSign = code === MINUS ? -1 : 1
        if (code === MINUS || code === PLUS) code = next()
        let exponent = code >= ZERO && code < ZERO + 10 ? 0 : NaN
        for (; code >= ZERO && code < ZERO + 10; code = next())
          exponent = exponent * 10 + (code - ZERO)
        power += exponentSign * exponent
      }
      value = power < 0 ? value / (POWERS[-power] ?? NaN) : value * (POWERS[power] ?? NaN)
      let cell = digits > 0 && value < OVERLOAD ? sign * value + 0 : NaN
      if (at === start) cell = EMPTY
      if (quoted && code !== QUOTE) return 0
      if (quoted) code = next()
      if (!loose) while (code === BLANK) code = next()
      for (; code !== -1 && code !== between && !(loose && code === TAB); code = next()) cell = NaN
      cells[count++] = cell
      if (code === -1) return count
    }
    return 0
  }
}
