import type { Monitor } from './host'

const describe = ({ name, width, height, primary }: Monitor): string =>
  `${name} ${width}x${height}${primary ? ' main' : ''}`

/** What a bench calls a monitor: its name and size, and among its twins its place from the left. */
export function addressOf(monitor: Monitor, attached: Monitor[]): string {
  const twins = attached.filter((other) => describe(other) === describe(monitor))
  return twins.length > 1
    ? `${describe(monitor)} #${twins.indexOf(monitor) + 1}`
    : describe(monitor)
}

/** The monitors that a bench may mean. The main one, where the operator works, is never a guess. */
export function monitorsAt(address: string | undefined, attached: Monitor[]): Monitor[] {
  const exact = attached.filter(
    (each) => address === addressOf(each, attached) || address === each.id
  )
  if (exact.length) return exact
  const others = attached.filter(({ primary }) => !primary)
  // A number is a system's id from before a restart, and no longer tells monitors apart.
  if (!address || /^\d+$/.test(address)) return others
  // The same board with another panel on it has another size.
  const name = /^(.*) \d+x\d+$/.exec(address)?.[1]
  return others.filter((each) => each.name === name)
}
