const BOUNDS = ['min', 'typ', 'max']

/**
 * Holds an imported spec against its labels. A value that is wrong, missing or unlabelled is silent
 * unless its id is in the review. Ids in `pictured` must be in the review, and do not count.
 */
export function scoreImport(spec, expected, pictured = () => false) {
  const reviewed = new Set(spec.imported.review.map(({ id }) => id))
  const pairs = [
    ...['model', 'width', 'height'].map((id) => ({ id, want: expected[id], got: spec[id] })),
    ...Object.entries(expected.limits).flatMap(([id, limit]) =>
      BOUNDS.map((bound) => ({ id, bound, want: limit[bound], got: spec.limits[id]?.[bound] }))
    )
  ]
  const counted = pairs.filter(({ id, want }) => want !== undefined && !pictured(id))
  return {
    values: counted.length,
    right: counted.filter(({ want, got }) => want === got).length,
    silent: pairs.filter(({ id, want, got }) => want !== got && !reviewed.has(id))
  }
}
