// Writes docs/licences.md from package-lock.json: `npm run licences`.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))

/** Development dependencies whose code or fonts the build copies into the app. */
const BUNDLED = [
  'vue',
  '@vue/reactivity',
  '@vue/runtime-core',
  '@vue/runtime-dom',
  '@vue/shared',
  'vue-router',
  'pinia',
  'es-toolkit',
  '@lucide/vue',
  '@fontsource-variable/inter',
  'electron'
]

const nameOf = (path) => path.split('node_modules/').pop()

/** The lock file leaves out a licence that a package states in an old form. */
function licenceOf(path) {
  if (packages[path].license) return packages[path].license
  const { licenses = [] } = JSON.parse(readFileSync(join(root, path, 'package.json'), 'utf8'))
  if (!licenses.length) throw new Error(`${path} states no licence. Look it up before shipping it.`)
  return licenses.map(({ type }) => type).join(' OR ')
}

const shipped = Object.entries(packages)
  .filter(([path, { dev }]) => path && (!dev || BUNDLED.includes(nameOf(path))))
  .map(([path, { version }]) => ({ name: `${nameOf(path)} ${version}`, licence: licenceOf(path) }))

const rows = [...new Set(shipped.map(({ licence }) => licence))].sort().map((licence) => {
  const names = shipped.filter((entry) => entry.licence === licence).map(({ name }) => name)
  return `| ${licence} | ${[...new Set(names)].sort().join(', ')} |`
})

writeFileSync(
  join(root, 'docs', 'licences.md'),
  `# Third-party licences

These packages ship with Panelbench, with the licence that each one states. A package for one operating
system ships only there. \`npm run licences\` writes this page from \`package-lock.json\`.

Each licence's text is in its package's folder under \`node_modules\`. For the code that is bundled into the
UI, it is in \`out/renderer/licences.md\`. A desktop package also holds \`LICENSE.electron.txt\` and
\`LICENSES.chromium.html\`, which cover Electron and all that is built into it. The command line of each package
brings Node.js, whose licences are in \`panelbench-files/LICENSE.node.txt\`.

| Licence | Packages |
|---|---|
${rows.join('\n')}
`
)
