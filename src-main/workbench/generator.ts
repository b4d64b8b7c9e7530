import type { ShowRequest, generatorApi } from '@shared/api/generator'
import type { Handlers } from '@shared/api/procedure'
import { VIRTUAL_BENCH } from '@shared/benches/schema'
import { buildPattern } from '@shared/patterns/patterns'
import { PNG_LIMIT_MB } from '../imports/png'
import { safeFileName } from '../support/files'
import { bytesOf, payloadOf } from '../support/payload'
import type { Context } from './context'
import { PatternGenerator } from './generator/pattern-generator'
import { encodePng } from './generator/picture-files'
import { showingOfPng, showingOfProgram } from './generator/showing'
import type { Showing } from './generator/showing'

export function createGeneratorService(context: Context) {
  const generator = new PatternGenerator(context.access)
  context.onClose(async () => void (await generator.stop()))

  async function prepare({ model, program, flashingSeconds }: ShowRequest): Promise<Showing> {
    const spec = await context.specs.get(model)
    if (program.kind !== 'image') return showingOfProgram(spec, program, flashingSeconds)
    return showingOfPng(spec, program.file.name, bytesOf(program.file, PNG_LIMIT_MB))
  }

  let latest = 0
  const handlers = {
    async show(request) {
      // Reading the spec takes a varying time, and must not let an older request overtake a newer.
      const turn = ++latest
      const showing = await prepare(request)
      // Looked up here, so that a bad name leaves the picture up and an edited bench is reopened.
      const bench =
        request.bench === VIRTUAL_BENCH ? VIRTUAL_BENCH : await context.benches.get(request.bench)
      if (turn === latest) await generator.show(showing, bench)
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
