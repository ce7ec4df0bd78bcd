// Decides where a snapshot's entries go: into new collections, or into those of the option `into`.
import { type Fields, fieldStep, setField, show, type Untyped } from '@tuplekey/hash/internal';
import { listNames, SnapshotError } from '../format/snapshot-error';
import { prependPath } from '../format/refusal';
import { Builder } from '../schema/builder';
import { CLASSES } from '../schema/classes';
import { describe, type Description, printEssentials } from '../schema/description';
import { Filler } from '../schema/filler';
import type { Source, Target } from '../schema/kinds';
import type { Header, Section } from './header';
import { membersOf } from './members';
import type { Settings } from './options';
import type { Sink } from './snapshot-reader';
import { Upgrader } from './upgrader';

/** The most entries to preallocate for. Larger collections grow as they load. */
const MAX_CAPACITY = 0x100_0000;

/** One collection of the option `into`. */
interface Given {
  readonly target: Target;
  readonly description: Description;
}

export class Destination {
  /** The plug-ins of the option `comparers`, and those that `into` uses. */
  readonly plugIns: Map<string, Untyped>;
  /** The collection, or object of collections, that the loading call returns. */
  result: unknown;
  /** Whether the snapshot's version is lower than the option `version`. */
  isUpgrade = false;
  private readonly given: Map<string | undefined, Given> | undefined;
  /** The collections of `into`, once filling has started. */
  private filling: Target[] = [];

  constructor(private readonly settings: Settings) {
    this.plugIns = new Map(settings.comparers);
    this.result = settings.into;
    if (settings.into !== undefined) this.given = this.readInto(settings.into);
  }

  /** The collections of the option `into`. */
  get targets(): Target[] {
    return Array.from(this.given?.values() ?? [], ({ target }) => target);
  }

  /**
   * Checks the header against the options. Returns a sink for each section, or undefined for one
   * that the option `renamed` drops.
   *
   * @param knownBytes The length of the input, or 0 if it is unknown. It bounds preallocation.
   */
  open(header: Header, knownBytes: number): (Sink | undefined)[] {
    const { version = header.version, renamed } = this.settings;
    if (header.version > version) {
      throw new SnapshotError(
        'version',
        `The snapshot has the application's version ${header.version}, which is newer than the option version, ${version}. Open it with the newer application, or pass its version.`,
      );
    }
    this.isUpgrade = header.version < version;
    const sections = renameSections(header.sections, renamed);
    const kept = sections.filter((section) => section !== undefined);
    const sinks = this.sinksFor({ ...header, sections: kept }, knownBytes);
    let next = 0;
    return sections.map((section) => section && sinks[next++]);
  }

  private sinksFor(header: Header, knownBytes: number): Sink[] {
    const { given, isUpgrade } = this;
    const { version, migrate } = this.settings;
    if (given === undefined) {
      if (!isUpgrade) return this.create(header, knownBytes);
      throw mismatch(
        `The snapshot has version ${header.version}, and upgrading it to ${version} needs the option into. Pass the empty collection, or object of collections, to load it into`,
      );
    }
    checkNames(header, given, isUpgrade, this.settings.renamed);
    const sinks = header.sections.map((section) => {
      const { name, description, count } = section;
      const { target, description: own } = given.get(name)!;
      if (isUpgrade) return new Upgrader(section, target, own, header.version, migrate);
      checkDescription(section, own, header);
      return new Filler(target, description, count, { name });
    });
    this.filling = Array.from(given, ([name, { target }]) => checkEmpty(target, name));
    return sinks;
  }

  /** Empties the collections of `into` after a failure. */
  clear(): void {
    for (const target of this.filling) target.clear();
  }

  private create({ sections, isSeveral }: Header, knownBytes: number): Sink[] {
    const builder = new Builder(this.plugIns, CLASSES);
    builder.checkPlugIns(sections.map(({ description }) => description));
    // Every entry takes at least a byte, so this keeps forged counts from preallocating much
    // memory.
    let capacityLeft = Math.min(knownBytes, MAX_CAPACITY);
    const byName: Fields = {};
    const fillers = sections.map(({ name, description, count }) => {
      const capacity = Math.min(count, capacityLeft);
      capacityLeft -= capacity;
      const target = builder.create(description, capacity);
      if (name !== undefined) setField(byName, name, target);
      return new Filler(target, description, count, { name });
    });
    this.result = isSeveral ? byName : fillers[0].target;
    return fillers;
  }

