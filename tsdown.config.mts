import { defineConfig, type UserConfig } from 'tsdown';

const shared = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  hash: false,
  // Left to itself, a shared chunk of types can take the file name of an entry.
  outputOptions: (options, format) => ({
    ...options,
    chunkFileNames: `shared/[name].${format === 'cjs' ? 'cjs' : 'mjs'}`,
  }),
  dts: true,
  checks: { pluginTimings: false },
  deps: { neverBundle: [/^node:/] },
} satisfies UserConfig;

const entry = { index: 'src/index.ts', node: 'src/node.ts' };

function scoped(name: string, entry: Record<string, string>): UserConfig {
  return {
    ...shared,
    name,
    cwd: `packages/${name}`,
    tsconfig: '../../tsconfig.json',
    entry: { index: 'src/index.ts', ...entry },
    deps: { neverBundle: [/^node:/, /^@tuplekey\//] },
  };
}

export default defineConfig([
  {
    ...shared,
    name: 'tuplekey',
    // Entries built together share one copy of the classes. The command needs no CommonJS twin.
    entry,
    format: { esm: { entry: { ...entry, cli: 'src/cli.mts' } }, cjs: {} },
  },
  scoped('hash', { internal: 'src/internal.ts' }),
  scoped('map', { internal: 'src/internal.ts' }),
  scoped('serialize', { node: 'src/node/index.ts' }),
]);
