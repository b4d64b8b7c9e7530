import { InputError } from '@shared/errors'
import { throughLink } from '@shared/link/diagnosis/of-panel'
import type { Frame } from '@shared/patterns/frame'
import type { Answer, Field, Operator, Prompt, Sight, Task } from '@shared/runs/prompt'
import { healthyValue } from './panel/healthy'
import type { VirtualFixture } from './virtual-fixture'

/** Whether two frames look the same on a panel that uses only the top bits of each byte. */
function lookAlike(a: Frame, b: Frame, depthBits: number): boolean {
  const unused = Math.max(0, 8 - depthBits)
  return a.rows.every((row, y) => {
    const other = b.rows[y]
    const repeated = row === a.rows[y - 1] && other === b.rows[y - 1]
    return (
      row === other ||
      repeated ||
      row.every((byte, x) => byte >> unused === (other?.[x] ?? 0) >> unused)
    )
  })
}

/** Counts the top-left corners of lit patches. */
function countDots({ rows }: Frame): number {
  const lit = (y: number, index: number) => (rows[y]?.[index] ?? 0) > 127
  return rows.reduce((dots, row, y) => {
    if (row === rows[y - 1]) return dots
    for (let index = 1; index < row.length; index += 3)
      if (lit(y, index) && !lit(y, index - 3) && !lit(y - 1, index)) dots++
    return dots
  }, 0)
}

/** Does by hand what a prompt asks, and answers from what the virtual panel really shows. */
export class VirtualOperator implements Operator {
  constructor(private readonly fixture: VirtualFixture) {}

  async ask<P extends Prompt>(prompt: P): Promise<Extract<Answer, { kind: P['kind'] }>> {
    return this.answer(prompt) as Extract<Answer, { kind: P['kind'] }>
  }

  private answer(prompt: Prompt): Answer {
    switch (prompt.kind) {
      case 'confirm':
        if (prompt.task) this.perform(prompt.task)
        return { kind: 'confirm' }
      case 'numbers':
        return { kind: 'numbers', values: this.measure(prompt.fields) }
      case 'choice':
        return { kind: 'choice', id: this.look(prompt.sight) }
      case 'marks':
        return { kind: 'marks', marks: [] }
      case 'capture':
        throw new InputError('The virtual operator has no capture file to give.')
    }
  }

  private perform(task: Task): void {
    const { fixture } = this
    if (task.type === 'aim') fixture.aim(task.position, task.angle)
    else if (task.type === 'probe') fixture.probe(task.signals)
    else if (task.type === 'mode') fixture.panel.mode = task.mode
    else if (task.type === 'dim') fixture.panel.setBacklight(task.percent)
    else if (task.type === 'power') fixture.powerByHand()
  }

  /** The model has no bezel or link driver to measure, so such values are those of a good panel. */
  private measure(fields: Field[]): Record<string, number> {
    const { panel } = this.fixture
    const { limits, rails } = panel.spec
    const metered = new Map<string, number>()
    for (const { id } of rails) {
      const volts = this.fixture.railVolts(id)
      metered.set(`${id}.volts`, volts).set(`${id}.milliamps`, 1000 * panel.amps(id, volts))
    }
    const entries = fields.flatMap(({ id, label, optional }) => {
      if (optional) return []
      const value = metered.get(id)
      if (value !== undefined) return [[id, value] as const]
      if (!limits[id]) throw new InputError(`The virtual bench cannot measure: ${label}.`)
      return [[id, healthyValue(limits[id], 0)] as const]
    })
    return Object.fromEntries(entries)
  }

  private look(sight: Sight | undefined): string {
    const { panel } = this.fixture
    const glass = panel.glass()
    if (sight === 'dots') return `${glass ? countDots(glass) : 0}`
    if (sight === 'ghost') return panel.ghost ? 'yes' : 'no'
    if (sight !== 'picture') return 'yes'
    const sound = panel.sent && throughLink(panel.sent, [], panel.spec)
    return glass && sound && lookAlike(glass, sound, panel.spec.depthBits) ? 'yes' : 'no'
  }
}
