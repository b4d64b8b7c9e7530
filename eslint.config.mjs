import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** The folders of src-main, lowest first. Each may import only from the rows above its own. */
const LAYERS = [
  ['support'],
  ['analysis', 'edid', 'timing'],
  ['specs', 'devices'],
  ['benches'],
  ['checks', 'simulator'],
  ['imports', 'runs'],
  ['reports'],
  ['workbench'],
  ['server'],
  ['cli', 'desktop']
]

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
    ignores: process.env.QUICK_LINT ? ['**'] : [],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error'
    }
  },
  restrict('src-shared/**', side('main'), side('renderer'), ELECTRON, NODE),
  restrict('src-renderer/**', side('main'), ELECTRON, NODE),
  layerRules
)
