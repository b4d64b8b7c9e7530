import { app, screen } from 'electron'
import type { Display } from 'electron'
import type { Monitor } from '../../devices/outputs/display/host'

/** Electron rounds a scaled monitor's size to whole points. Panels have even sizes. */
const devicePixels = (points: number, scale: number): number =>
  scale === 1 ? points : 2 * Math.round((points * scale) / 2)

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

export function monitorOf(display: Display): Monitor {
  const name = display.label || `Monitor ${display.id}`
  return {
    id: String(display.id),
    name,
    width: devicePixels(display.bounds.width, display.scaleFactor),
    height: devicePixels(display.bounds.height, display.scaleFactor),
    refreshHz: display.displayFrequency || undefined,
    depthBits: display.depthPerComponent || 8,
    primary: display.id === screen.getPrimaryDisplay().id,
    problem: problemOf(name, display)
  }
}

/** The monitor's display, as long as it is attached and in the same mode. */
export const displayOf = (monitor: Monitor): Display | undefined =>
  screen.getAllDisplays().find((display) => {
    const now = monitorOf(display)
    const keys = ['id', 'width', 'height', 'refreshHz', 'problem'] as const
    return keys.every((key) => now[key] === monitor[key])
  })
