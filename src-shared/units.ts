/** A foot-lambert is 1/π candela a square foot. */
export const CD_M2_PER_FOOT_LAMBERT = 3.426259
