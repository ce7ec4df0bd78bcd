// Generates the source of a fast path, around the statements that a `Tracer` produced for its keys.
//
// The generated code repeats general-path.ts, `rowOf` of keyed-rows.ts, and `matches` and `store` of
// key-store.ts. A change to any of those must be made here too. compile.test.ts and
// uncompiled.test.ts run the same model test with and without it.
import {
  ALWAYS_EQUAL,
  copyWith,
  DIGEST_KIND,
  hashSource,
  NO_COMPARISON,
  type Tracer,
} from '@tuplekey/hash/internal';
import { cellAt, setCell } from '../storage/cells';
import { VALUE } from '../storage/rows';
import { EMPTY } from '../storage/slot-index';
import { FLAT_PATH } from './flat-path';

/**
 * Returns an expression for a `Path`. In each function, `break fast` falls back to FLAT_PATH.
 *
 * @param rebuilt An expression that rebuilds the key from the tracer's variables.
 */
export function sourceOf(code: Tracer, rebuilt: string): string {
  const words = [...code.words, ...code.refs.map((ref) => ref.digest)];
  const needsCopy = !code.isExact || code.refs.some((ref) => ref.refComparer?.copy);
  const fallback = code.use(FLAT_PATH);
  // The callback may modify the caller's key object. So `update` and `compute` are generated only
  // if the key can be rebuilt from the variables, with no copy and no user code.
  const withCallback = (start: string, argument: string): string =>
    needsCopy || code.hasCalledUser
      ? ''
      : `fast: {
        ${searchSource(code, words, 'break fast;')}
        ${start}
        const before = table.version;
        const value = callback(${argument});
        if (table.version !== before) row = table.obtain(${rebuilt});
        else if (row < 0) { ${addSource(code, words, rebuilt)} }
        table.set(row, ${VALUE}, value);
        return value;
      }`;
  return `{
    find(table, key) {
      fast: {
        ${searchSource(code, words, 'continue;')}
        return row;
      }
      return ${fallback}.find(table, key);
    },
    obtain(table, key, value) {
      fast: {
        ${searchSource(code, words, 'break fast;')}
        if (row >= 0) return row;
        ${addSource(code, words, 'key')}
        if (value !== void 0) table.set(row, ${VALUE}, value);
        return row;
      }
      return ${fallback}.obtain(table, key, value);
    },
    update(table, key, callback) {
      ${withCallback('', `row < 0 ? void 0 : table.get(row, ${VALUE})`)}
      return ${fallback}.update(table, key, callback);
    },
    compute(table, key, callback) {
      ${withCallback(`if (row >= 0) return table.get(row, ${VALUE});`, 'key')}
      return ${fallback}.compute(table, key, callback);
    },
    keyAt(table, row) {
      const { keys } = table;
      ${needsCopy ? '' : `fast: { ${loadSource(code, words)} return ${rebuilt}; }`}
      return ${fallback}.keyAt(table, row);
    },
  }`;
}

/**
 * Returns statements that do the work of `write` and `rowOf`, and set `row`.
 *
 * @param onCollision The statement to run at a row with the same words but a different string.
 *   Inserts leave the fast path there, because only the general path learns from collisions.
 */
function searchSource(code: Tracer, words: readonly string[], onCollision: string): string {
  const { hasCalledUser } = code;
  const guard = hasCalledUser ? 'table.guard(version);' : '';
  // The plans are read after the key, because one of its getters may have made the table learn.
  const write = [...code.statements, 'var { plans } = table.learned;', ...code.lastStatements].join(
    '\n',
  );
  const sameRefs = code.refs.map(({ value, digest, refComparer }, i) => {
    const stored = `${code.use(cellAt)}(keys.refs, firstRef + ${i})`;
    if (refComparer === ALWAYS_EQUAL) return '';
    if (refComparer === undefined) {
      const isShort = `(${digest} & ${DIGEST_KIND}) === ${NO_COMPARISON}`;
      return `if (!(${isShort}) && ${stored} !== ${value}) ${onCollision}`;
    }
    return `const stored${i} = ${stored};
      const isSame${i} = stored${i} === ${value} || ${code.use(refComparer)}.equals(stored${i}, ${value});
      ${guard}
      if (!isSame${i}) continue;`;
  });
  return `
    const { seed${hasCalledUser ? ', version' : ''} } = table;
    ${hasCalledUser ? `try { ${write} } catch (error) { throw table.format.explain(error, key, seed); }` : write}
    ${guard}
    ${hashSource(words, (value) => code.use(value))}
    const { keys } = table;
    const { slots, base, mask } = table.index;
    let row = -1;
    for (let i = hash & mask, slot; (slot = slots[base + i]) !== ${EMPTY}; i = (i + 1) & mask) {
      if (((slot ^ hash) & ~mask) !== 0) continue;
      const found = (slot & mask) - 1;
      if (keys.wordCount(found) !== ${words.length}) continue;
      const { words } = keys, at = keys.wordStart(found);
      ${words.map((word, i) => `if (words[at + ${i}] !== ${word}) continue;`).join('\n')}
      ${sameRefs.length > 0 ? 'const firstRef = keys.refStart(found);' : ''}
      ${sameRefs.join('\n')}
      row = found;
      break;
    }`;
}

/** Returns statements that do the work of `add`, and set `row`. `key` is an expression. */
function addSource(code: Tracer, words: readonly string[], key: string): string {
  const { refs, isExact } = code;
  const copyOf = (comparer: string, value: string): string =>
    `${code.use(copyWith)}(${comparer}, ${value})`;
  return `
    ${refs.map(({ value, refComparer }) => (refComparer?.copy ? `${value} = ${copyOf(code.use(refComparer), value)};` : '')).join('')}
    ${isExact ? '' : `const copy = ${copyOf('table.comparer', 'key')};`}
    ${code.hasCalledUser ? 'table.guard(version);' : ''}
    const { follower } = table;
    const plan = follower?.admit(table, ${key}, ${words.length}, ${refs.length});
    row = table.addRow(hash, ${words.length}, ${refs.length});
    const { words } = keys, at = keys.wordStart(row);
    ${words.map((word, i) => `words[at + ${i}] = ${word};`).join('\n')}
    ${refs.length > 0 ? 'const firstRef = keys.refStart(row);' : ''}
    ${refs.map(({ value }, i) => `${code.use(setCell)}(keys.refs, firstRef + ${i}, ${value});`).join('\n')}
    ${isExact ? '' : 'keys.setCopy(row, copy);'}
    follower?.added(row, plan);`;
}

/**
 * Returns statements that load a row into the tracer's variables, if it is exact and has the same
 * form.
 */
function loadSource(code: Tracer, words: readonly string[]): string {
  const { refs } = code;
  return `
    if (keys.wordCount(row) !== ${words.length} || keys.refCount(row) !== ${refs.length}) break fast;
    if (!keys.isExact(row)) break fast;
    const { words } = keys, at = keys.wordStart(row), firstRef = keys.refStart(row);
    ${refs.map((_, i) => `const ref${i} = ${code.use(cellAt)}(keys.refs, firstRef + ${i});`).join('\n')}
    ${code.loads.join('\n')}`;
}
