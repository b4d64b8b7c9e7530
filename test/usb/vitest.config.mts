import { defineConfig } from 'vitest/config'
import { base } from '../../vitest.config.mts'

// QEMU runs without KVM, so the deadlines are long, and one guest runs at a time.
export default defineConfig({
  ...base,
  root: `${import.meta.dirname}/../..`,
  test: {
    // The gud half compiles a kernel module, so it runs only on request.
    include: [`test/usb/${process.env.PANELBENCH_TEST_GUD ? '*' : 'udl'}.qemu.ts`],
    bail: 1,
    reporters: ['verbose'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 300_000, interval: 500 } }
  }
})
