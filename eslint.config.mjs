import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**'];
const NODE_ROOMS = ['node', 'cli'];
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

/** The rooms of each package, from the top floor down. */
const HASH_FLOORS = [['check'], ['key-string'], ['comparers'], ['structural'], ['core']];
const MAP_FLOORS = [
  ['caches'],
  ['collections'],
  ['base'],
  ['indexes'],
  ['hash-table', 'tree'],
  ['keys'],
  ['iteration', 'arguments'],
];
const SERIALIZE_FLOORS = [
  ['cli'],
  ['node', 'redis'],
  ['snapshot'],
  ['values'],
  ['verify'],
  ['schema'],
  ['format'],
];

/** Keeps each room of a package from importing its entry points, or a room that is not below it. */
function rooms(name, floors, allowed) {
  return floors.flatMap((floor, level) =>
    floor.map((room) => {
      const notBelow = floors.slice(0, level + 1).flat();
      const names = [...notBelow.filter((other) => other !== room), 'index', 'internal'];
      const barred = {
        regex: `^(\\.\\./)+(\\.\\.$|(${names.join('|')})(/|$))|^\\.\\./?$`,
        message: `${room}/ may import only the rooms below it. See docs/architecture.md.`,
      };
      return imports([`packages/${name}/src/${room}/**`], allowed, {
        barred: [barred],
        mayUseNode: NODE_ROOMS.includes(room),
      });
    }),
  );
}

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', 'tools/checks/api/'] },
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
  rooms('hash', HASH_FLOORS, []),
  imports(['packages/map/src/**'], [HASH]),
  rooms('map', MAP_FLOORS, [HASH]),
  imports(['packages/serialize/src/**'], [HASH, MAP]),
  rooms('serialize', SERIALIZE_FLOORS, [HASH, MAP]),
  { files: TESTS, rules: { 'no-sparse-arrays': 'off' } },
  { files: ['benchmarks/src/method/own-code.ts'], rules: { 'no-new-func': 'off' } },
);
