import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**'];
const NODE_FOLDERS = ['node', 'cli'];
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

/**
 * The layers of each package, from the top down. Folders in one layer may not import each other.
 */
const HASH_LAYERS = [['check'], ['key-string'], ['comparers'], ['structural'], ['core']];
const MAP_LAYERS = [
  ['caches'],
  ['collections'],
  ['base'],
  ['indexes'],
  ['hash-table', 'tree'],
  ['keys'],
  ['iteration', 'arguments'],
];
const SERIALIZE_LAYERS = [
  ['cli'],
  ['node', 'redis'],
  ['snapshot'],
  ['values'],
  ['verify'],
  ['schema'],
  ['format'],
];

const DOOR_MESSAGE = 'Use a hash table only through hash-table/index.ts. See docs/architecture.md.';
const TABLE_INSIDES = [
  { regex: '/hash-table/', message: DOOR_MESSAGE },
  {
    regex: '^@tuplekey/hash/internal$',
    importNames: ['WrittenKey', 'KeyReader', 'Tracer'],
    message: DOOR_MESSAGE,
  },
];

/**
 * Keeps each folder from importing its package's entry points, or a folder that is not below it.
 */
function layerRules(name, layers, allowed) {
  return layers.flatMap((layer, level) =>
    layer.map((folder) => {
      const notBelow = layers.slice(0, level + 1).flat();
      const names = [...notBelow.filter((other) => other !== folder), 'index', 'internal'];
      const barred = {
        regex: `^(\\.\\./)+(\\.\\.$|(${names.join('|')})(/|$))|^\\.\\./?$`,
        message: `${folder}/ may import only the layers below it. See docs/architecture.md.`,
      };
      return imports([`packages/${name}/src/${folder}/**`], allowed, {
        barred: [barred, ...(name === 'hash' || folder === 'hash-table' ? [] : TABLE_INSIDES)],
        mayUseNode: NODE_FOLDERS.includes(folder),
      });
    }),
  );
}

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', 'site/', 'tools/checks/api/'] },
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
  layerRules('hash', HASH_LAYERS, []),
  imports(['packages/map/src/**'], [HASH]),
  layerRules('map', MAP_LAYERS, [HASH]),
  imports(['packages/serialize/src/**'], [HASH, MAP]),
  layerRules('serialize', SERIALIZE_LAYERS, [HASH, MAP]),
  { files: TESTS, rules: { 'no-sparse-arrays': 'off' } },
  { files: ['benchmarks/src/method/own-code.ts'], rules: { 'no-new-func': 'off' } },
);
