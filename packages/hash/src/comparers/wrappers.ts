import type { AnyComparer, Combined, Comparer, Composite, KeyOf } from '../core/comparer';
import { isObject, isPlainObject } from '../core/kind';
import { hashIdentity, itself } from '../core/same-value';
import { asComparer, builtIn, copyWith, type Untyped } from '../core/recipe';
import { show } from '../core/show';
import { isTag, NULL, PRESENT, TRUE, UNDEFINED } from '../core/tags';
import { NULLISH, writePart, type Writer, writerOf } from '../core/writer';
import { structural } from './structural';
import { prependPath } from '../core/wrong-key';

/** Makes a comparer that passes `select(key)` to `inner`. By default it does not copy the key. */
export function projected<T, C>(
  type: 'by' | 'normalized',
  select: (value: T) => unknown,
  inner: unknown,
  copy: (value: T) => unknown = itself,
): C {
  const part = asComparer(inner, `The comparer given to ${type}()`);
  // An error from `inner` is about what was selected, not about the key itself.
  function withPathInErrors<B, R>(step: (a: unknown, b: B) => R) {
    return (a: unknown, b: B): R => {
      try {
        return step(a, b);
      } catch (error) {
        throw prependPath(error, `.${type}(…)`);
      }
    };
  }
  const hash = withPathInErrors((selected, seed: number) => part.hash(selected, seed));
  const equals = withPathInErrors((a, b) => part.equals(a, b));
  const compare = withPathInErrors((a, b) => part.compare!(a, b));
  const methods = {
    hash: (value: T, seed: number) => hash(select(value), seed),
    equals: (a: T, b: T) => equals(select(a), select(b)),
    compare: (a: T, b: T) => compare(select(a), select(b)),
    copy,
  };
  const writer = selectingWriter(select as (key: unknown) => unknown, writerOf(part));
  return builtIn(type, methods, [part], { select, writer });
}

function selectingWriter(select: (key: unknown) => unknown, inner: Writer): Writer {
  return {
    kinds: 0,
    whole: inner.whole && selectingWriter(select, inner.whole),
    write(key, out) {
      out.isExact = false;
      out.hasCalledUser = true;
      writePart(inner, select(key), out);
    },
    trace(code, key) {
      code.isExact = false;
      code.hasCalledUser = true;
      return code.trace(inner, `${code.use(select)}(${key})`);
    },
  };
}

/** The methods of `inner`, bound to it. */
export function delegate(inner: Untyped): Untyped {
  return {
    hash: (value, seed) => inner.hash(value, seed),
    equals: (a, b) => inner.equals(a, b),
    compare: (a, b) => inner.compare!(a, b),
    copy: (value) => copyWith(inner, value),
  };
}

/**
 * Returns a comparer that compares values by the result of `select`.
 *
 * This first overload cannot be called, and only guides inference. Because it returns a function,
 * TypeScript resolves a call of `by` after the arguments around it. In
 * `[URL, by((url) => url.href)]`, the type of `url` is then inferred from the class.
 *
 * @hidden
 */
export function by<T>(select: never, inner: never, none: never): () => T;
/**
 * Returns a comparer that compares and sorts keys by the result of `select`, using `inner` ({@link
 * structural} by default). A collection stores the caller's own object rather than a copy, so the
 * selected data must not change while the object is a key.
 *
 * To reuse one object for many keys, pass `{ copy }`, a function that returns an equal, independent
 * key. A collection calls it when it stores a new key and when it returns one, and not for lookups.
 *
 * @example
 * ```ts
 * const byId = by((user: { id: number; name: string }) => user.id);
 * byId.equals({ id: 1, name: 'Ada' }, { id: 1, name: 'Ada L.' }); // true
 * ```
 */
