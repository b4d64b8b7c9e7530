import { defineConfig } from 'vitest/config'

// These build and install whole packages, which takes too long for `npm test`.
export default defineConfig({
  test: { include: ['test/ship/*.ship.ts'], testTimeout: 900_000, hookTimeout: 900_000 }
})
