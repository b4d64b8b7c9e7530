import type { BenchSetup } from '@shared/benches/schema'

export class BenchLibrary {
  constructor(readonly dataDir: string) {}

  /** A saved bench's name, or a bench file's path. */
  find(bench: string): Promise<BenchSetup> {
    throw new Error(bench)
  }
}
