// Encodes entries with the value encoding of snapshots. A payload is [key, value], or [key, value,
// nonce] if `update` wrote it.
import { copyWith, show, type Untyped } from '@tuplekey/hash/internal';
import { corrupt, messageOf, SnapshotError } from '../format/snapshot-error';
import { decodePayload, payloadEncoder } from '../format/messagepack';
import { CHUNK_SIZE, sizeOf } from '../format/size';
import { type Limits, limitError } from '../format/limits';
import { FORMAT_1 } from '../format/signature';
import { copyWire } from '../format/tags';
import { CLASSES } from '../schema/classes';
import type { Codec } from '../values/codec';
import { keyRulesOf } from '../verify/key-rules';
import { Lowerer } from '../values/lowerer';
import { isFlatWire, isPlainPrimitive } from '../values/plain';
import { Raiser, type Reviver, reviverOf } from '../values/raiser';
import { Refusal, unsupported, prependPath } from '../format/refusal';
import { damaged, formatOf, quoted, wrapPayload, unreadable, unwrapPayload } from './envelope';
import type { Names } from './names';

/** A key's Redis name and wire value. Later changes to the caller's key object do not affect it. */
export interface StoredKey extends Lowered {
  readonly name: string;
}

/** A wire value, and the lowest snapshot format that holds it. */
interface Lowered {
  readonly wire: unknown;
  readonly format: number;
}

/** Turns entries into bytes and back. */
export class EntryCoder {
  /**
   * Whether keys are certain to be read back equal, because no user code encodes or compares them.
   */
  private readonly keysNeedNoCheck: boolean;
  private readonly reviver: Reviver;
  private encodePayload = payloadEncoder();

  constructor(
    private readonly names: Names,
    private readonly comparer: Untyped,
    private readonly codecs: ReadonlyMap<string, Codec>,
    private readonly limits: Limits,
  ) {
    const [rule] = keyRulesOf({ kind: 'HashMap', options: { comparer } });
    this.keysNeedNoCheck = codecs.size === 0 && rule.isCopied;
    this.reviver = reviverOf(codecs, new Map(), CLASSES);
  }

  key(key: unknown): StoredKey {
    const name = this.names.of(key);
    const copy = copyWith(this.comparer, key);
    if (this.keysNeedNoCheck && isFlatWire(copy)) return { name, wire: copy, format: FORMAT_1 };
    const stored = { name, ...this.lower(copy, 'key', name) };
    if (!this.keysNeedNoCheck) this.checkReadsBack(stored);
    return stored;
  }

  /** Returns `key`, or a copy of the stored key if the caller has changed `key` in place since. */
  originalKey({ name, wire }: StoredKey, key: unknown): unknown {
    try {
      if (this.names.of(key) === name) return key;
    } catch {
      // The changed key no longer fits the comparer.
    }
    return new Raiser(this.reviver).raise(copyWire(wire));
  }

  /** @param nonce Random bytes that make this write differ from every other write of the entry. */
  encode({ name, wire, format }: StoredKey, value: unknown, nonce?: Uint8Array): Uint8Array {
    const { wire: lowered, format: ofValue } = this.lower(value, 'value', name);
    const limit = this.brokenLimit(wire, lowered);
    if (limit) throw this.limitError(name, limit);
    const payload = this.encodePayload(nonce ? [wire, lowered, nonce] : [wire, lowered]);
    const bytes = wrapPayload(payload, Math.max(format, ofValue));
    // An encoder retains the largest buffer that it has needed, so replace it after a large entry.
    if (bytes.length > CHUNK_SIZE) this.encodePayload = payloadEncoder();
    if (bytes.length > this.limits.bytes) throw this.limitError(name, 'bytes');
    return bytes;
  }

  /**
   * Decodes the bytes of the Redis key `name`, and checks that the entry belongs under that name.
   */
  decode(bytes: Uint8Array, name: string): [key: unknown, value: unknown] {
    const entry = this.read(bytes, name);
    this.checkName(entry[0], name);
    return entry;
  }

