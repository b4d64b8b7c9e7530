import { readdirSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

const alias = {
  '@main': resolve('src-main'),
  '@renderer': resolve('src-renderer'),
  '@shared': resolve('src-shared')
}

/** Each `<name>.entry.ts` is a program, child process or worker, and builds to `out/main/<name>.js`. */
const entries = Object.fromEntries(
  readdirSync('src-main', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.entry.ts'))
    .map((file) => [basename(file, '.entry.ts'), resolve('src-main', file)])
)

/** A slow build is nothing that a user could act on. */
const checks = { bundlerTimings: false }

// The targets are those of the oldest Electron that the desktop tests run on.
export default defineConfig({
  main: {
    // Fontkit's Unicode tables, in the form that needs no data file beside the bundle.
    resolve: {
      alias: {
        ...alias,
        '#binary-trie': resolve('node_modules/unicode-properties/binaryTrie.browser.js')
      }
    },
    build: {
      target: 'node18',
      // Node 18 cannot require an ES module, and one bundle starts faster than many files.
      externalizeDeps: { exclude: ['d3-scale', 'fontkit', 'pdfjs-dist', 'pdfkit', 'yaml', 'zod'] },
      // Only `require` can read from a packaged app's archive there.
      rollupOptions: {
        checks,
        input: entries,
        output: { format: 'cjs', dynamicImportInCjs: false }
      }
    }
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node18',
      rollupOptions: { input: resolve('src-main/desktop/preload.ts'), output: { format: 'cjs' } }
    }
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome114',
      minify: true,
      // The page's policy allows no fonts from data: addresses.
      assetsInlineLimit: 0,
      license: { fileName: 'licences.md' },
      rollupOptions: { checks, input: resolve('src-renderer/index.html') }
    }
  }
})
