import type { ShowRequest, generatorApi } from '@shared/api/generator'
import type { Handlers } from '@shared/api/procedure'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { InputError } from '@shared/errors'
import { buildPattern } from '@shared/patterns/patterns'
import { FLASHING_WARNING, flashes, stillTimeline, timelineOf } from '@shared/patterns/program'
import type { Spec } from '@shared/spec/schema'
import { readPng } from '../imports/png'
import { safeFileName } from '../support/files'
import { bytesOf, payloadOf } from '../support/payload'
import type { Context } from './context'
import { PatternGenerator } from './generator/pattern-generator'
import type { Showing } from './generator/pattern-generator'
import { encodePng } from './generator/picture-files'

type Playing = Pick<ShowRequest, 'program' | 'flashingSeconds'>

/** Checks a program against the panel before any device is touched. */
export async function prepare(
  spec: Spec,
  { program, flashingSeconds }: Playing
): Promise<Omit<Showing, 'bench'>> {
  if (program.kind === 'image') {
    const { name } = program.file
    const frame = await readPng(bytesOf(program.file), name, spec)
    return { spec, timeline: stillTimeline({ name, frame }), named: false }
  }
  const flashing = flashes(program, spec)
  if (flashing && flashingSeconds === undefined)
    throw new InputError(`${FLASHING_WARNING} To go ahead, give it a time limit.`)
  return {
    spec,
    timeline: timelineOf(program, spec),
    limitSeconds: flashing ? flashingSeconds : undefined,
    named: program.kind === 'still'
  }
}

export function createGeneratorService(context: Context) {
  const generator = new PatternGenerator(context.access)
  context.onClose(async () => void (await generator.stop()))

  /** By name alone, since a screen may never name a file. */
  async function benchNamed(name: string): Promise<Showing['bench']> {
    if (name === VIRTUAL_BENCH) return name
    const setup = (await context.benches.list()).benches.find((each) => each.name === name)
    if (setup) return setup
    throw new InputError(`There is no bench "${name}". Set one up under Benches.`)
  }

  let latest = 0
  const handlers = {
    async show(request) {
      // Reading the spec takes a varying time, and must not let an older request overtake a newer.
      const turn = ++latest
      const prepared = await prepare(await context.specs.get(request.model), request)
      const bench = await benchNamed(request.bench)
      if (turn === latest) await generator.show({ ...prepared, bench })
      return generator.status()
    },
    status: () => generator.status(),
    async stop() {
      latest++
      await generator.stop()
      return generator.status()
    },
    setBacklight: ({ percent }) => generator.setBacklight(percent),
    async png({ model, pattern }) {
      const spec = await context.specs.get(model)
      const bytes = await encodePng(buildPattern(pattern, spec))
      const name = `${safeFileName(`${spec.model}-${pattern}`)}.png`
      return payloadOf(name, bytes)
    }
  } satisfies Handlers<typeof generatorApi>

  return { ...handlers, generator }
}
