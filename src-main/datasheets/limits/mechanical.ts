import { matching } from './candidate'
import type { Vocabulary } from './candidate'

const SIDES = {
  thickness: /thickness|depth/,
  length: /horizontal|length/,
  width: /vertical|width|height/
}

export const mechanicalVocabulary: Vocabulary = ({ label, name, unit }, { table }) => {
  if (/weight|mass/.test(label)) {
    const [, kilo] = /^\W*(k?)g/.exec(unit) ?? []
    return kilo === undefined ? [] : [{ id: 'dimension.weight', scale: kilo ? 1000 : 1 }]
  }
  const isNamed = /(module|physical|outline) (size|dimension)/.test(name)
  const isInOutline =
    /^(length|width|thickness)$/.test(label) &&
    ['length', 'thickness'].every((side) => table.some((other) => other.label === side))
  if (!(isNamed || isInOutline) || /active|bezel|glass|open|shift|black|with /.test(label))
    return []
  const [side] = matching(SIDES, label)
  // Beside a height, the width is the long side.
  const isLong = /width/.test(label) && table.some((other) => /height/.test(other.label))
  return side ? [{ id: `dimension.${isLong ? 'length' : side}` }] : []
}
