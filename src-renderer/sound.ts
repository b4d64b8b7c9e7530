import { preferences } from './preferences'

const NOTE_S = 0.11
/** Pitches in hertz. An operator with eyes on the panel can tell each from the others. */
const TUNES = {
  reading: [1320],
  pass: [660, 880, 1320],
  fail: [330, 220, 220],
  attention: [440, 440]
}
export type Tune = keyof typeof TUNES

let audio: AudioContext | undefined
let silentFromS = 0

export function play(tune: Tune): void {
  if (!preferences.sound) return
  audio ??= new AudioContext()
  void audio.resume()
  // Readings can come faster than they can be heard, and must not queue up.
  if (tune === 'reading' && audio.currentTime < silentFromS) return
  for (const [index, frequency] of TUNES[tune].entries()) {
    const startS = audio.currentTime + index * NOTE_S
    const tone = new OscillatorNode(audio, { frequency })
    const volume = new GainNode(audio, { gain: 0 })
    volume.gain.setValueAtTime(0.15, startS).exponentialRampToValueAtTime(0.001, startS + NOTE_S)
    tone.connect(volume).connect(audio.destination)
    tone.start(startS)
    tone.stop((silentFromS = startS + NOTE_S))
  }
}
