export interface ReviewPoint {
  ids: string[]
  message: string
}

/** Review items that say the same thing of several values are one point for a person. */
export function groupReview(items: { id: string; message: string }[]): ReviewPoint[] {
  const idsByMessage = new Map<string, string[]>()
  for (const { id, message } of items)
    idsByMessage.set(message, [...(idsByMessage.get(message) ?? []), id])
  return [...idsByMessage].map(([message, ids]) => ({ ids, message }))
}

/** Each table with rows that were left out has an item: `limits`, then `limits.2` and so on. */
export const leftOutId = (index: number): string => (index === 0 ? 'limits' : `limits.${index + 1}`)

export const isLeftOutId = (id: string): boolean => /^limits(\.\d+)?$/.test(id)

/** As "1-9, 12, 15-16". */
export function pageRanges(pages: number[]): string {
  const firsts = pages.filter((page) => !pages.includes(page - 1))
  const lasts = pages.filter((page) => !pages.includes(page + 1))
  return firsts
    .map((first, index) => (first === lasts[index] ? `${first}` : `${first}-${lasts[index]}`))
    .join(', ')
}
