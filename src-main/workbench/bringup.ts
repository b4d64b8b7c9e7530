import type { bringupApi, FoundEdidHex } from '@shared/api/bringup'
import type { Handlers } from '@shared/api/procedure'
import { packFrame } from '@shared/bringup/packed-frame'
import { provenTiming } from '@shared/bringup/proof'
import { buildProbe } from '@shared/link/diagnosis/probes'
import { timingOf } from '@shared/timing/of-spec'
import { fromHex, toHex } from '../edid/bytes'
import { edidsInFile } from '../edid/read-file'
import type { FoundEdid } from '../edid/read-file'
import { systemEdids } from '../edid/system'
import { safeFileName } from '../support/files'
import { bytesOf, payloadOf } from '../support/payload'
import { ProofStore } from './bringup/proof-store'
import { reportOnEdid } from './bringup/edid-report'
import { exportConfiguration } from './bringup/export'
import { BenchHolder } from './bringup/holder'
import type { BringupSession } from './bringup/session'
import { wiringOf } from './bringup/wiring'
import type { Context } from './context'
import { encodePng } from './generator/picture-files'

const inHex = ({ origin, bytes }: FoundEdid): FoundEdidHex => ({ origin, hex: toHex(bytes) })

export function createBringupService(context: Context) {
  const { specs } = context
  const proofs = new ProofStore(context.dataDir)
  const holder = new BenchHolder(context, proofs)
  context.onClose(() => holder.powerOff(true))

  const act = (action: (session: BringupSession) => Promise<void>) =>
    holder.use(async (session) => {
      await action(session)
      return session.state
    })

  return {
    wiring: async ({ panel }) => wiringOf(await specs.get(panel)),
    async standing({ panel, bench }) {
      const spec = await specs.get(panel)
      const proof = await proofs.load(spec.model, bench)
      const proven = provenTiming(proof)
      // The spec may have been edited since.
      const fits = proven?.width === spec.width && proven.height === spec.height
      return { proof, timing: fits ? proven : timingOf(spec) }
    },
    state() {
      holder.heardFromScreen()
      return holder.session?.state ?? null
    },
    powerOn: async (request) => (await holder.powerOn(request)).state,
    powerOff: ({ leaving }) => holder.powerOff(leaving),
    instruction() {
      holder.heardFromScreen()
      return holder.instructions.text
    },
    confirmInstruction: () => holder.instructions.confirm(),
    show: ({ picture }) => act((session) => session.show(picture)),
    glass() {
      const frame = holder.session?.glass()
      return frame ? packFrame(frame) : null
    },

    readAdapterEdid: () => holder.use(async (session) => [inHex(await session.readEdid())]),
    readSystemEdids: async () => (await systemEdids()).map(inHex),
    readEdidFile: ({ file }) => edidsInFile(file.name, bytesOf(file)).map(inHex),
    examineEdid: async ({ origin, hex, panel }) =>
      reportOnEdid(
        context,
        { origin, bytes: fromHex(hex) },
        panel ? await specs.get(panel) : undefined
      ),

    applyTiming: ({ timing }) => act((session) => session.applyTiming(timing)),
    judgeTiming: ({ holds, corner }) => act((session) => session.judgeTiming(holds, corner)),

    faultLink: () => act((session) => session.faultLink()),
    mendVirtualLink: ({ fault }) =>
      holder.use((session) => ({ mended: session.mendVirtualLink(fault), ...session.state })),
    proveLink: ({ mapping, settings }) => act((session) => session.proveLink(mapping, settings)),
    async probeFile({ panel, probe }) {
      const spec = await specs.get(panel)
      return payloadOf(
        `${safeFileName(spec.model)}-${probe}.png`,
        await encodePng(buildProbe(probe, spec))
      )
    },

    readFlicker: ({ pattern, zero }) => holder.use((session) => session.readFlicker(pattern, zero)),

    async export({ panel, bench, format, ...chosen }) {
      const spec = await specs.get(panel)
      const configuration = { spec, ...chosen, proof: await proofs.load(spec.model, bench) }
      const { fileName, bytes, ...written } = exportConfiguration(configuration, format)
      return { ...written, file: payloadOf(fileName, bytes) }
    }
  } satisfies Handlers<typeof bringupApi>
}
