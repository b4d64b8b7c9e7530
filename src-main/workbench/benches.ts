import { uniq } from 'es-toolkit'
import type { benchesApi } from '@shared/api/benches'
import type { Handlers } from '@shared/api/procedure'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { findAttached } from '../benches/attached'
import type { Machine } from '../benches/attached'
import { cautionsBeforePower } from '../benches/cautions'
import { testConnection } from '../benches/connection'
import { diagnose } from '../benches/doctor'
import { driverChoices } from '../benches/drivers'
import { formatBench, parseBench } from '../benches/format'
import { BENCH_FILE_LIMIT_MB } from '../benches/library'
import { listTrafficLogs, readTrafficLog } from '../benches/traffic-files'
import { systemWires } from '../benches/wires'
import { argyllHost } from '../devices/meters/spotread/program'
import { listSerialPorts } from '../devices/transports/serial'
import { safeFileName } from '../support/files'
import { decodeYaml } from '../support/text'
import { bytesOf, payloadOf } from '../support/payload'
import { createValidation } from './bench-validation'
import type { Context } from './context'
import { makeSupportFile } from './support-file'

export function createBenchesService(context: Context) {
  const { benches, specs, access, dataDir, host, store } = context
  const wires = systemWires(host.displays)
  const machine: Machine = { ...wires, ...argyllHost(), listSerialPorts }
  const findings = {
    attached: () => findAttached(machine),
    doctor: () => diagnose(machine, benches, store)
  }
  return {
    list: async () => (await benches.list()).benches,
    problems: async () => (await benches.list()).problems,
    async choices() {
      const rails = (await specs.list()).flatMap((spec) => spec.rails.map(({ id }) => id))
      return { ...driverChoices(), rails: uniq(rails) }
    },
    save: ({ setup, replaces }) => benches.save(setup, replaces),
    remove: ({ name }) => benches.remove(name),
    readFile: ({ file }) =>
      parseBench(decodeYaml(bytesOf(file, BENCH_FILE_LIMIT_MB), file.name), file.name),
    exportFile: async ({ name }) =>
      payloadOf(`${safeFileName(name)}.yaml`, formatBench(await benches.get(name))),
    async test({ setup, role, read }) {
      // The generator may keep the output meanwhile, to show the pattern that a meter reads.
      if (role === 'output') await access.free()
      return access.withInstruments(() => testConnection(setup, role, wires, { read, dataDir }))
    },
    async powerCautions({ bench, panel }) {
      if (bench === VIRTUAL_BENCH) return []
      return cautionsBeforePower(await specs.get(panel), await benches.get(bench))
    },
    trafficLogs: () => listTrafficLogs(dataDir),
    trafficLog: async ({ name }) => payloadOf(name, await readTrafficLog(dataDir, name)),
    ...findings,
    ...createValidation(context, wires),
    async supportFile() {
      const { name, bytes } = await makeSupportFile(dataDir, findings)
      return payloadOf(name, bytes)
    }
  } satisfies Handlers<typeof benchesApi>
}
