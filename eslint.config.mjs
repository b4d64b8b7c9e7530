import { readdirSync } from 'node:fs'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of src-main, lowest first. Each may import only from the rows above its own. */
const LAYERS = [
  ['support'],
  ['analysis', 'edid', 'languages'],
  ['specs', 'devices', 'timings'],
  ['benches', 'datasheets'],
  ['checks', 'simulator'],
  ['imports', 'runs'],
  ['reports'],
  ['workbench'],
  ['server'],
  ['cli', 'desktop']
]

/** The same for src-renderer. Besides, no screen imports from another. */
const UI_LAYERS = ['composables', 'components', 'frame', 'screens']
const SCREENS = readdirSync(`${import.meta.dirname}/src-renderer/screens`)

const ELECTRON = { regex: '^electron$', message: 'Only src-main/desktop imports electron.' }
const NODE = { regex: '^node:', message: 'This code also runs in the browser.' }
const side = (name) => ({
  regex: `^@${name}/|(^|/)src-${name}/`,
  message: `Imports run one way: this folder must not use src-${name}.`
})
const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] }
})

const layerRules = LAYERS.flatMap((row, level) =>
  row.map((folder) => {
    const barred = LAYERS.slice(level)
      .flat()
      .filter((other) => other !== folder)
    return restrict(
      `src-main/${folder}/**`,
      side('renderer'),
      ...(folder === 'desktop' ? [] : [ELECTRON]),
      {
        regex: `^(@main/|(\\.\\./)+)(${barred.join('|')})/`,
        message: `Imports run one way: see LAYERS in eslint.config.mjs.`
      }
    )
  })
)

const NOT_IN_UI = [side('main'), ELECTRON, NODE]
const uiRule = (folder, barred) =>
  restrict(`src-renderer/${folder}/**`, ...NOT_IN_UI, {
    regex: `^(@renderer/|(\\.\\./)+)(${barred.join('|')})/`,
    message: 'Imports run one way: see UI_LAYERS in eslint.config.mjs.'
  })
const uiLayerRules = [
  ...UI_LAYERS.slice(0, -1).map((folder, level) => uiRule(folder, UI_LAYERS.slice(level + 1))),
  uiRule('screens', ['screens', ...SCREENS])
]

export default ts.config(
  { ignores: ['out', 'dist', 'demo-output'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true }
      ],
      'vue/no-v-html': 'error',
      // Optional props are typed, and undefined is their intended default.
      'vue/require-default-prop': 'off'
    }
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    // A promise that nobody awaits could let a run go on before the bench is ready.
    files: ['src-main/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error'
    }
  },
  restrict('src-shared/**', side('main'), side('renderer'), ELECTRON, NODE),
  restrict('src-renderer/**', ...NOT_IN_UI),
  layerRules,
  uiLayerRules
)
