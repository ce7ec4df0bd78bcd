import ts from 'typescript';

// A claim is a `// => value` or `// throws Name: text` comment. It follows a statement, on the
// statement's last line or on the next line.
const ANY_CLAIM = /\/\/ *(=>|throws\b)/g;
const CLAIM = /^ *\n? *\/\/ (?:=> (.+)|throws (\w+)(?:: (.+))?)$/m;

const PRELUDE = `
  import $assert from 'node:assert/strict';
  const $unmet = new Set($CLAIMS);
  process.on('exit', (code) => code || $assert.deepEqual([...$unmet], [], 'A claim never ran.'));
  function $equals(id, actual, expected) { $unmet.delete(id); $assert.deepEqual(actual, expected); }
  function $threw(id, error, name, text) {
    $unmet.delete(id);
    $assert.ok(error?.name === name && error.message.includes(text),
      'Expected ' + name + ': ' + text + ', got ' + (error ?? 'no error'));
  }
`;

/** The JavaScript of a block, with each `// =>` and `// throws` comment turned into an assertion. */
export function withAssertions(code) {
  const source = ts.createSourceFile('block.mts', code, ts.ScriptTarget.Latest, true);
  const claims = [];
  (function visit(node) {
    const match = ts.isExpressionStatement(node) && CLAIM.exec(code.slice(node.end));
    if (match && match.index === 0) claims.push({ node, match });
    else ts.forEachChild(node, visit);
  })(source);
  if (claims.length !== (code.match(ANY_CLAIM) ?? []).length) {
    throw new Error('Write `expression; // => literal` or `expression; // throws Name: text`.');
  }

  let checked = code;
  for (const { node, match } of [...claims].reverse()) {
    const [, literal, name, text = ''] = match;
    const [id, expression] = [node.pos, node.expression.getText()];
    const assertion = literal
      ? `$equals(${id}, (${expression}), (${literal}));`
      : `{ let $error; try { (${expression}); } catch (error) { $error = error; } ` +
        `$threw(${id}, $error, '${name}', ${JSON.stringify(text)}); }`;
    checked = checked.slice(0, node.getStart()) + assertion + checked.slice(node.end);
  }
  const { outputText, diagnostics } = ts.transpileModule(checked, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new Error('Only a literal may follow `// =>`.');
  return (
    PRELUDE.replace('$CLAIMS', JSON.stringify(claims.map(({ node }) => node.pos))) + outputText
  );
}
