import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.test-d.ts', 'src/**/test-*.ts'];

const forbid = (selector, message) => ({ selector, message });

/** In the source, one statement does one thing. */
const READABLE = {
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-sequences': ['error', { allowInParentheses: false }],
  'no-void': ['error', { allowAsStatement: true }],
  curly: ['error', 'multi-line'],
  '@typescript-eslint/no-non-null-assertion': 'error',
  'no-restricted-syntax': [
    'error',
    forbid(
      ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
      'Give an assignment a statement of its own.',
    ),
  ],
};

/** Asks each module to open with a comment that says what it is for. */
const purpose = {
  create: (context) => ({
    Program(node) {
      if (!context.sourceCode.text.startsWith('// '))
        context.report({ node, message: 'Say what this module is for.' });
    },
  }),
};

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'demo/**/build', 'site/dist', 'bench/results']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['src/elements/**', 'src/builder/**'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
  },
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: ['**/*.test-d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  {
    files: ['src/**/*.ts', 'site/**/*.js'],
    ignores: TESTS,
    plugins: { formloom: { rules: { purpose } } },
    rules: { ...READABLE, 'formloom/purpose': 'error' },
  },
);
