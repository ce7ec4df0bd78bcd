/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const shared: Config = {
  testEnvironment: 'node',
  roots: ['<rootDir>/packages', '<rootDir>/docs'],
  setupFiles: ['<rootDir>/tools/testing/seed.ts'],
  // Reading a global is slow inside jest's sandbox, and hashing reads these at every step.
  sandboxInjectedGlobals: ['Math', 'Array', 'Object', 'Number'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'commonjs', moduleResolution: 'bundler', rootDir: '.' } },
    ],
  },
  moduleNameMapper: {
    '^@tuplekey/(hash|map|serialize)$': '<rootDir>/packages/$1/src',
    '^@tuplekey/(hash|map|serialize)/(.+)$': '<rootDir>/packages/$1/src/$2',
  },
};

const config: Config = {
  testTimeout: 60_000,
  // By default jest leaves one core idle, which on two cores means no parallelism at all.
  maxWorkers: '100%',
  // The quick tests start no Redis server, so they say nothing about that folder.
  collectCoverageFrom: ['packages/*/src/**/*.ts', '!**/*.test.ts', '!**/{testing,redis}/**'],
  coverageReporters: ['text-summary', 'html'],
  projects: [
    { ...shared, displayName: 'quick', testRegex: '(?<!\\.(slow|redis))\\.test\\.ts$' },
    { ...shared, displayName: 'slow', testRegex: '\\.slow\\.test\\.ts$' },
    // These start redis-server.
    { ...shared, displayName: 'redis', testRegex: '\\.redis\\.test\\.ts$' },
  ],
};

export default config;
