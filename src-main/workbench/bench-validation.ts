import { DEVICE_ROLES, validationAnswerSchema } from '@shared/benches/schema'
import type { BenchSetup, Validation, ValidationAnswer } from '@shared/benches/schema'
import { withAnswer, withDevices } from '@shared/benches/validation'
import { InputError } from '@shared/errors'
import { readMeter, testConnection } from '../benches/connection'
import { describeTrial } from '../benches/meter-trial'
import type { Wires } from '../benches/wires'
import { oneAtATime } from '../support/turns'
import type { Context } from './context'

/** The procedures with which a saved bench is validated. Each answer is saved as it is given. */
export function createValidation({ benches, access, dataDir }: Context, wires: Wires) {
  const inTurn = oneAtATime()
  const now = () => new Date().toISOString()
  const update = (name: string, change: (setup: BenchSetup) => Validation) =>
    inTurn(async () => {
      const saved = await benches.get(name)
      const setup = { ...saved, validation: change(saved) }
      // The command line's words have met no schema, and must not leave a bench that cannot be read.
      const [issue] =
        validationAnswerSchema.array().safeParse(setup.validation.answers).error?.issues ?? []
      if (issue) throw new InputError(issue.message)
      await benches.save(setup, saved.name)
      return setup
    })

  return {
    async beginValidation({ name, by }: { name: string; by?: string }) {
      const setup = await benches.get(name)
      await access.free()
      const attached = await access.withInstruments(async () => {
        const found = []
        for (const role of DEVICE_ROLES.filter((each) => setup[each]))
          found.push((await testConnection(setup, role, wires, { dataDir })).instrument)
        return found
      })
      return update(name, (saved) =>
        withDevices(saved, attached, { at: now(), by: by || undefined })
      )
    },

    answerValidation: ({
      name,
      by,
      note,
      ...answer
    }: Omit<ValidationAnswer, 'at'> & { name: string }) =>
      update(name, (setup) =>
        withAnswer(setup, { ...answer, at: now(), by: by || undefined, note: note || undefined })
      ),

    async tryMeter({ name, count }: { name: string; count: number }) {
      const setup = await benches.get(name)
      if (!setup.meter || setup.meter.driver === 'typed')
        throw new InputError(`The bench ${setup.name} has no connected meter. Read it by eye.`)
      const lights = await access.withInstruments(() => readMeter(setup, wires, count, { dataDir }))
      return describeTrial(lights, setup.meter.repeatabilityPercent)
    }
  }
}
