import type { Plan } from '@shared/runs/run'

export class PlanLibrary {
  constructor(readonly dataDir: string) {}

  /** The plans that the user saved. */
  list(): Promise<Plan[]> {
    return Promise.resolve([])
  }
}
