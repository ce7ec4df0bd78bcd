import type { Untyped } from '@tuplekey/hash/internal';
import { listNames, messageOf, SnapshotError } from '../format/snapshot-error';
import type { Classes } from './classes';
import { comparerOf, plugInsOf, printSpec, type Spec } from './comparers';
import {
  type Description,
  isComparer,
  mapFields,
  type Options,
  unstoredFunctions,
} from './description';
import { KINDS, type Target } from './kinds';

/** Makes empty collections from descriptions. */
export class Builder {
  /**
   * Comparers by printed spec. Collections that share a comparer object also share its key layout,
   * and are faster to compare.
   */
  private readonly built = new Map<string, Untyped>();

  constructor(
    private readonly plugIns: ReadonlyMap<string, Untyped>,
    private readonly classes: Classes,
  ) {}

  /** Throws one error that names every plug-in that `descriptions` need and that was not passed. */
  checkPlugIns(descriptions: readonly Description[]): void {
    const needed = descriptions.flatMap(({ kind, options }) =>
      KINDS[kind].options
        .filter((name) => isComparer(name) && !KINDS[kind].hasIndexes)
        .flatMap((name) => plugInsOf(options[name] as Spec)),
    );
    const missing = [...new Set(needed)].filter((name) => !this.plugIns.has(name));
    if (missing.length === 0) return;
    const [what, them] = missing.length === 1 ? ['comparer', 'it'] : ['comparers', 'them'];
    throw new SnapshotError(
      'comparer',
      `The snapshot needs the ${what} named ${listNames(missing)}. Pass ${them} in the option comparers, or pass an empty collection that uses ${them} as into.`,
    );
  }

  create(description: Description, capacity: number): Target {
    const { kind, options } = description;
    const unstored = unstoredFunctions(description);
    if (unstored) {
      const same = KINDS[kind].hasIndexes ? 'the same indexes' : 'maxSize and sizeOf';
      throw new SnapshotError(
        'mismatch',
        `The snapshot holds ${unstored}. Pass an empty one with ${same} as the option into.`,
      );
    }
    const given = mapFields(options as Options, (option, name) =>
      isComparer(name)
        ? this.comparer(option as Spec, description)
        : (option ?? (name === 'max' ? Infinity : undefined)),
    );
    const Class = this.classes[kind];
    try {
      return new Class(null as never, { ...given, capacity } as never) as Target;
    } catch (cause) {
      const message = `The snapshot's comparer does not suit a ${kind} (${messageOf(cause)}).`;
      throw new SnapshotError('comparer', message, { cause });
    }
  }

  private comparer(spec: Spec, owner: Description): Untyped {
    const text = printSpec(spec);
    if (!this.built.has(text)) {
      this.checkPlugIns([owner]);
      this.built.set(text, comparerOf(spec, this.plugIns));
    }
    return this.built.get(text)!;
  }
}
