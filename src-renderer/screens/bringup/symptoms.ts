/** What is wrong with a picture that no link fault explains, from the most basic down. */
export const SYMPTOMS = [
  {
    seen: 'Dark',
    advice:
      'Shine a torch on it and switch between white and black. If it changes faintly, video is there and the backlight is not: check its supply, enable and PWM.'
  },
  {
    seen: 'Lit, but blank',
    advice:
      'The clock or data enable is missing, the mode is out of range, or an eDP link did not train. Try the typical mode, and check the clock pair and pair 2.'
  },
  {
    seen: 'Cycles through plain colours',
    advice: 'That is the self-test, which runs when there is no valid video. Treat it as blank.'
  },
  {
    seen: 'Half a picture, or stretched',
    advice:
      'The source is set to the wrong number of LVDS channels. The ruler pattern shows which columns arrive.'
  },
  {
    seen: 'Shifted, rolling or jumping',
    advice: 'Change the porches, the sync polarity or the clock under Timing, one at a time.'
  },
  {
    seen: 'Thin stripes at regular steps of a ramp',
    advice:
      'Bits are sampled on the wrong clock edge, or the pairs are skewed. Turn the edge over at the transmitter.'
  },
  {
    seen: 'Sparkle on fine detail',
    advice: 'The signal is marginal. Try a shorter cable and a lower clock.'
  },
  {
    seen: 'Mid grey flickers',
    advice: 'Trim VCOM. If white flickers too, it is the backlight PWM.'
  },
  {
    seen: 'Blank on some starts',
    advice: 'Lengthen the off time. The full plan counts good starts over many power cycles.'
  }
]
