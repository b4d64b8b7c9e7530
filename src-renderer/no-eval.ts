import { config } from 'zod/v4/core'

// Zod compiles its schemas with eval unless told not to, and the page's policy forbids eval.
config({ jitless: true })
