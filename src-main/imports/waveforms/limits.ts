import { InputError } from '@shared/errors'

/** A scope's whole memory of 24 million points, on two channels, is within all of these. */
export const CAPTURE_LIMIT_MB = 800
export const MOST_ROWS = 25e6
export const MOST_SAMPLES = 50e6
export const MOST_CHANNELS = 128
/** Dates, gaps and text take ten times as long to read as plain numbers. */
export const MOST_SLOW_ROWS = 1e6

export const tooMany = (name: string, most: number, what: string): InputError =>
  new InputError(
    `${name} has over ${most >= 1e6 ? `${most / 1e6} million` : most} ${what}. Export a shorter part of it, or fewer channels.`
  )
