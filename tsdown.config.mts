import { defineConfig, type UserConfig } from 'tsdown';

const shared = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  hash: false,
  dts: true,
  checks: { pluginTimings: false },
  deps: { neverBundle: [/^node:/] },
} satisfies UserConfig;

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
  { ...shared, name: 'tuplekey', entry: ['src/index.ts'] },
  scoped('hash', { internal: 'src/internal.ts' }),
  scoped('map', { internal: 'src/internal.ts' }),
]);
