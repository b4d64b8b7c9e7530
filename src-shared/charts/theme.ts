import { scaleLinear } from 'd3-scale'
import type { Tone } from './figure'

export interface Theme {
  background: string
  text: string
  muted: string
  grid: string
  frame: string
  tones: Record<Tone, string>
  series: [string, ...string[]]
  /** From least to most. `text` is readable on all of it. */
  heat: [string, string, string]
  /** How strongly the CIE diagram is coloured, from 0 to 1. */
  tint: number
}

/** Nothing is bright, since the screen stands in a dark room. */
export const DARK: Theme = {
  background: '#12171e',
  text: '#dfe4ea',
  muted: '#9aa5b1',
  grid: '#252c35',
  frame: '#46515e',
  tones: { neutral: '#9aa5b1', pass: '#5cc98a', fail: '#ff8078' },
  series: ['#62aef7', '#f0b355', '#b99af5', '#4fcfc4', '#ef8fc0', '#c3cc6a'],
  heat: ['#1a2340', '#1b4f6b', '#24695e'],
  tint: 0.36
}

export const PRINT: Theme = {
  background: '#ffffff',
  text: '#1a212b',
  muted: '#566270',
  grid: '#e6e9ed',
  frame: '#9aa4af',
  tones: { neutral: '#566270', pass: '#176b3a', fail: '#b3261e' },
  series: ['#1d5fa8', '#b86200', '#7443b8', '#0b7f78', '#b03078', '#6b7010'],
  heat: ['#8fb0dc', '#c4e2e4', '#fcf6cf'],
  tint: 0.5
}

export const seriesColor = (theme: Theme, index: number): string =>
  theme.series[index % theme.series.length] ?? theme.series[0]

export const hexColor = (channels: number[]): string =>
  `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`

export const channelsOf = (color: string): number[] =>
  [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16))

/** A colour part of the way from one to another, or along several. */
export function blend(colors: string[], fraction: number): string {
  const stops = colors.map((_, index) => index / (colors.length - 1))
  return hexColor(scaleLinear(stops, colors.map(channelsOf)).clamp(true)(fraction))
}
