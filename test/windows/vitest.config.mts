import { defineConfig } from 'vitest/config'
import { base } from '../../vitest.config.mts'

// One Windows for all, and a shutdown ends every program on it, so the files take turns.
export default defineConfig({
  resolve: base.resolve,
  test: {
    include: ['test/windows/*.wine.ts'],
    globalSetup: ['test/windows/set-up.ts'],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000, interval: 100 } }
  }
})
