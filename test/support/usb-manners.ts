// How the `usb` package behaves when it is misused or a device misbehaves. The same steps run on
// the emulated bus in `npm test`, and on the real package in `npm run test:usb`.
import { UsbStall } from '@main/simulator/usb/device'

const REQUEST = { echo: 1, stall: 2, silence: 3, unplug: 4 }
const setup = (request, recipient = 'device') => ({
  requestType: 'vendor',
  recipient,
  request,
  value: 0,
  index: 0
})
const never = () => new Promise(() => undefined)

/** A device that does as each transfer's first byte, or its request, tells it. */
export function obedientDevice(unplug) {
  const obey = (request) => {
    if (request === REQUEST.stall) throw new UsbStall()
    if (request === REQUEST.unplug) setTimeout(unplug)
    return request >= REQUEST.silence ? never() : Uint8Array.of(1, 2, 3)
  }
  const endpoints = ['out', 'in'].map((direction) => ({
    number: 1,
    direction,
    type: 'bulk',
    packetSize: 512
  }))
  const only = { configuration: 1, number: 0, classCode: 0xff, subclass: 1, protocol: 2, endpoints }
  const names = { manufacturer: 'Panelbench', product: 'Obedient', serial: '1' }
  return {
    // The pid.codes ids for tests.
    description: { vendorId: 0x1209, productId: 0x0001, ...names, interfaces: [only] },
    controlIn: ({ requestType, request }) =>
      obey(requestType === 'vendor' ? request : REQUEST.stall),
    controlOut: async ({ request }) => void (await obey(request)),
    bulkOut: async (_, [request]) => void (await obey(request)),
    bulkIn: () => undefined
  }
}

export async function observeManners(bus) {
  const seen = {}
  const outcome = (call) =>
    call.then(
      (value) => (value ? [...value].join() : 'ok'),
      (error) => error.message
    )
  const note = async (name, call) => void (seen[name] = await outcome(call))
  const [device] = await bus.list([0x1209])
  const handle = await bus.open(device.id)
  const write = (request, timeoutMs = 60_000) =>
    handle.transferOut(1, Uint8Array.of(request), timeoutMs)

  await note('detach with no driver', handle.detachKernelDriver(0))
  await note('device request unclaimed', handle.controlIn(setup(REQUEST.echo), 2, 60_000))
  await note(
    'interface request unclaimed',
    handle.controlIn(setup(REQUEST.echo, 'interface'), 2, 60_000)
  )
  await note('bulk unclaimed', write(REQUEST.echo))
  await handle.claimInterface(0)
  await note('control stall', handle.controlIn(setup(REQUEST.stall), 2, 60_000))
  await note('control time-out', handle.controlIn(setup(REQUEST.silence), 2, 100))
  await note('bulk stall', write(REQUEST.stall))
  await handle.clearHalt('out', 1)
  await note('bulk after clearing the halt', write(REQUEST.echo))
  await note('bulk read time-out', handle.transferIn(1, 512, 100))
  // Either of the two may be the one that runs.
  const overlapping = [1, 2].map(() => outcome(write(REQUEST.silence, 2000)))
  seen['two on one endpoint'] = (await Promise.all(overlapping)).sort().join('; ')
  await note('bulk after a time-out', write(REQUEST.echo))
  await note('second claim', (await bus.open(device.id)).claimInterface(0))
  await note('unplug under a transfer', write(REQUEST.unplug))
  await note('bulk after the unplug', write(REQUEST.echo))
  await note('control after the unplug', handle.controlIn(setup(REQUEST.echo), 2, 60_000))
  await note('release after the unplug', handle.releaseInterface(0))
  return { description: { ...device, id: undefined }, seen }
}

export const MANNERS = {
  'detach with no driver': 'detachKernelDriver error: no kernel driver attached (errno 61)',
  'device request unclaimed': '1,2',
  'interface request unclaimed': 'controlTransferIn error: invalid state',
  'bulk unclaimed': 'transferOut error: endpoint not found',
  'control stall': 'controlTransferIn error: endpoint stalled',
  'control time-out': 'controlTransferIn error: transfer was cancelled',
  'bulk stall': 'transferOut error: Stall',
  'bulk after clearing the halt': 'ok',
  'bulk read time-out': 'transferIn error: Cancelled',
  'two on one endpoint': 'transferOut error: Cancelled; transferOut error: endpoint not found',
  'bulk after a time-out': 'ok',
  'second claim': 'claimInterface error: interface is busy (errno 16)',
  'unplug under a transfer': 'transferOut error: Disconnected',
  'bulk after the unplug': 'transferOut error: Disconnected',
  'control after the unplug': 'controlTransferIn error: device disconnected',
  'release after the unplug': 'ok'
}
