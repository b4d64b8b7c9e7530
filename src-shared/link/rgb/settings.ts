import { choice } from '../settings'

const polarity = (label: string) => choice(label, ['high', 'active high'], ['low', 'active low'])

export const settings = {
  busBits: choice(
    'Data bus',
    [16, '16 bits (RGB565)'],
    [18, '18 bits (RGB666)'],
    [24, '24 bits (RGB888)']
  ),
  syncMode: choice(
    'Timed by',
    ['de', 'DE alone'],
    ['sync', 'the syncs alone'],
    ['sync-de', 'the syncs and DE']
  ),
  hSyncActive: polarity('H sync'),
  vSyncActive: polarity('V sync'),
  deActive: polarity('DE'),
  sampleEdge: choice('Sampling edge', ['rising', 'rising'], ['falling', 'falling'])
}
