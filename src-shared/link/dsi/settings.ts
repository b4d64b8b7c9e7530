import { amount, choice } from '../settings'

export const settings = {
  ports: choice('DSI ports', [1, 'one'], [2, 'two, each with these lanes']),
  pixelFormat: choice(
    'Pixel format',
    ['rgb888', 'RGB888'],
    ['rgb666', 'RGB666 in 24 bits'],
    ['rgb666-packed', 'RGB666 packed'],
    ['rgb565', 'RGB565'],
    ['rgb101010', 'RGB101010']
  ),
  mode: choice('DSI mode', ['video', 'video'], ['command', 'command']),
  videoMode: choice(
    'Video mode',
    ['burst', 'burst'],
    ['sync-pulse', 'non-burst, with sync pulses'],
    ['sync-event', 'non-burst, with sync events']
  ),
  continuousClock: choice('Clock lane', [true, 'continuous'], [false, 'may stop']),
  maxLaneMbps: amount('Top lane rate (Mbit/s)')
}
