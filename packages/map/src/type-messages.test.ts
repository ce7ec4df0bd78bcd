// What an editor shows a user of the built package.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../tools/testing/program';

const HOVERS = [
  ['tuple(string, number)', 'OrderedCompositeComparer<[string, number]>'],
  ['tuple(t.identity, number)', 'CompositeComparer<[unknown, number]>'],
  ["t.named('a', t.descending(t.unordered(string)))", 'OrderedCompositeComparer<string[]>'],
  [
    't.record({ id: number, at: comparer, tags: t.array(string) })',
    'OrderedCompositeComparer<{ id: number; at: [string, number]; tags: string[]; }>',
  ],
];

const WRONG_PART = "Type 'number' is not assignable to type 'string";
const NO_FIT = 'a comparer that fits the keys';

/** Each mistake, the most lines that its error may have, and what the error must say. */
const MISTAKES = [
  ["new t.HashSet({ comparer }).has([1, 'a'])", 1, WRONG_PART],
  ['new t.HashMap<[number, string], 1>({ comparer })', 8, WRONG_PART],
  // Two overloads take these arguments, and each adds lines.
  ["new t.HashMap([[[1, 'a'], 2]], { comparer })", 4, NO_FIT],
  ["t.HashMap.groupBy([1], (n) => [n, 'a'], { comparer })", 4, NO_FIT],
  ['new t.SortedMap<[number, string], 1>([], { comparer })', 13, WRONG_PART],
] as const;

const FILE = join(__dirname, 'example.ts');
const text = [
  "import * as t from 'tuplekey'; import { number, string, tuple } from 'tuplekey'; const comparer = tuple(string, number);",
  ...[...HOVERS, ...MISTAKES].map(([code]) => `${code};`),
].join('\n');
const source = ts.createSourceFile(FILE, text, ts.ScriptTarget.ES2022, true);
const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2022.d.ts'],
  types: [],
  paths: { tuplekey: [join(ROOT, 'dist', 'index.d.mts')] },
};
const host = ts.createCompilerHost(options);
const program = ts.createProgram([FILE], options, {
  ...host,
  getSourceFile: (name, version) => (name === FILE ? source : host.getSourceFile(name, version)),
});
const checker = program.getTypeChecker();
const statementOf = (code) => source.statements.find((each) => each.getText() === `${code};`);

it.each(HOVERS)('%s is shown as one short type', (code, shown) => {
  expect(checker.typeToString(checker.getTypeAtLocation(statementOf(code).expression))).toBe(shown);
});

it.each(MISTAKES)('%s gets a short error that names the cause', (code, most, cause) => {
  const { pos, end } = statementOf(code);
  const error = program
    .getSemanticDiagnostics(source)
    .find(({ start }) => start >= pos && start < end);
  const lines = ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n');
  expect(lines.length).toBeLessThanOrEqual(most);
  expect(lines.join()).toContain(cause);
});
