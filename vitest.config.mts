import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: Object.fromEntries(
      ['main', 'renderer', 'shared'].map((name) => [
        `@${name}`,
        `${import.meta.dirname}/src-${name}`
      ])
    )
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // The default leaves one core idle, which on a two-core machine is half of it.
    maxWorkers: '100%',
    // Deadlines that catch a hang. Speed is measured by `npm run bench`, not here.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
})
