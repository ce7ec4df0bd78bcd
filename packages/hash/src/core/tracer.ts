/*
 * Generates the part of a fast path that reads a key. The code handles keys of one form, such as a
 * string and an integer, and keeps their words in variables instead of a buffer. To trace is to
 * generate that code: each writer reads a sample key that it wrote earlier, and emits statements
 * that produce the words of any key of the same form.
 *
 *   sample   TEXT 2026                  under tuple(string, number)
 *   code     var v1 = key.at(0), ...;   if (typeof v1 !== 'string') break fast;
 *   words    TEXT, v2 | 0, the digest of v1
 *
 * For a key of any other form the code runs `break fast`, which leads to the general path. The code
 * may use the variables `key`, `seed` and `plans`. It must not name a global or contain text from a
 * user, such as a field name. Pass both in as constants, with `use`.
 */
import { remix } from './hashing';
import { digestOfHash, PLAN_COUNT, textDigest, UNCOMPARED_DIGEST } from './key-hash';
import type { KeyReader } from './key-reader';
import { hashReference } from './same-value';
import * as tag from './tags';
import { BOOLEAN, NULLISH, NUMBER, type Writer } from './writer';
import { ALWAYS_EQUAL, BY_IDENTITY, type RefComparer } from './written-key';

export interface TracedRef {
  /** An expression for the ref. */
  readonly value: string;
  readonly digest: string;
  /** Undefined for a string. */
  readonly refComparer: RefComparer | undefined;
}

export class Tracer {
  /** The values that the code needs. It refers to them as `c0`, `c1` and so on. */
  readonly constants: unknown[] = [];
  /** An expression for each word. */
  readonly words: string[] = [];
  readonly refs: TracedRef[] = [];
  /** Statements that read a key into variables, and check its form. */
  readonly statements: string[] = [];
  /** Statements that are slow or call user code. They run after all of `statements` have passed. */
  readonly lastStatements: string[] = [];
  /** Statements that read a stored row back into the variables. The row starts at `words[at]`. */
  readonly loads: string[] = [];
  /** As in `WrittenKey`. */
  isExact = true;
  hasCalledUser = false;
  /** Whether some part of the sample cannot be traced, which makes the code unusable. */
  hasFailed = false;
  private variables = 0;

  constructor(
    readonly sample: KeyReader,
    readonly isSampleExact: boolean,
  ) {}

  /** Returns the name by which the code can refer to `value`. */
  use(value: unknown): string {
    const at = this.constants.indexOf(value);
    return `c${at < 0 ? this.constants.push(value) - 1 : at}`;
  }

  /** Declares a variable that holds the value of `expression`, and returns its name. */
  define(expression: string, statements = this.statements): string {
    const name = `v${this.variables++}`;
    statements.push(`var ${name} = ${expression};`);
    return name;
  }

  /** Emits a check that leaves the fast path unless `condition` is true. */
  require(condition: string, statements = this.statements): void {
    statements.push(`if (!(${condition})) break fast;`);
  }

  /** Traces the value of `expression` with `writer`, and returns an expression that rebuilds it. */
  trace(writer: Pick<Writer, 'trace'>, expression: string): string {
    if (this.hasFailed || writer.trace === undefined) return this.fail();
    return writer.trace(this, this.define(expression));
  }

  fail(): string {
    this.hasFailed = true;
    return '';
  }

  /** Emits the sample's next word as a constant, such as a tag or a length, and returns it. */
  constant(): number {
    const word = this.sample.word();
    this.loads.push(`if (${this.word(`${word}`)} !== ${word}) break fast;`);
    return word;
  }

  /** Adds a word, and returns an expression that reads that word from a stored row. */
  private word(expression: string): string {
    return `words[at + ${this.words.push(expression) - 1}]`;
  }

  /** Traces a primitive. `kinds` is the `Writer.kinds` of the calling writer. */
  primitive(key: string, kinds: number): string {
    const next = this.sample.peek();
    if (next === tag.TEXT) return this.string(key);
    if (next === tag.FLOAT) {
      this.require(`typeof ${key} === 'number' && (${key} | 0) !== ${key}`);
      return this.float(key);
    }
    return !tag.isTag(next) || next <= tag.TRUE ? this.oneWord(key, kinds) : this.fail();
  }

