import type { Spec } from '@shared/spec/schema'

export class SpecLibrary {
  constructor(readonly dataDir: string) {}

  /** A model in any case, with or without its version, or a spec file's path. */
  find(panel: string): Promise<Spec> {
    throw new Error(panel)
  }

  list(): Promise<Spec[]> {
    return Promise.resolve([])
  }
}
