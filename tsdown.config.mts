import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

const MSGPACK = '@msgpack/msgpack';
const MSGPACK_NOTICE = `/*! ${MSGPACK}\n\n${readFileSync(`node_modules/${MSGPACK}/LICENSE`, 'utf8')}*/`;
const STAND_INS = resolve('packages/serialize/src/format/text-stand-ins.ts');

interface Group {
  readonly name: string;
  readonly test: RegExp;
}

const MSGPACK_GROUP: Group = { name: 'msgpack', test: /@msgpack.msgpack/ };

/**
 * Puts shared chunks under shared/, where their file names cannot clash with an entry's.
 */
function output(esm: Group[] = [], cjs: Group[] = []): UserConfig['outputOptions'] {
  return (options, format) => ({
    ...options,
    strict: format === 'cjs',
    // Only local variables are shortened. Functions and classes keep their names, for stack traces.
    // The ES modules keep one statement for each declaration, which the plug-ins below rely on.
    minify: {
      compress: {
        keepNames: { function: true, class: true },
        joinVars: format === 'cjs',
        sequences: format === 'cjs',
      },
      mangle: { toplevel: false, keepNames: true },
      codegen: { removeWhitespace: format === 'cjs' },
    },
    chunkFileNames: `shared/[name].${format === 'cjs' ? 'cjs' : 'mjs'}`,
    codeSplitting: { groups: [...(format === 'cjs' ? cjs : esm), MSGPACK_GROUP] },
    banner: ({ moduleIds }) => (moduleIds.some(isMsgpackCode) ? MSGPACK_NOTICE : ''),
  });
}

const isMsgpackCode = (id: string): boolean => MSGPACK_GROUP.test.test(id) && !id.endsWith('.d.ts');

/** A comment that takes whole lines, as the bundler prints it. A licence starts with `/*!`. */
const COMMENT = /^\t*(\/\*\*[^]*?\*\/|\/\/#(end)?region.*)\n/gm;

/** Drops comments from the code. The bundler's own option would strip the declarations too. */
const withoutComments: Rolldown.Plugin = {
  name: 'without-comments',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && /\.[cm]js$/.test(file.fileName)) {
        file.code = file.code.replace(COMMENT, '');
      }
    }
  },
};

/**
 * Ends a line after each top-level statement and each method of the CommonJS code, which has no
 * other white space. Node prints the whole line on which an uncaught error was thrown.
 */
const lineBreaks: Rolldown.Plugin = {
  name: 'line-breaks',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk' || !file.fileName.endsWith('.cjs')) continue;
      const ends = this.parse(file.code).body.flatMap((statement) => {
        const values = statement.type === 'VariableDeclaration' ? statement.declarations : [];
        const members = values.flatMap(({ init }) =>
          init?.type === 'ClassExpression' ? init.body.body : [],
        );
        return [...members, statement].map(({ end }) => end);
      });
      file.code = [0, ...ends].map((start, i) => file.code.slice(start, ends[i])).join('\n');
    }
  },
};

/** Escapes characters beyond ASCII. Just one makes V8 read and parse the file as two-byte text. */
const asciiOnly: Rolldown.Plugin = {
  name: 'ascii-only',
  generateBundle(_, files) {
    const escape = (unit: string): string =>
      `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && /\.[cm]js$/.test(file.fileName)) {
        file.code = file.code.replace(/[\x80-\uffff]/g, escape);
      }
    }
  },
};

/** A top-level class, as the bundler prints it. Only its last line starts with a brace. */
const CLASS = /^var (\w+) = class(?: \w+)?( extends \w+)? (\{\n[^]*?\n\});$/gm;

/**
 * Wraps each class in a call that is marked pure. Webpack keeps an unused class that has a computed
 * method name, such as `[Symbol.iterator]`. In an earlier hook, the bundler would undo the wrapping.
 */
const pureClasses: Rolldown.Plugin = {
  name: 'pure-classes',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== 'chunk' || !file.fileName.endsWith('.mjs')) continue;
      file.code = file.code.replace(CLASS, 'var $1 = /* @__PURE__ */ (() => class $1$2 $3)();');
    }
  },
};

const shared = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  hash: false,
  plugins: [withoutComments, lineBreaks, pureClasses, asciiOnly],
  outputOptions: output(),
  dts: true,
  checks: { pluginTimings: false },
  // The MessagePack library is bundled, so that its TextEncoder and TextDecoder, which some
  // engines lack, can be replaced.
  deps: { neverBundle: [/^node:/], alwaysBundle: [MSGPACK], onlyBundle: [MSGPACK] },
  inputOptions: {
    resolve: { mainFields: ['module', 'main'] },
    optimization: { inlineConst: { mode: 'all', pass: 3 } },
    transform: {
      inject: {
        TextEncoder: [STAND_INS, 'EncoderStandIn'],
        TextDecoder: [STAND_INS, 'DecoderStandIn'],
      },
    },
  },
} satisfies UserConfig;

const entry = { index: 'src/index.ts', node: 'src/node.ts', redis: 'src/redis.ts' };

function scoped(name: string, entry: Record<string, string>): UserConfig {
  return {
    ...shared,
    name,
    cwd: `packages/${name}`,
    tsconfig: '../../tsconfig.json',
    entry: { index: 'src/index.ts', ...entry },
    deps: { ...shared.deps, neverBundle: [/^node:/, /^@tuplekey\//] },
  };
}

/**
 * For ESM, puts the collections in their own chunk, so that a bundler can drop the snapshot code
 * entirely. For CommonJS, puts all that the main entry needs in one chunk, which loads faster.
 */
const collections = output(
  [{ name: 'collections', test: /packages.(hash|map).src(?!.*\.d\.ts$)/ }],
  [{ name: 'library', test: /@msgpack.msgpack|packages.\w+.src.(?!node|redis|cli|.*\.d\.ts$)/ }],
);

/**
 * The same build with no generated code, for browsers and unknown runtimes. It shares the types.
 */
function forBrowsers(config: UserConfig): UserConfig {
  const compile = resolve('packages/map/src/hash-table/paths/compile.browser.ts');
  const canCompile = resolve('packages/hash/src/core/can-compile.browser.ts');
  const alias = {
    './compile': compile,
    './core/can-compile': canCompile,
    '../core/can-compile': canCompile,
  };
  return { ...config, outDir: 'dist/browser', dts: false, alias };
}

const hash = scoped('hash', { internal: 'src/internal.ts' });
const map = scoped('map', { internal: 'src/internal.ts' });

export default defineConfig([
  {
    ...shared,
    name: 'tuplekey',
    // Entries built together share one copy of the classes. The command is built as ESM only.
    entry,
    format: { esm: { entry: { ...entry, cli: 'src/cli.mts' } }, cjs: {} },
    outputOptions: collections,
  },
  forBrowsers({
    ...shared,
    name: 'tuplekey',
    // The Node entries are built here too, so that they return the same classes as this index.
    entry,
    outputOptions: collections,
  }),
  hash,
  forBrowsers(hash),
  map,
  forBrowsers(map),
  scoped('serialize', { node: 'src/node/index.ts', redis: 'src/redis/index.ts' }),
]);
