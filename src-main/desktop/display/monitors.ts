import { app, screen } from 'electron'
import type { Display } from 'electron'
import type { Monitor } from '../../devices/outputs/display/host'
import { pixelSize } from './scaling'

function problemOf(name: string, display: Display): string | undefined {
  const onWayland =
    process.env.XDG_SESSION_TYPE === 'wayland' &&
    app.commandLine.getSwitchValue('ozone-platform') !== 'x11'
  if (onWayland)
    return `Wayland does not let a program choose ${name} for its window. Log in to an X11 session, or start Panelbench with --ozone-platform=x11.`
  if (display.rotation)
    return `${name} is rotated, which would move every measuring point. Set it to landscape in the system's display settings.`
  return undefined
}

function monitorOf(display: Display): Monitor {
  const name = display.label || 'Monitor'
  return {
    id: String(display.id),
    name,
    ...pixelSize(display.bounds, display.scaleFactor),
    refreshHz: display.displayFrequency || undefined,
    depthBits: display.depthPerComponent || 8,
    primary: display.id === screen.getPrimaryDisplay().id,
    problem: problemOf(name, display)
  }
}

export const listMonitors = (): Monitor[] =>
  screen
    .getAllDisplays()
    .sort((a, b) => a.bounds.x - b.bounds.x || a.bounds.y - b.bounds.y)
    .map(monitorOf)

/** The monitor's display, as long as it is attached and in the same mode. */
export const displayOf = (monitor: Monitor): Display | undefined =>
  screen.getAllDisplays().find((display) => {
    const now = monitorOf(display)
    const keys = ['id', 'width', 'height', 'refreshHz', 'problem'] as const
    return keys.every((key) => now[key] === monitor[key])
  })
