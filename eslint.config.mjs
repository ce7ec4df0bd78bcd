import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**'];
const NODE_ONLY = ['packages/serialize/src/node/**', 'packages/serialize/src/cli/**'];
const NODE_MESSAGE = 'Only serialize/src/node and serialize/src/cli may use Node.';

/** Lets `files` import other packages only through the `allowed` entry points. */
function imports(files, allowed, { mayUseNode = false, barred = [] } = {}) {
  const patterns = [
    ...barred,
    {
      regex: `^(?!(${allowed.join('|')})$)(@tuplekey/|tuplekey(/|$))`,
      message: 'Imports run serialize -> map -> hash, and only through entry points.',
    },
    {
      regex: '^\\..*/(hash|map|serialize)/(src|dist)(/|$)',
      message: 'Import another package by its name.',
    },
  ];
  if (!mayUseNode) {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: NODE_MESSAGE });
  }
  const nodeGlobals = ['Buffer', 'process', 'global', 'require', 'setImmediate', '__dirname'];
  return {
    files,
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': mayUseNode
        ? 'off'
        : ['error', ...nodeGlobals.map((name) => ({ name, message: NODE_MESSAGE }))],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  };
}

const HASH = '@tuplekey/hash(/internal)?';
const MAP = '@tuplekey/map(/internal)?';

/** The rooms of `map`, from the top floor down. */
const FLOORS = [
  ['collections'],
  ['base'],
  ['indexes'],
  ['hash-table', 'tree'],
  ['keys'],
  ['support'],
];

/** Keeps each room from importing the entry points, or a room that is not below it. */
const rooms = FLOORS.flatMap((floor, level) =>
  floor.map((room) => {
    const notBelow = FLOORS.slice(0, level + 1).flat();
    const names = [...notBelow.filter((name) => name !== room), 'index', 'internal'];
    const barred = {
      regex: `^(\\.\\./)+(\\.\\.$|(${names.join('|')})(/|$))|^\\.\\./?$`,
      message: `${room}/ may import only the rooms below it. See docs/architecture.md.`,
    };
    return imports([`packages/map/src/${room}/**`], [HASH], { barred: [barred] });
  }),
);

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', 'checks/api/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      curly: ['error', 'multi-line'],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
    },
  },
  imports(['packages/hash/src/**'], []),
  imports(['packages/map/src/**'], [HASH]),
  rooms,
  imports(['packages/serialize/src/**'], [HASH, MAP]),
  imports(NODE_ONLY, [HASH, MAP], { mayUseNode: true }),
  { files: TESTS, rules: { 'no-sparse-arrays': 'off' } },
  { files: ['benchmarks/src/method/own-code.ts'], rules: { 'no-new-func': 'off' } },
);