  private readInto(into: unknown): Map<string | undefined, Given> {
    const given = new Map<string | undefined, Given>();
    const names = new Map<object, string | undefined>();
    for (const [name, member] of membersOf(into, 'The option into must be')) {
      if (names.has(member)) {
        throw new TypeError(
          `The options ${pathOf(names.get(member))} and ${pathOf(name)} are the same collection. Create a separate collection for each name.`,
        );
      }
      names.set(member, name);
      const target = checkEmpty(member as Target, name);
      given.set(name, { target, description: this.describe(member as Source, name) });
    }
    return given;
  }

  private describe(collection: Source, name: string | undefined): Description {
    try {
      const own = new Map<string, Untyped>();
      const description = describe(collection, own);
      // Nested collections use these plug-ins too, so that a name means one comparer in the result.
      for (const [plugInName, plugIn] of own) this.plugIns.set(plugInName, plugIn);
      return description;
    } catch (error) {
      const { code, path, problem } = prependPath(error, pathOf(name));
      throw new SnapshotError(code, `Cannot load: ${path} ${problem}.`);
    }
  }
}

function pathOf(name: string | undefined): string {
  return name === undefined ? 'into' : `into${fieldStep(name)}`;
}

function mismatch(message: string): SnapshotError {
  return new SnapshotError('mismatch', `${message}.`);
}

function adviceToUpgrade({ version }: Header): string {
  return `If your application has changed, raise the option version above ${version}, when loading and when saving, to upgrade the snapshot`;
}

function checkEmpty(into: Target, name: string | undefined): Target {
  if (into.size === 0) return into;
  throw new TypeError(
    `The option ${pathOf(name)} must be empty, but its size is ${into.size}. Clear it first.`,
  );
}

/** Returns each section under its new name, or undefined in place of one that is dropped. */
function renameSections(
  sections: readonly Section[],
  renamed: Settings['renamed'],
): (Section | undefined)[] {
  const savedNames = new Map<string, string>();
  return sections.map((section) => {
    const { name: saved } = section;
    if (saved === undefined) return section;
    const name = renamed.has(saved) ? renamed.get(saved) : saved;
    if (typeof name !== 'string') return undefined;
    if (savedNames.has(name)) {
      throw mismatch(
        `The snapshot holds both ${show(savedNames.get(name))} and ${show(saved)}, and the option renamed would load both as ${show(name)}. Map one of them to another name, or to null to drop it`,
      );
    }
    savedNames.set(name, saved);
    return { ...section, name };
  });
}

function checkNames(
  header: Header,
  given: ReadonlyMap<string | undefined, Given>,
  isUpgrade: boolean,
  renamed: Settings['renamed'],
): void {
  const saved = new Set(header.sections.map(({ name }) => name));
  if (header.isSeveral === given.has(undefined)) {
    throw mismatch(
      header.isSeveral
        ? `The snapshot holds an object of collections (${listNames([...saved])}), but into is one collection. Pass an object with those names`
        : 'The snapshot holds one collection with no name, but into is an object of collections. Pass only the collection that should receive the entries, and then save the whole object',
    );
  }
  const lost = [...saved].filter((name) => !given.has(name));
  const added = [...given.keys()].filter((name) => !saved.has(name));
  for (const [name, newName] of renamed) {
    if (newName === null || !lost.includes(newName)) continue;
    throw mismatch(
      `The option renamed maps ${show(name)} to ${show(newName)}, which into lacks. Map it to one of ${listNames([...given.keys()])}, or to null to drop it`,
    );
  }
  if (lost.length > 0) {
    const example = `{ ${show(lost[0])}: ${added.length > 0 ? show(added[0]) : 'null'} }`;
    throw mismatch(
      `The snapshot holds ${listNames(lost)}, which into lacks. Give into a collection for each saved name, or use the option renamed to map it to a new name, or to null to drop it, as in renamed: ${example}`,
    );
  }
  if (added.length === 0 || isUpgrade) return;
  throw mismatch(
    `The option into has ${listNames(added)}, which the snapshot lacks. ${adviceToUpgrade(header)}`,
  );
}

function checkDescription({ name, description }: Section, own: Description, header: Header): void {
  const [found, expected] = [printEssentials(description), printEssentials(own)];
  if (found === expected) return;
  const as = name === undefined ? '' : ` as ${show(name)}`;
  throw mismatch(
    `The snapshot holds a ${found}${as}, but ${pathOf(name)} is a ${expected}. ${adviceToUpgrade(header)}`,
  );
}
