import { config } from 'zod'

// Zod compiles its schemas with eval unless told not to, and the page's policy forbids eval.
config({ jitless: true })
