import { defineConfig } from 'vitest/config'
import { base } from '../../vitest.config.mts'

// One file at a time, so that only one of them fills the cache. The first fill takes a download.
export default defineConfig({
  ...base,
  root: `${import.meta.dirname}/../..`,
  test: {
    ...base.test,
    include: ['test/kernel/**/*.kernel.ts'],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000
  }
})
