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
  if (
    !/(module|physical|outline) (size|dimension)/.test(name) ||
    /active|bezel|glass|open|shift|black|with /.test(label)
  )
    return []
  const [side] = matching(SIDES, label)
  // Beside a height, the width is the long side.
  const isLong = /width/.test(label) && table.some((other) => /height/.test(other.label))
  return side ? [{ id: `dimension.${isLong ? 'length' : side}` }] : []
}
