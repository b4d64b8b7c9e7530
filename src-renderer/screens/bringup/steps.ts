export const STEPS = [
  { id: 'wiring', title: 'Wiring' },
  { id: 'power', title: 'Power' },
  { id: 'edid', title: 'EDID' },
  { id: 'timing', title: 'Timing' },
  { id: 'link', title: 'Link' },
  { id: 'vcom', title: 'VCOM' },
  { id: 'export', title: 'Export' }
] as const
export type StepId = (typeof STEPS)[number]['id']
