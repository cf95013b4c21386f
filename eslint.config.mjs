import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Each folder of lib/ imports only from those before it.
const CORE = ['base', 'percent', 'host', 'syntax', 'url', 'mapping', 'iri'];
const ENTRIES = [
  'reference',
  'pattern',
  'http',
  'text',
  'links',
  'names',
  'encodings',
  'node',
  'idna',
  'unorm',
  'markdown',
  'markdown-it',
  'remark',
  'eslint',
];
const LAYERS = [...CORE, ...ENTRIES];

const layering = LAYERS.map((folder, index) => {
  const patterns = LAYERS.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `lib/${folder} imports only from the folders before it.`,
  }));
  patterns.push(
    CORE.includes(folder)
      ? { regex: '^\\.\\./index', message: 'The root entry is built from this folder.' }
      : {
          regex: '^(\\.\\./)+iri/',
          message: 'Take the class from the root entry, so there is one.',
        },
  );
  patterns.push({ regex: 'parser/cursor', message: 'The cursor is private to the parser.' });
  const usesNode = folder === 'node' || folder === 'eslint';
  const nodeOnly = usesNode ? [] : ['Buffer', 'process', 'require', 'global'];
  if (!usesNode)
    patterns.push({ regex: '^node:', message: 'Only lib/node and lib/eslint may use Node.' });
  return {
    files: [`lib/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...nodeOnly],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', 'types', 'coverage', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // Controls and lone combining characters are what this library's patterns are about.
      'no-control-regex': 'off',
      'no-misleading-character-class': 'off',
    },
  },
  { files: ['lib/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  {
    files: ['lib/**'],
    ignores: ['lib/base/errors.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name=/Error$/]',
          message: 'Make errors with lib/base/errors.ts, so that each has a code.',
        },
      ],
    },
  },
  { files: ['spec/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layering,
);
