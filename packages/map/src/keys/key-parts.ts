import {
  definedIn,
  markInvalidKey,
  equalityRecipeOf,
  type Fields,
  getField,
  inPart,
  isPlainObject,
  namesOf,
  show,
  symbolFields,
  type Untyped,
} from '@tuplekey/hash/internal';

/** A position in a tuple, or a field of a record. */
export type PartName = number | string;

/** Returns the type of a comparer's equality, or 'a plug-in'. `structuralWith` is 'structural'. */
export function typeOfComparer(comparer: Untyped): string {
  const recipe = equalityRecipeOf(comparer);
  return recipe?.partComparer ? 'structural' : (recipe?.type ?? 'a plug-in');
}

/** Describes the parts of a comparer's keys, for matching them against patterns. */
export class KeyParts {
  /** The result of `typeOfComparer`. */
  readonly type: string;
  private readonly parts: readonly Untyped[];
  /** For a record, the field of each part. */
  readonly fields: readonly string[] | undefined;
  /** Whether every key has every part. */
  readonly isFixed: boolean;
  /** Whether two keys with equal parts are equal. A class in `structuralWith` may say otherwise. */
  readonly decideEquality: boolean;
  private readonly ignoresUndefined: boolean;

  /**
   * @param kind The class or method to name in the error.
   * @param types The types of comparer that it supports. Any other throws.
   */
  constructor(
    readonly comparer: Untyped,
    kind: string,
    types: readonly string[],
  ) {
    const recipe = equalityRecipeOf(comparer);
    const type = typeOfComparer(comparer);
    if (recipe === undefined || !types.includes(type)) {
      throw new TypeError(
        `${kind} needs a comparer whose keys have parts (${types.join(', ')}), got ${recipe?.type ?? 'a plug-in'}. ` +
          'Give each part its own comparer, as in tuple(string, myPlugIn).',
      );
    }
    this.type = type;
    this.parts = recipe.partComparer ? [recipe.partComparer()] : recipe.parts;
    this.fields = recipe.fields;
    this.isFixed = type === 'tuple' || type === 'record';
    this.decideEquality = type !== 'structural' || !!recipe.splitsPlainData;
    this.ignoresUndefined = !!recipe.ignoresUndefined;
  }

  /** The number of parts in every key, if `isFixed`. Otherwise 1, for the comparer of all parts. */
  get count(): number {
    return this.parts.length;
  }

  /** Returns the comparer of one part. Throws if the keys cannot have that part. */
  comparerOf(name: PartName): Untyped {
    const { type, parts, fields } = this;
    const isPosition = Number.isInteger(name) && (name as number) >= 0;
    if (type === 'structural' && (isPosition || typeof name === 'string')) return parts[0];
    const at = fields ? fields.indexOf(name as string) : isPosition ? (name as number) : -1;
    const part = parts[type === 'array' ? Math.min(at, 0) : at] as Untyped | undefined;
    if (part) return part;
    const known =
      fields?.map((field) => show(field)) ??
      (this.isFixed ? parts.map((_, i) => i) : ['0, 1 and so on']);
    throw markInvalidKey(
      new TypeError(`The keys have no part ${show(name)}. Their parts are ${known.join(', ')}.`),
    );
  }

  /** Throws if the part's comparer rejects the value. */
  checkPart(name: PartName, value: unknown): void {
    const comparer = this.comparerOf(name);
    try {
      comparer.hash(value, 0);
    } catch (error) {
      throw inPart(error, name);
    }
  }

  /** Returns the names of a pattern's parts, sorted. Throws if the pattern is of the wrong type. */
  namesIn(pattern: unknown): PartName[] {
    const takesFields = this.type === 'record' || this.type === 'structural';
    if (Array.isArray(pattern) && this.type !== 'record') return [...pattern.keys()];
    if (takesFields && isPlainObject(pattern)) {
      const counts = (name: string | symbol): boolean => this.counts(pattern, name);
      if (!symbolFields(pattern).some(counts)) return Object.keys(pattern).filter(counts).sort();
      throw new TypeError(
        `A pattern cannot have a symbol-named field, got ${show(pattern)}. Use a string as the field's name.`,
      );
    }
    const expected = this.fields
      ? 'a plain object'
      : takesFields
        ? 'an array or a plain object'
        : 'an array';
    throw new TypeError(`A pattern must be ${expected}, got ${show(pattern)}.`);
  }

  /** Returns the names of all the fields that a plain object is compared by, in its own order. */
  fieldsOf(key: Fields): (string | symbol)[] {
    return this.ignoresUndefined ? definedIn(key, namesOf(key)) : namesOf(key);
  }

  /** Whether a key has a part. The key must be an array or an object. */
  has(key: unknown, name: PartName): boolean {
    if (this.isFixed) return true;
    if (Array.isArray(key)) return typeof name === 'number' && name < key.length;
    if (typeof name !== 'string') return false;
    return (
      Object.prototype.propertyIsEnumerable.call(key, name) && this.counts(key as Fields, name)
    );
  }

  /**
   * Whether an own field counts as a part. Under `ignoreUndefined`, one that is `undefined` does
   * not.
   */
  private counts(object: Fields, name: string | symbol): boolean {
    return !this.ignoresUndefined || object[name] !== undefined;
  }
}

/** `items[i]`, which would make V8 convert callers' arrays once it had seen several elements kinds. */
export const itemAt = (items: readonly unknown[], i: number): unknown =>
  items.at === Array.prototype.at ? items.at(i) : items[i];

export function partOf(key: unknown, name: PartName): unknown {
  return typeof name === 'number' ? itemAt(key as unknown[], name) : getField(key as Fields, name);
}
