// The program that real.test.ts runs inside a private /dev. It prints what the driver read, as JSON.
import { deepStrictEqual } from 'node:assert'
import { readdirSync } from 'node:fs'
import { InstrumentOpener } from '../../../../../src-main/benches/instruments'
import { systemWires } from '../../../../../src-main/benches/wires'
import { K10Emulator } from '../../../../../src-main/simulator/meters/k10'
import { systemClock } from '../../../../../src-main/support/clock'
import { servePty } from '../../../../support/pty'

async function main() {
  deepStrictEqual(readdirSync('/dev').sort(), ['bus', 'null', 'ptmx', 'pts', 'urandom'])
  let xyz = [237.5, 250, 272.25]
  let strayBytes = 0
  const bystander = { receive: async (bytes) => void (strayBytes += bytes.length) }
  const unplugBystander = await servePty(bystander, '/dev/ttyUSB1')
  const unplug = await servePty(new K10Emulator({ xyz: () => xyz }, systemClock), '/dev/ttyUSB0')
  const opener = new InstrumentOpener(systemWires())
  const failure = ({ fault, message }) => ({ fault, message })
  try {
    const absent = await opener.meter({ driver: 'spotread' }).catch(failure)
    const meter = await opener.meter({ driver: 'spotread', port: '/dev/ttyUSB0' })
    const readings = []
    for (xyz of [xyz, [20_000, 20_000, 20_000], [0.25, 0.25, 0.5]])
      readings.push(await meter.read().catch(failure))
    await unplug()
    readings.push(await meter.read().catch(failure))
    await meter.close()
    console.log(JSON.stringify({ absent, identity: meter.identity, readings, strayBytes }))
  } finally {
    await Promise.all([unplug(), unplugBystander()])
  }
}

void main()
