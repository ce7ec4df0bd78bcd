/*
 * Generates code that writes keys of one form, such as a string and two integers, into variables
 * instead of a buffer. Each writer follows a sample of what it wrote, and says how to write the same:
 *
 *   sample   TEXT 2026                  under tuple(string, number)
 *   code     var v1 = key.at(0), ...;   if (typeof v1 !== 'string') break fast;
 *   words    TEXT, v2 | 0, the digest of v1
 *
 * The code gives up, with `break fast`, on a key of any other form. It may use the variables `key`,
 * `seed` and `plans`. It names no global and holds no text of a user's: both come in through `use`.
 */
import { remix } from './hashing';
import { digestOfHash, PLAN_COUNT, textDigest } from './key-hash';
import type { KeyReader } from './key-reader';
import { hashReference } from './same-value';
import * as tag from './tags';
import { BOOLEAN, NULLISH, NUMBER, type Writer } from './writer';
import { BY_IDENTITY, type RefComparer } from './written-key';

export interface TracedRef {
  /** An expression for the ref. */
  readonly value: string;
  readonly digest: string;
  /** Undefined for a string. */
  readonly refComparer: RefComparer | undefined;
}

export class Tracer {
  /** The values that the code needs. It knows the first as `c0`, and so on. */
  readonly constants: unknown[] = [];
  /** An expression for each word. */
  readonly words: string[] = [];
  readonly refs: TracedRef[] = [];
  /** Statements that read a key into variables, and check its form. */
  readonly statements: string[] = [];
  /** Statements that are slow or call user code, and so run only after those checks have passed. */
  readonly lastStatements: string[] = [];
  /** Statements that read a stored row back into the variables. The row starts at `words[at]`. */
  readonly loads: string[] = [];
  /** As in `WrittenKey`. */
  isExact = true;
  hasCalledUser = false;
  /** Whether the sample holds something of no fixed form, so that the code is of no use. */
  hasFailed = false;
  private variables = 0;

  constructor(
    readonly sample: KeyReader,
    readonly isSampleExact: boolean,
  ) {}

  /** The name under which the code can use `value`. */
  use(value: unknown): string {
    const at = this.constants.indexOf(value);
    return `c${at < 0 ? this.constants.push(value) - 1 : at}`;
  }

  /** The name of a new variable that holds the value of `expression`. */
  define(expression: string, statements = this.statements): string {
    const name = `v${this.variables++}`;
    statements.push(`var ${name} = ${expression};`);
    return name;
  }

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

  /** Writes the sample's next word as it is, and returns it. */
  constant(): number {
    const word = this.sample.word();
    this.loads.push(`if (${this.word(`${word}`)} !== ${word}) break fast;`);
    return word;
  }

  /** Adds a word, and returns an expression for it in a row. */
  private word(expression: string): string {
    return `words[at + ${this.words.push(expression) - 1}]`;
  }

  /** Traces a primitive of the `kinds` that a writer takes. */
  primitive(key: string, kinds: number): string {
    const next = this.sample.peek();
    if (next === tag.TEXT) return this.string(key);
    if (next === tag.FLOAT) {
      this.require(`typeof ${key} === 'number' && (${key} | 0) !== ${key}`);
      return this.float(key);
    }
    return !tag.isTag(next) || next <= tag.TRUE ? this.oneWord(key, kinds) : this.fail();
  }

  /** An integer, a boolean or null. `undefined` may be a hole in an array, and `-0` is not exact. */
  private oneWord(key: string, kinds: number): string {
    const isTag = (word: string): string => `${word} >> 4 === ${tag.FIRST_TAG >> 4}`;
    const word = this.define('0');
    const cases: string[] = [];
    if (kinds & NUMBER) {
      // Asking `isInteger` first keeps one fraction from making V8 treat all parts as floats.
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

  private string(key: string): string {
    this.constant();
    this.require(`typeof ${key} === 'string'`);
    const plan = `plans[${this.refs.length % PLAN_COUNT}]`;
    return this.ref(key, `${this.use(textDigest)}(${key}, ${plan}, seed)`, undefined);
  }

  /**
   * Traces an object that goes by identity. Each loaded copy of the library numbers objects in its
   * own way, so this belongs here, in the same copy as the table's `WrittenKey`.
   */
  reference(key: string): string {
    this.constant();
    this.require(`typeof ${key} === 'object' && ${key} !== null || typeof ${key} === 'function'`);
    return this.hashedRef(key, `${this.use(hashReference)}(${key}, seed)`, BY_IDENTITY);
  }

  /** As `WrittenKey.judged`, with an expression for the hash. */
  hashedRef(value: string, hash: string, refComparer: RefComparer): string {
    return this.ref(value, `${this.use(digestOfHash)}(${hash})`, refComparer);
  }

  userHashedRef(value: string, hash: string, refComparer: RefComparer): string {
    this.hasCalledUser = true;
    return this.hashedRef(value, `${this.use(remix)}(${hash}, seed)`, refComparer);
  }

  /** The loads find ref number `i` of a row in the variable `ref<i>`. */
  private ref(value: string, digest: string, refComparer: RefComparer | undefined): string {
    this.sample.ref();
    this.loads.push(`var ${value} = ref${this.refs.length};`);
    this.refs.push({ value, refComparer, digest: this.define(digest, this.lastStatements) });
    return value;
  }
}