export function by<T, S, C extends Comparer<S> = Comparer<S> & typeof structural>(
  select: (value: T) => S,
  inner?: C,
  options?: { readonly copy?: ((value: T) => T) | undefined },
): Combined<T, C>;
export function by(select: (value: never) => unknown, inner?: unknown, options?: unknown): unknown {
  if (typeof select !== 'function') {
    throw new TypeError(`by() takes a function, such as (user) => user.id, got ${show(select)}.`);
  }
  if (isPlainObject(inner) && 'copy' in inner && !('equals' in inner)) {
    throw new TypeError('by() takes { copy } third, as in by(select, undefined, { copy }).');
  }
  return projected('by', select, inner === undefined ? structural : inner, copyOption(options));
}

function copyOption(options: unknown): ((value: unknown) => unknown) | undefined {
  if (options === undefined || options === null) return undefined;
  if (isPlainObject(options) && Object.keys(options).every((name) => name === 'copy')) {
    const { copy } = options;
    if (copy === undefined) return undefined;
    if (typeof copy === 'function') return (value) => (isObject(value) ? copy(value) : value);
  }
  throw new TypeError(
    `by() takes only the option copy, a function such as (point) => ({ ...point }), got ${show(options)}.`,
  );
}

/** `undefined` sorts first, then `null`, then everything else. */
function presence(value: unknown): number {
  return value === undefined ? 0 : value === null ? 1 : 2;
}

/**
 * Returns a comparer that accepts `undefined` and `null` as well as the keys of `inner`. The two
 * are different keys. If `inner` has an order, `undefined` sorts first, then `null`, then the rest.
 */
export function optional<C extends AnyComparer>(
  inner: C,
): Composite<KeyOf<C> | null | undefined, C> {
  const part = asComparer(inner, 'The argument of optional()');
  const methods: Untyped = {
    hash: (value, seed) => (value == null ? hashIdentity(value, seed) : part.hash(value, seed)),
    equals: (a, b) => (a == null || b == null ? a === b : part.equals(a, b)),
    compare: (a, b) =>
      a == null || b == null ? Math.sign(presence(a) - presence(b)) : part.compare!(a, b),
    copy: (value) => (value == null ? value : copyWith(part, value)),
  };
  return builtIn('optional', methods, [part], { writer: optionalWriter(writerOf(part)) });
}

function optionalWriter(inner: Writer): Writer {
  // The output of a writer of primitives can never be mistaken for null or undefined. Any other
  // writer's output might be, so it is preceded by a tag.
  const needsTag = inner.kinds === 0;
  return {
    kinds: NULLISH | inner.kinds,
    write(key, out) {
      if (key == null) return out.sameValue(key);
      if (needsTag) out.word(PRESENT);
      inner.write(key, out);
    },
    trace(code, key) {
      const next = code.sample.peek();
      // Null, integers and booleans are one word each, so one fast path handles them all.
      if (!isTag(next) || next <= TRUE) return code.primitive(key, NULLISH | inner.kinds);
      code.require(`${key} != null`);
      if (needsTag) code.constant();
      return code.trace(inner, key);
    },
    read(from) {
      if (from.peek() === NULL || from.peek() === UNDEFINED) return from.sameValue();
      if (needsTag) from.word();
      return inner.read!(from);
    },
  };
}

/** Returns a comparer with the equality of `inner` and the reverse of its order. */
export function descending<C extends AnyComparer>(inner: C): Composite<KeyOf<C>, C> {
  const part = asComparer(inner, 'The argument of descending()');
  const compare = (a: unknown, b: unknown): number => part.compare!(b, a);
  return builtIn('descending', { ...delegate(part), compare }, [part]);
}

/**
 * Returns a comparer that behaves like `inner` and has a `name`. A snapshot cannot store functions,
 * so it stores this name, and uses it to find the comparer when the snapshot loads.
 */
export function named<C extends AnyComparer>(name: string, inner: C): Composite<KeyOf<C>, C> {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`named() takes a name first, such as 'user-id', got ${show(name)}.`);
  }
  const part = asComparer(inner, `The comparer given to named(${show(name)})`);
  return builtIn('named', { ...delegate(part), name }, [part]);
}
