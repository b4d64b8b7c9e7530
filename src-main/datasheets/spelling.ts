/** Cyrillic and Greek letters that text recognition gives for the Latin ones they look like. */
const LOOKALIKES = 'АВСЕНКМОРТХУасеорухнктвΑΒΕΗΚΜΝΟΡΤΧΥο٧∟'
const LATIN = 'ABCEHKMOPTXYaceopyxHkTBABEHKMNOPTXYoVL'
const LOOKALIKE = new RegExp(`[${LOOKALIKES}]`, 'g')

/** One spelling for each sign, so that the vocabulary need know only that one. */
export function plainSpelling(text: string): string {
  return text
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(LOOKALIKE, (letter) => LATIN.charAt(LOOKALIKES.indexOf(letter)))
    .replace(/[‐-―−ー─]/g, '-')
    .replace(/[фФΦϕØø∅]/g, 'φ')
    .replace(/[ΘϴӨө]/g, 'θ')
    .replace(/[≦⩽]|<=/g, '≤')
    .replace(/[≧⩾]|>=/g, '≥')
    .replace(/[∼〜]/g, '~')
    .replace(/\+ ?\/ ?-/g, '±')
    .replace(/[‘’′`]/g, "'")
    .replace(/[^\S\n]+/g, ' ')
    .trim()
}
