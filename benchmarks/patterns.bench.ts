// Builds every pattern at 1920x1080 and 8 bits, with its usual values, and gives the slowest median
// of 200 builds. Then reads each bundled spec from its YAML, and gives the slowest median of 10.
import { readFileSync, readdirSync } from 'node:fs'
import { PATTERNS, usualPattern } from '@shared/patterns/patterns'
import { parseSpec } from '@main/specs/format'
import { resourcePath } from '@main/support/paths'
import { figure, medianMs } from './measure'

const RASTER = { width: 1920, height: 1080, depthBits: 8 } as const

async function slowest(rounds, jobs) {
  const timed = []
  for (const [name, work] of jobs) timed.push({ name, ms: await medianMs(rounds, work) })
  return timed.sort((a, b) => b.ms - a.ms)[0]
}

async function main() {
  const builds = PATTERNS.map((kind) => {
    const { values } = usualPattern(kind, RASTER)
    return [kind.name, () => kind.build(RASTER, ...values)]
  })
  const pattern = await slowest(200, builds)
  figure(`Building the slowest pattern (${pattern.name})`, pattern.ms, 'ms', { max: 2 })

  const reads = readdirSync(resourcePath('panels')).map((file) => {
    const text = readFileSync(resourcePath('panels', file), 'utf8')
    return [file, () => parseSpec(text, file)]
  })
  const spec = await slowest(10, reads)
  figure(`Reading the largest spec (${spec.name})`, spec.ms, 'ms')
}

void main()
