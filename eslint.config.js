import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'test/**'];
const CONSOLE = ['web/src/**/*.{ts,tsx}', 'subgraphs/plugins/*/console/**/*.{ts,tsx}'];
const FOLDERS =
  'schema|subgraphs|gateway|web|test|kit|inventory|addressing|identity|search|automation';

/** Imports point one way: gateway → subgraphs → kit → schema. */
function mayImport(files, packages, ...more) {
  const allowed = packages.map((name) => `@plinth/${name}`).join(' and ') || 'no other package';
  const patterns = [
    {
      regex: `^@plinth/(?!(${packages.join('|')})(/|$))`,
      message: `This folder may import ${allowed}.`,
    },
    {
      regex: `^(\\.\\./)+(subgraphs/|(${FOLDERS})/src/)`,
      message: 'Import another package by its name.',
    },
    ...more,
  ];
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist/', '.plinth/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      'max-lines': ['error', 400],
      'no-warning-comments': ['error', { terms: ['todo', 'fixme'] }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: CONSOLE,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['{schema,subgraphs,gateway}/**/*.ts'],
    ignores: [...TESTS, ...CONSOLE],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  mayImport(['schema/**'], [], {
    regex: '^(node:(fs|net|https?|child_process)|postgres$)',
    message: 'The schema package does no I/O.',
  }),
  mayImport(['subgraphs/**'], ['kit', 'schema']),
  mayImport(['subgraphs/kit/**'], ['schema']),
  mayImport(['subgraphs/plugins/**'], []),
  mayImport(['web/**'], ['schema']),
);
