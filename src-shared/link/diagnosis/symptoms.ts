export interface Symptom {
  seen: string
  advice: string
  /** It cannot be so on a panel without a backlight. */
  ofBacklight?: boolean
}

/** The advice that depends on the kind of link. */
export interface OwnAdvice {
  half: string
  stripes: string
  rolling?: string
}

/** From the most basic down. */
export const symptomsWith = (own: OwnAdvice): Symptom[] => [
  {
    seen: 'Cycles through plain colours',
    advice: 'That is the self-test, which runs when there is no valid video. Treat it as blank.'
  },
  {
    seen: 'Half a picture, or stretched',
    advice: own.half
  },
  {
    seen: 'Rolling, tearing or jumping',
    advice:
      own.rolling ??
      'Change the porches, the sync polarity or the clock under Timing, one at a time.'
  },
  {
    seen: 'Thin stripes at regular steps of a ramp',
    advice: own.stripes
  },
  {
    seen: 'Sparkle on fine detail',
    advice: 'The signal is marginal. Try a shorter cable and a lower clock.'
  },
  {
    seen: 'Mid grey flickers',
    ofBacklight: true,
    advice: 'Trim VCOM. If white flickers too, it is the backlight PWM.'
  },
  {
    seen: 'Blank on some starts',
    advice: 'Lengthen the off time. The full plan counts good starts over many power cycles.'
  }
]
