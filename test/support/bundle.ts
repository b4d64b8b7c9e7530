import { builtinModules } from 'node:module'
import { build } from 'vite'
import { base } from '../../vitest.config.mts'

/** A test's own program as one CommonJS file, for running where TypeScript cannot. */
export async function bundle(entry) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: base.resolve,
    ssr: { noExternal: true, external: ['electron', ...builtinModules] },
    build: {
      ssr: entry,
      write: false,
      target: 'node18',
      rollupOptions: {
        external: ['usb', 'lz4-napi'],
        output: { format: 'cjs', codeSplitting: false }
      }
    }
  })
  // The product finds its resources from the folder that its code is in.
  return `__dirname = ${JSON.stringify(import.meta.dirname)};\n${output[0].code}`
}
