import { InputError } from '@shared/errors'
import { FLASHING_WARNING, flashes, stillTimeline, timelineOf } from '@shared/patterns/program'
import type { Program, Timeline } from '@shared/patterns/program'
import type { Spec } from '@shared/spec/schema'
import { readPng } from '../../imports/png'

/** What the generator is to show, checked against the panel before any device is touched. */
export interface Showing {
  spec: Spec
  timeline: Timeline
  /** Blanks the panel after this long. */
  limitSeconds?: number
  /** It is one named pattern, which a person could set on a generator. */
  settableByHand: boolean
}

/** `flashingSeconds` accepts the warning on a program that flashes. Any other has no time limit. */
export function showingOfProgram(spec: Spec, program: Program, flashingSeconds?: number): Showing {
  const flashing = flashes(program, spec)
  if (flashing && flashingSeconds === undefined)
    throw new InputError(`${FLASHING_WARNING} To go ahead, give it a time limit.`)
  return {
    spec,
    timeline: timelineOf(program, spec),
    limitSeconds: flashing ? flashingSeconds : undefined,
    settableByHand: program.kind === 'still'
  }
}

export async function showingOfPng(spec: Spec, name: string, bytes: Buffer): Promise<Showing> {
  const frame = await readPng(bytes, name, spec)
  return { spec, timeline: stillTimeline({ name, frame }), settableByHand: false }
}
