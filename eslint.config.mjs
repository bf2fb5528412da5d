import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.test-d.ts', '**/test-helpers.ts'];

/** For each folder, those that it must not import: docs/architecture.md draws the direction. */
const ABOVE_ENGINE = ['formatters', 'spreadsheet', 'json-schema', 'lint', 'keeping', 'elements', 'theme', 'frameworks'];
const ENGINE_LAYERS = [
  ['support'],
  ['path', 'messages'],
  ['expression'],
  ['rules'],
  ['definition'],
  ['tree'],
  ['validate'],
  ['model'],
];
const FORBIDDEN = {
  ...Object.fromEntries(
    ENGINE_LAYERS.flatMap((folders, level) =>
      folders.map((folder) => [`engine/${folder}`, [...ENGINE_LAYERS.slice(level + 1).flat(), ...ABOVE_ENGINE]]),
    ),
  ),
  formatters: ABOVE_ENGINE.slice(1),
  spreadsheet: ABOVE_ENGINE.slice(2),
  'json-schema': ABOVE_ENGINE.slice(3),
  lint: ABOVE_ENGINE.slice(4),
  keeping: ABOVE_ENGINE.slice(5),
  elements: ['frameworks', 'json-schema', 'lint'],
};

const layering = Object.entries(FORBIDDEN).map(([folder, others]) => ({
  files: [`src/${folder}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${others.join('|')})/`, message: 'Imports point towards the engine and its paths.' },
          ...(folder === 'elements' ? [] : [{ regex: '^@?lit', message: 'This part runs without a DOM.' }]),
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'demo/**/build', 'bench/results']),
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['src/elements/**'], extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']] },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.test-d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  layering,
);