  /**
   * Like `decode`, but returns only the value, for a caller that knows the `key`. Comparing the
   * stored key with it is faster than computing the stored key's name.
   */
  valueAt(bytes: Uint8Array | null, name: string, key: unknown): unknown {
    if (bytes === null) return undefined;
    const entry = this.read(bytes, name);
    if (!this.areEqual(entry[0], key)) this.checkName(entry[0], name);
    return entry[1];
  }

  private areEqual(a: unknown, b: unknown): boolean {
    try {
      return this.comparer.equals(a, b);
    } catch {
      // One of the keys does not fit the comparer. `checkName` finds out whether it is the stored
      // one.
      return false;
    }
  }

  private read(bytes: Uint8Array, name: string): [key: unknown, value: unknown] {
    const payload = unwrapPayload(bytes, name);
    if (bytes.length > this.limits.bytes) throw this.limitError(name, 'bytes');
    let limit: keyof Limits | undefined;
    try {
      const wire = decodePayload(payload, this.limits);
      if (!Array.isArray(wire) || wire.length < 2 || wire.length > 3) {
        throw corrupt('it holds no key and value');
      }
      limit = this.brokenLimit(wire[0], wire[1]);
      const raiser = new Raiser(this.reviver, formatOf(bytes));
      if (!limit) return [raiser.raise(wire[0]), raiser.raise(wire[1])];
    } catch (error) {
      throw withKeyName(name, error);
    }
    throw this.limitError(name, limit);
  }

  private lower(value: unknown, step: string, name: string): Lowered {
    if (isPlainPrimitive(value)) return { wire: value, format: FORMAT_1 };
    try {
      const lowerer = new Lowerer(this.codecs, this.limits);
      const wire = lowerer.lowerElement(value, undefined, step);
      if (lowerer.plugIns.size === 0) return { wire, format: lowerer.version };
      const [plugIn] = lowerer.plugIns.keys();
      const problem = `holds a collection that uses the plug-in ${show(plugIn)}, which a reading process would not have. Pass a codec for the collection`;
      throw prependPath(unsupported(problem), step);
    } catch (error) {
      throw error instanceof Refusal ? error.toError(`the entry ${quoted(name)}`) : error;
    }
  }

  /** Throws if a codec would decode the key as a different key, which would make it unreadable. */
  private checkReadsBack(key: StoredKey): void {
    const bytes = this.encode(key, null);
    try {
      this.decode(bytes, key.name);
    } catch (cause) {
      const problem =
        'would not be read back as an equal key. Make its codec store everything that the comparer compares';
      const refusal = new Refusal('unsupported', problem, { cause });
      throw prependPath(refusal, 'key').toError(`the entry ${quoted(key.name)}`);
    }
  }

  private brokenLimit(key: unknown, value: unknown): keyof Limits | undefined {
    const { depth, entrySize } = this.limits;
    const size = sizeOf(key, depth) + sizeOf(value, depth);
    return size <= entrySize ? undefined : Number.isNaN(size) ? 'depth' : 'entrySize';
  }

  private limitError(name: string, limit: keyof Limits): SnapshotError {
    return limitError(`The entry ${quoted(name)}`, limit, this.limits);
  }

  private checkName(key: unknown, name: string): void {
    let options: ErrorOptions | undefined;
    try {
      if (this.names.of(key) === name) return;
    } catch (cause) {
      options = { cause };
    }
    const problem = `holds the entry of ${show(key)}, but that key has a different Redis name. Use the comparer and the Unicode version that wrote it, or give the map another name`;
    throw unreadable('mismatch', name, problem, options);
  }
}

/** Rewrites a `SnapshotError` from decoding so that it names the Redis key. */
function withKeyName(name: string, cause: unknown): unknown {
  if (!(cause instanceof SnapshotError)) return cause;
  if (cause.code === 'corrupt') return damaged(name, 'its payload is not valid', { cause });
  return unreadable(cause.code, name, `cannot be read. ${messageOf(cause)}`, { cause });
}