  /**
   * Traces an integer, a boolean or null. `undefined` and `-0` are left to the general path,
   * because they can make a key inexact: `undefined` may be a hole in an array.
   */
  private oneWord(key: string, kinds: number): string {
    const isTag = (word: string): string => `${word} >> 4 === ${tag.FIRST_TAG >> 4}`;
    const word = this.define('0');
    const cases: string[] = [];
    if (kinds & NUMBER) {
      // This is `isOwnWord` of tags.ts, written out so that each part has its own type feedback.
      const isInt = `${this.use(Number.isInteger)}(${key}) && (${word} = ${key} | 0) === ${key}`;
      cases.push(`${isInt} && !(${isTag(word)}) && !${this.use(Object.is)}(${key}, -0)`);
    }
    if (kinds & NULLISH) cases.push(`${key} === null && (${word} = ${tag.NULL})`);
    if (kinds & BOOLEAN) {
      cases.push(`typeof ${key} === 'boolean' && (${word} = ${key} ? ${tag.TRUE} : ${tag.FALSE})`);
    }
    this.require(cases.join(' || '));
    this.sample.word();
    this.loads.push(`var ${key} = ${this.word(word)};
      if (${isTag(key)}) {
        if (${key} < ${tag.NULL} || ${key} > ${tag.TRUE}) break fast;
        ${key} = ${key} === ${tag.NULL} ? null : ${key} === ${tag.TRUE};
      }`);
    return key;
  }

  /** Traces the sample's tag, and the bits of the number in the variable `value`. */
  float(value: string): string {
    this.constant();
    this.sample.float();
    this.require(`${value} === ${value}`);
    this.statements.push(`${this.use(tag.floatBits)}[0] = ${value};`);
    const halves = [0, 1].map((i) => this.word(this.define(`${this.use(tag.floatWords)}[${i}]`)));
    this.loads.push(`var ${value} = ${this.use(tag.floatOf)}(${halves});`);
    return value;
  }

  /** Traces what `WrittenKey.string` writes. */
  string(key: string): string {
    this.constant();
    this.require(`typeof ${key} === 'string'`);
    const plan = `plans[${this.refs.length % PLAN_COUNT}]`;
    return this.ref(key, `${this.use(textDigest)}(${key}, ${plan}, seed)`, undefined);
  }

  /**
   * Traces an object that is compared by identity. Each loaded copy of the library assigns its own
   * object ids. This code is here, and not in a writer, so that it uses the same ids as
   * `WrittenKey` even when the writer comes from another copy.
   */
  reference(key: string): string {
    this.constant();
    this.require(`typeof ${key} === 'object' && ${key} !== null || typeof ${key} === 'function'`);
    return this.hashedRef(key, `${this.use(hashReference)}(${key}, seed)`, BY_IDENTITY);
  }

  /** Traces what `WrittenKey.hashedRef` writes. `value` and `hash` are expressions. */
  hashedRef(value: string, hash: string, refComparer: RefComparer): string {
    return this.ref(value, `${this.use(digestOfHash)}(${hash})`, refComparer);
  }

  /** Traces what `WrittenKey.userHashedRef` writes. */
  userHashedRef(value: string, hash: string, refComparer: RefComparer): string {
    this.hasCalledUser = true;
    return this.hashedRef(value, `${this.use(remix)}(${hash}, seed)`, refComparer);
  }

  /** Traces what `WrittenKey.uncomparedRef` writes. */
  uncomparedRef(value: string): string {
    const kept = this.define(this.isExact ? value : 'void 0');
    return this.ref(kept, `${UNCOMPARED_DIGEST}`, ALWAYS_EQUAL);
  }

  /** Adds a ref. `loads` expects ref number `i` of a stored row in the variable `ref<i>`. */
  ref(value: string, digest: string, refComparer: RefComparer | undefined): string {
    this.sample.ref();
    this.loads.push(`var ${value} = ref${this.refs.length};`);
    this.refs.push({ value, refComparer, digest: this.define(digest, this.lastStatements) });
    return value;
  }
}
