// Compares the built public API with the report in api/, and with the index in docs/api.md.
// After a deliberate change, pass --update to rewrite the report.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import { check, emptyFolder, ROOT, run } from './harness/run.mjs';

const ENTRIES = { index: 'tuplekey', node: 'tuplekey/node', redis: 'tuplekey/redis' };
const DIST = join(ROOT, 'dist');
const typesOf = (entry) => join(DIST, `${entry}.d.mts`);

const program = ts.createProgram(Object.keys(ENTRIES).map(typesOf), {
  module: ts.ModuleKind.Node16,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)));
  return checker.getExportsOfModule(module).map(resolve).sort(byName);
}

/** Our own declarations that `symbols` refer to, however indirectly, and that are not `known`. */
function reachedFrom(symbols, known) {
  const found = new Set(symbols);
  const isOurs = (node) =>
    join(node.getSourceFile().fileName).startsWith(DIST) &&
    ts.isSourceFile(statementOf(node).parent ?? node);
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const target = symbol && resolve(symbol);
    if (target && target.declarations?.every(isOurs) && !known.has(target)) found.add(target);
    ts.forEachChild(node, visit);
  }
  for (const symbol of found) symbol.declarations.forEach(visit);
  return [...found].filter((symbol) => !known.has(symbol)).sort(byName);
}

function print(symbol, prefix) {
  const texts = symbol.declarations.map(statementOf).map((node) => {
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return prefix + text.replace(/^ *private (?!constructor).*\n/gm, '');
  });
  return texts.join('\n');
}

async function reportOf(entry, known) {
  const exported = exportsOf(entry);
  const hidden = reachedFrom(exported, known);
  for (const symbol of hidden) known.add(symbol);
  const sections = [
    ...exported.map((symbol) => print(symbol, 'export ')),
    ...(hidden.length > 0 ? ['// Not exported, but part of the signatures above.'] : []),
    ...hidden.map((symbol) => print(symbol, '')),
  ];
  const code = await format(sections.join('\n\n'), {
    parser: 'typescript',
    printWidth: 100,
    singleQuote: true,
  });
  const heading = `# The API of ${ENTRIES[entry]}\n\nWritten by \`node tools/checks/api.mjs --update\`.`;
  return [heading, '```ts\n' + code + '```\n'].join('\n\n');
}

/** The names in the first column of the tables under an entry point's heading in docs/api.md. */
function indexedNames(entryName) {
  const sections = readFileSync(join(ROOT, 'docs', 'api.md'), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`\`${entryName}\`\n`)) ?? '';
  const cells = section.match(/^\|[^|]*/gm)?.join() ?? '';
  return Array.from(cells.matchAll(/`(\w+)`/g), ([, name]) => name);
}

const known = new Set(Object.keys(ENTRIES).flatMap(exportsOf));
for (const [entry, name] of Object.entries(ENTRIES)) {
  const report = join(ROOT, 'tools', 'checks', 'api', `${entry}.md`);
  const built = process.argv.includes('--update') ? report : join(emptyFolder(), 'built.md');
  writeFileSync(built, await reportOf(entry, known));

  await check(
    `${name} matches its report (to accept a change: node tools/checks/api.mjs --update)`,
    () => run(ROOT, 'diff', '--unified', report, built),
  );
  await check(`${name} exports at run time the values that its types declare`, async () => {
    const values = exportsOf(entry).filter((symbol) => symbol.flags & ts.SymbolFlags.Value);
    const loaded = await import(join(DIST, `${entry}.mjs`));
    assert.deepEqual(Object.keys(loaded).sort(), values.map((symbol) => symbol.name).sort());
  });
  await check(`docs/api.md lists each export of ${name} once, and nothing else`, () => {
    const exported = exportsOf(entry).map((symbol) => symbol.name);
    assert.deepEqual(indexedNames(name).sort(), exported.sort());
  });
  await check(`every export of ${name} has a doc comment`, () => {
    const bare = exportsOf(entry).filter((each) => !each.getDocumentationComment(checker).length);
    assert.deepEqual(
      bare.map((symbol) => symbol.name),
      [],
    );
  });
}

/** The string-named members that an instance has at run time, apart from those of `Object`. */
function memberNames(instance) {
  const names = new Set();
  for (let it = instance; it !== Object.prototype; it = Object.getPrototypeOf(it)) {
    for (const name of Object.getOwnPropertyNames(it)) names.add(name);
  }
  // Deep-equality libraries read the entries from this getter, whose name no subclass would use.
  for (const name of ['constructor', '[[Entries]]']) names.delete(name);
  return [...names].sort();
}

const library = await import(join(DIST, 'index.mjs'));
const ARGUMENTS = { LruMap: [{ max: 1 }], MultiIndex: [{}] };
for (const symbol of exportsOf('index')) {
  const { name, flags } = symbol;
  if (!(flags & ts.SymbolFlags.Class) || library[name].prototype instanceof Error) continue;
  await check(`the string-named members of ${name} are exactly its public ones`, () => {
    const declared = checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter((member) => !member.name.startsWith('__@'))
      .filter(
        (member) =>
          !(
            ts.getCombinedModifierFlags(member.valueDeclaration) &
            ts.ModifierFlags.NonPublicAccessibilityModifier
          ),
      );
    const instance = new library[name](...(ARGUMENTS[name] ?? []));
    assert.deepEqual(memberNames(instance), declared.map((member) => member.name).sort());
  });
}
