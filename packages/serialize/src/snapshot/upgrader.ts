import { show } from '@tuplekey/hash/internal';
import { ignoreRejection, SnapshotError } from '../format/snapshot-error';
import type { Description } from '../schema/description';
import { Filler, readExpiry, subjectOf } from '../schema/filler';
import { KINDS, type Target } from '../schema/kinds';
import type { Section } from './header';
import type { Settings } from './options';
import type { Sink } from './snapshot-reader';

/**
 * Passes the entries of an older application version through `migrate`, and adds them to a
 * collection that may be of a different kind.
 */
export class Upgrader implements Sink {
  private readonly filler: Filler;
  private readonly name: string | undefined;
  private readonly wasPairs: boolean;

  constructor(
    { name, description, count }: Section,
    target: Target,
    { kind, options }: Description,
    private readonly from: number,
    private readonly migrate: Settings['migrate'],
  ) {
    // Leave out keyCount, because an upgrade may drop or merge a MultiMap's keys.
    this.filler = new Filler(target, { kind, options }, count, { name, from });
    this.name = name;
    this.wasPairs = KINDS[description.kind].arity > 1;
  }

  add(key: unknown, value: unknown, expiry: unknown): void {
    const { filler, migrate } = this;
    const hasExpired = expiry !== undefined && Date.now() >= readExpiry(expiry);
    const old = this.wasPairs ? [key, value] : key;
    const entry = migrate && !hasExpired ? migrate(old, this.from, this.name) : old;
    if (hasExpired || (migrate && entry === undefined)) filler.count++;
    else if (entry instanceof Promise && entry !== old) throw notSynchronous(entry);
    else if (filler.kind.arity === 1) filler.add(entry, undefined);
    else if (Array.isArray(entry) && entry.length === 2) filler.add(entry[0], entry[1], expiry);
    else throw this.notAPair(entry);
  }

  private notAPair(entry: unknown): Error {
    const { count, kind } = this.filler;
    const place = `entry ${count} of ${subjectOf(this.name)}`;
    const need = `a ${kind.name} takes [key, value]`;
    if (this.migrate) {
      return new TypeError(
        `The option migrate returned ${show(entry)} for ${place}, but ${need}. Return such a pair, or undefined to drop the entry.`,
      );
    }
    return new SnapshotError(
      'mismatch',
      `Cannot upgrade ${place}: it is ${show(entry)}, but ${need}. Convert it with the option migrate.`,
    );
  }
}

function notSynchronous(promise: Promise<unknown>): TypeError {
  void ignoreRejection(promise);
  return new TypeError('The option migrate returned a promise, but it must be synchronous.');
}
