// Writes a key by content. Common kinds of value become words. Others, such as a `Set`, become one
// ref that the structural comparer compares.
import { type Fields, symbolFields } from '../core/fields';
import { type Custom, isReference, typedArrayName } from '../core/kind';
import * as tag from '../core/tags';
import { type Writer, writerOf } from '../core/writer';
import type { RefComparer, WrittenKey } from '../core/written-key';
import { writeBytes } from './bytes';
import { hashDeep } from './hash';
import { checkLimits } from './limits';
import { SAME_FIELDS, shapeCache } from './shapes';
import { type Rules, Walk } from './walk';

export const BY_OWN_EQUALS: RefComparer = { equals: (a, b) => (a as Custom).equals(b) };
const { hasOwnProperty } = Object.prototype;

/** A walk that knows where it began, so that it can check the whole key ahead of writing it. */
class WritingWalk extends Walk {
  constructor(
    rules: Rules | undefined,
    private unchecked: unknown,
    private readonly depth: number,
  ) {
    super(rules);
  }

  /**
   * Once the key proves large, checks its limits in a pass that stores nothing. Otherwise a cyclic
   * key could fill the heap before it reached a limit.
   */
  checkAhead(): void {
    const key = this.unchecked;
    if (!this.isLarge || key === undefined) return;
    this.unchecked = undefined;
    checkLimits(key, this.depth, new Walk(this.rules));
  }
}

/**
 * A quick test for the commonest plain objects. If it is true, so is `isPlainObject`, and the object
 * has no symbol-named field.
 */
const isPlainLiteral = (value: object): boolean =>
  (value as Partial<Custom>).hashCode === undefined &&
  typeof value === 'object' &&
  Object.getPrototypeOf(value) === Object.prototype &&
  Object.getOwnPropertySymbols(value).length === 0;

export class StructuralWriter {
  private readonly listed: readonly Writer[];
  private readonly ignoresUndefined: boolean;

  /**
   * @param refComparer The structural comparer that has these `rules`.
   * @param splitsPlainData True if no array or plain object can match a class in `rules`.
   */
  constructor(
    private readonly rules: Rules | undefined,
    private readonly refComparer: RefComparer,
    private readonly splitsPlainData: boolean,
  ) {
    this.listed = rules?.comparers.map(writerOf) ?? [];
    this.ignoresUndefined = !!rules?.ignoresUndefined;
  }

  /** Writes a value that is nested `depth` levels inside a key. */
  write(value: unknown, out: WrittenKey, depth: number): void {
    if (isReference(value)) {
      this.object(value, out, depth, new WritingWalk(this.rules, value, depth));
    } else out.sameValue(value);
  }

  /**
   * Writes a top-level key. An array of two or more items is written as just its items, with no tag
   * or length. That is unambiguous, because every other key is written as a single value.
   */
  writeWhole(key: unknown, out: WrittenKey): void {
    if (!Array.isArray(key) || key.length < 2) this.write(key, out, 0);
    else this.items(key, key.length, out, 1, undefined);
  }

  /** @param walk Undefined until the first nested object, so that a flat key allocates nothing. */
  private items(
    items: unknown[],
    length: number,
    out: WrittenKey,
    depth: number,
    walk: WritingWalk | undefined,
  ): void {
    for (let i = 0; i < length; i++) {
      const item = items[i];
      if (typeof item === 'number') out.number(item);
      else if (typeof item === 'string') out.string(item);
      else if (isReference(item)) {
        this.object(item, out, depth, (walk ??= new WritingWalk(this.rules, items, 0)));
      } else {
        if (item === undefined && !(i in items)) out.isExact = false;
        out.sameValue(item);
      }
    }
  }

  private object(value: object, out: WrittenKey, depth: number, walk: WritingWalk): void {
    walk.checkAhead();
    // Arrays and plain objects are the most common, so they are detected without calling `kindOf`.
    if (this.splitsPlainData && Array.isArray(value)) return this.list(value, out, depth, walk);
    if (this.splitsPlainData && isPlainLiteral(value)) {
      this.fields(value as Fields, out, depth, walk);
    } else this.anyObject(value, out, depth, walk);
  }

  private list(items: unknown[], out: WrittenKey, depth: number, walk: WritingWalk): void {
    const { length } = items;
    out.word(tag.LIST);
    out.word(length);
    this.items(items, length, out, walk.enter(depth, length), walk);
  }

  private anyObject(value: object, out: WrittenKey, depth: number, walk: WritingWalk): void {
    const kind = walk.kindOf(value);
    switch (kind) {
      case 'array':
        return this.list(value as unknown[], out, depth, walk);
      case 'object': {
        const symbols = symbolFields(value);
        if (walk.keyFields(value, symbols).length > 0) break;
        if (symbols.length > 0 || Object.getPrototypeOf(value) === null) out.isExact = false;
        return this.fields(value as Fields, out, depth, walk);
      }
      case 'custom':
        out.word(tag.CUSTOM);
        return out.userHashedRef(value, (value as Custom).hashCode(), BY_OWN_EQUALS);
      case 'Date':
        return out.float(tag.DATE, (value as Date).getTime());
      case 'typedArray':
        if (typedArrayName(value) !== 'Uint8Array') break;
        walk.countBytes(depth, (value as Uint8Array).length);
        return writeBytes(value as Uint8Array, out);
      case 'reference':
        return out.sameValue(value);
      case 'RegExp':
      case 'ArrayBuffer':
      case 'Map':
      case 'Set':
        break;
      default:
        out.word(tag.LISTED_CLASS);
        out.word(kind);
        out.isExact = false;
        return this.listed[kind].write(value, out);
    }
    out.word(tag.OPAQUE);
    out.userHashedRef(value, hashDeep(value, out.seed, depth, walk), this.refComparer);
  }

  private fields(object: Fields, out: WrittenKey, depth: number, walk: WritingWalk): void {
    const values: unknown[] = [];
    let node = shapeCache.root;
    // for-in reads fields through the object's enum cache, which stays fast across many shapes.
    for (const name in object) {
      if (!hasOwnProperty.call(object, name)) continue;
      const value = object[name];
      if (value === undefined && this.ignoresUndefined) {
        out.isExact = false;
        continue;
      }
      node = node.with(name);
      values.push(value);
    }
    const { shape } = node;
    const { order } = shape;
    const below = walk.enter(depth, order.length);
    out.word(tag.OBJECT);
    out.digestedRef(shape, shape.digest, SAME_FIELDS);
    for (let i = 0; i < order.length; i++) {
      const value = values[order[i]];
      if (typeof value === 'string') out.string(value);
      else if (isReference(value)) this.object(value, out, below, walk);
      else out.sameValue(value);
    }
  }
}
